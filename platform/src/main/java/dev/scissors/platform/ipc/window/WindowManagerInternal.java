package dev.scissors.platform.ipc.window;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plain method calls that the rest of system_server makes on WMS, with {@code Flow.ask}. Each takes the WMS lock itself. */
public sealed interface WindowManagerInternal<R> extends Command<R> {
    Address<WindowManagerInternal<?>> ADDRESS = Address.service(IWindowManager.KIND);

    /** As a position among siblings. */
    int TOP = Integer.MAX_VALUE;

    int BOTTOM = 0;

    /** AMS only starts activities on the default display. */
    sealed interface ForDefaultDisplay extends WindowManagerInternal<Unit> {}

    sealed interface ForOneDisplay extends WindowManagerInternal<Unit> {
        int displayId();
    }

    /** About a stack, task or activity. The display that has it acts, and the others do nothing. */
    sealed interface ForEveryDisplay extends WindowManagerInternal<Unit> {}

    sealed interface ForActivity extends ForEveryDisplay {
        Token token();
    }

    /** Boot, first: has android.display construct the service and its default display, and waits for that. */
    record Main() implements WindowManagerInternal<Unit> {}

    /** Boot, second: has android.ui initialise the policy, unless the constructor did. */
    record OnInitReady() implements WindowManagerInternal<Unit> {}

    /** Boot, third: windows can be added from here on. */
    record DisplayReady() implements WindowManagerInternal<Unit> {}

    /** Boot, fourth. */
    record SystemReady() implements WindowManagerInternal<Unit> {}

    /** Boot, last. */
    record EnableScreenAfterBoot() implements WindowManagerInternal<Unit> {}

    /** @param ownerUid the one app that may use a private display */
    record AddDisplay(int displayId, int width, int height, boolean isPrivate, int ownerUid)
            implements WindowManagerInternal<Unit> {}

    record RemoveDisplay(int displayId) implements WindowManagerInternal<Unit> {}

    /** Turns the default display by 90 degrees, then calls {@link WindowManagerCallbacks.UpdateConfiguration}. Hold no lock. */
    record Rotate() implements WindowManagerInternal<Unit> {}

    record ComputeNewConfiguration(int displayId) implements WindowManagerInternal<Orientation> {}

    /** In quarter turns. The display follows the {@code wanted} one when an earlier rotation is over, or when forced. */
    record Orientation(int rotation, int wanted) {}

    /** Does nothing if the user has turned the device on since. */
    record ForceRotation(int rotation) implements ForDefaultDisplay {}

    /** AMS has taken up the new configuration, so the display no longer waits for it. */
    record SetNewConfiguration(int displayId) implements ForOneDisplay {}

    /** Holds surface placement back until the matching {@link ContinueSurfaceLayout}. */
    record DeferSurfaceLayout() implements ForDefaultDisplay {}

    record ContinueSurfaceLayout() implements ForDefaultDisplay {}

    record AddStack(int stackId, int displayId, boolean home, boolean onTop) implements ForOneDisplay {}

    record PositionStack(int stackId, int position) implements ForEveryDisplay {}

    record RemoveStack(int stackId) implements ForEveryDisplay {}

    /** On top, it also brings its stack to the top. */
    record AddTask(int taskId, int stackId, boolean onTop) implements ForEveryDisplay {}

    /** Moves a task within its stack, or into another one. */
    record PositionTask(int taskId, int stackId, int position) implements ForEveryDisplay {}

    record RemoveTask(int taskId) implements ForEveryDisplay {}

    /**
     * The token starts hidden.
     *
     * @param fillsParent false for a translucent activity
     * @param reports whether AMS has a record of it, and so is sent {@link WindowManagerCallbacks}
     */
    record AddAppToken(Token token, int taskId, int position, String packageName, boolean fillsParent, boolean reports)
            implements ForEveryDisplay {}

    /** Moves an activity within its task, or into another one. */
    record PositionAppToken(Token token, int taskId, int position) implements ForActivity {}

    record RemoveAppToken(Token token) implements ForActivity {}

    /** @param deferHidingClient the client is not told to hide yet */
    record SetAppVisibility(Token token, boolean visible, boolean deferHidingClient) implements ForActivity {}

    /** For a shell transition: as {@link SetAppVisibility}, but nothing is shown or hidden until it is committed. */
    record RequestAppVisibility(Token token, boolean visible) implements ForActivity {}

    record CommitAppVisibility(Token token, boolean visible) implements ForActivity {}

    /** Has WMS say so if the activity has come onto the screen or left it. */
    record UpdateReportedVisibility(Token token) implements ForActivity {}

    /** The same, at the end of a shell transition in which the activity took part. */
    record TransitionFinished(Token token) implements ForActivity {}

    /** Whether WMS has last said that the activity is on the screen, though AMS may not have heard yet. */
    record IsReportedVisible(Token token) implements WindowManagerInternal<Boolean> {}

    record HasWindows(Token token) implements WindowManagerInternal<Boolean> {}

    /**
     * BLASTSyncEngine: a surface placement sends {@link WindowManagerCallbacks.OnSyncFinished} once each of these has
     * something to show. It replaces the request before it.
     */
    record AwaitDrawn(List<Token> activities) implements ForDefaultDisplay {}

    /** The shell transition of a rotation is over, so the display may turn again. */
    record FinishRotation() implements ForDefaultDisplay {}

    /** Answers with the process whose window has the focus, if any has. */
    record GetFocusOwner() implements WindowManagerInternal<Optional<ProcessId>> {}

    record SetFocusedApp(@Nullable Token token, boolean moveFocusNow) implements ForEveryDisplay {}

    record PrepareAppTransition(Transit transit, boolean alwaysKeepCurrent) implements ForDefaultDisplay {}

    record ExecuteAppTransition() implements ForDefaultDisplay {}

    /**
     * Answers whether the activity now has, or will get, a starting window.
     *
     * @param transferFrom an activity whose starting window it may take over
     */
    record AddStartingWindow(
            Token token,
            @Nullable Token transferFrom,
            boolean translucent,
            boolean showWallpaper,
            boolean newTask,
            boolean taskSwitch,
            boolean processRunning,
            boolean activityCreated)
            implements WindowManagerInternal<Boolean> {}

    /** Records the request for a starting window, and leaves adding the window to the caller. */
    record ExpectStartingWindow(Token token) implements ForActivity {}

    record RemoveStartingWindow(Token token) implements ForActivity {}

    record NotifyAppResumed(Token token, boolean wasStopped) implements ForActivity {}

    record NotifyAppStopped(Token token) implements ForActivity {}

    record NotifyAppRelaunching(Token token) implements ForActivity {}

    record NotifyAppRelaunchingFinished(Token token) implements ForActivity {}

    record NotifyAppRelaunchesCleared(Token token) implements ForActivity {}

    /** Keeps the screen frozen until the activity has drawn in its new configuration. Does nothing unless the screen is frozen. */
    record StartFreezingScreen(Token token) implements ForActivity {}

    record StopFreezingScreen(Token token, boolean force) implements ForActivity {}

    /** pauseKeyDispatching and resumeKeyDispatching. */
    record SetKeyDispatchingPaused(Token token, boolean paused) implements ForActivity {}
}
