package dev.scissors.wms.display.token;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.StackEvent;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.TokenEvent;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowToken;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.transition.Freezing;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenMap;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.window.Animations;
import dev.scissors.wms.display.window.Removal;
import dev.scissors.wms.display.window.Teardown;
import java.util.List;

/** An activity's token, from its creation to its removal. */
public record AppTokens(
        DisplayTransaction display,
        SurfacePlacer placer,
        TokenMap tokenMap,
        Focus focus,
        StartingSurfaces startingSurfaces,
        Freezing freezing,
        Teardown teardown,
        Animations animations,
        Removal removal,
        WindowTokens windowTokens,
        AppVisibility appVisibility) {
    private static final List<TokenFact> NEW =
            List.of(TokenFact.PERSISTS, TokenFact.HIDDEN, TokenFact.HIDDEN_REQUESTED);

    public void add(WindowManagerInternal.AddAppToken add) {
        if (display.state().stackOfTask(add.taskId()) == null || display.activity(add.token()) != null) {
            return;
        }
        WindowToken.Activity activity = new WindowToken.Activity(
                add.taskId(), add.packageName(), add.fillsParent(), add.reports(), 0, WindowToken.Starting.NONE);
        int rank = display.settings().layers().rank(WindowType.APPLICATION, false);
        place(tokenMap.create(add.token(), WindowType.APPLICATION, rank, activity, NEW), add.taskId(), add.position());
    }

    public void move(TokenNode activity, WindowManagerInternal.PositionAppToken call) {
        if (display.state().stackOfTask(call.taskId()) != null) {
            place(activity, call.taskId(), call.position());
            focus.update();
            placer.performWithLayout();
        }
    }

    /** AMS has already forgotten the removed activities, so its positions do not count them. */
    private void place(TokenNode activity, int task, int position) {
        List<TokenNode> others = Lists.minus(display.tokens(), activity);
        List<TokenNode> siblings = Lists.without(
                display.activitiesOf(task), sibling -> sibling.equals(activity) || sibling.has(TokenFact.REMOVED));
        int old = display.tokens().indexOf(activity);
        int index = old;
        if (position < siblings.size()) {
            index = others.indexOf(siblings.get(Math.max(0, position)));
        } else if (!siblings.isEmpty()) {
            index = Math.max(old, others.indexOf(siblings.get(siblings.size() - 1)) + 1);
        }
        if (index != old || activity.activity().task() != task) {
            display.emit(new TokenEvent.Moved(activity.key(), task, index));
        }
    }

    /** The token leaves the look-up table first, so from here on a new window is told that it is not valid. */
    public void remove(TokenNode activity) {
        windowTokens.unmap(activity.state().binder());
        boolean delayed = appVisibility.hideRemoved(activity);
        display.set(activity, Role.OPENING, false);
        display.ensure(activity, TokenChange.WaitToShowEnded::new);
        if (display.transition().isSet()) {
            display.set(activity, Role.CLOSING, true);
        }
        startingSurfaces.remove(activity);
        if ((delayed || activity.isListed(Role.CLOSING)) && !activity.windows().isEmpty()) {
            display.set(activity, Role.EXITING, true);
            display.ensure(activity, TokenChange.RemovalDeferred::new);
            releaseDisplay(activity);
        } else {
            destroy(activity);
        }
    }

    /** Takes it out of the tree, with whatever windows it still has. */
    void destroy(TokenNode activity) {
        if (!activity.inTree()) {
            return;
        }
        display.set(activity, Role.EXITING, false);
        animations.cancel(activity);
        startingSurfaces.remove(activity);
        removal.removeAllIfPossible(activity.children());
        teardown.removeAllImmediately(activity.children());
        if (activity.inTree()) {
            display.emit(new TokenEvent.Removed(activity.key()));
            activityLeft(activity.activity().task());
            releaseDisplay(activity);
        }
    }

    private void releaseDisplay(TokenNode activity) {
        freezing.stop(activity, true, true);
        if (Tokens.same(activity.key(), display.targets().focusedApp())) {
            focus.setFocusedApp(null, true);
        }
    }

    public void notifyResumed(TokenNode activity, WindowManagerInternal.NotifyAppResumed call) {
        display.ensure(activity, TokenChange.Restarted::new);
        if (!call.wasStopped()) {
            teardown.destroyAllDue(activity, true);
        }
    }

    public void notifyStopped(TokenNode activity) {
        display.ensure(activity, TokenChange.Stopped::new);
        teardown.destroyAllDue(activity, false);
        startingSurfaces.remove(activity);
    }

    public void startRelaunching(TokenNode activity) {
        countRelaunches(activity, activity.activity().pendingRelaunches() + 1);
    }

    public void finishRelaunching(TokenNode activity) {
        countRelaunches(activity, activity.activity().pendingRelaunches() - 1);
    }

    public void countRelaunches(TokenNode activity, int pending) {
        if (pending >= 0 && pending != activity.activity().pendingRelaunches()) {
            display.emit(new TokenEvent.RelaunchesCounted(activity.key(), pending));
            // AMS ends a relaunch inside its own deferral of layout, whose end places surfaces.
            if (pending == 0) {
                placer.requestTraversal();
            }
        }
    }

    private void activityLeft(int task) {
        TaskStack stack = display.state().stackOfTask(task);
        if (stack != null
                && stack.tasks().get(stack.indexOf(task)).removalDeferred()
                && display.activitiesOf(task).isEmpty()) {
            destroyTask(task);
        }
    }

    void destroyTask(int task) {
        Tree.topFirst(display.activitiesOf(task)).forEach(this::destroy);
        TaskStack stack = display.state().stackOfTask(task);
        if (stack != null) {
            display.emit(new StackEvent.TaskRemoved(task));
            if (stack.tasks().size() == 1) {
                display.moveStack(stack, WindowManagerInternal.BOTTOM);
            }
        }
    }
}
