package dev.scissors.wms.display.tree;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ISystemUi;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.input.InputManager;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.view.Configuration;
import dev.scissors.wms.display.protocol.DisplayMessage;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.AppTransition.Phase;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.DisplayTargets;
import dev.scissors.wms.display.state.StackEvent;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.TokenEvent;
import dev.scissors.wms.display.state.TransitionEvent;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken;
import dev.scissors.wms.layout.DisplayGeometry;
import dev.scissors.wms.policy.WindowSettings;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The call in hand on a DisplayContent: its tree, and the ways to change it. A call never waits. */
public final class DisplayTransaction extends Tree {
    private final Self<DisplayState> self;
    private final WindowSettings settings;
    private DisplayState before;
    private boolean layoutNeeded;
    private boolean animationScheduled;

    public DisplayTransaction(Self<DisplayState> self, WindowSettings settings) {
        super(self.state());
        this.self = self;
        this.settings = settings;
        before = state();
    }

    /** Starts a call. Of the last one, only the nodes of what is still in the state are left. */
    public void begin() {
        mirror(self.state());
        before = state();
        layoutNeeded = false;
        animationScheduled = false;
    }

    public WindowSettings settings() {
        return settings;
    }

    /** The state in which the call began. */
    public DisplayState before() {
        return before;
    }

    /** The next pass of a surface placement lays the windows out. Within a placement, this asks for such a pass. */
    public void setLayoutNeeded() {
        layoutNeeded = true;
    }

    public boolean isLayoutNeeded() {
        return layoutNeeded || has(DisplayFact.LAYOUT_NEEDED);
    }

    public boolean takeLayoutNeeded() {
        boolean needed = isLayoutNeeded();
        layoutNeeded = false;
        ensure(new DisplayChange.LayoutBegun());
        return needed;
    }

    /** Asks for a frame of the animator. */
    public void scheduleAnimation() {
        animationScheduled = true;
    }

    public boolean isAnimationScheduled() {
        return animationScheduled;
    }

    public boolean isAlive(ProcessId process) {
        return self.isAlive(process);
    }

    public int id() {
        return state().screen().id();
    }

    public boolean isDefault() {
        return id() == IWindowManager.DEFAULT_DISPLAY;
    }

    public DisplayGeometry geometry() {
        Configuration screen = state().screen().configuration();
        return new DisplayGeometry(screen.width(), screen.height(), screen.rotation(), isDefault());
    }

    /** Also okToDisplay: the modelled screen is never off. */
    public boolean okToAnimate() {
        return settings.timing().okToAnimate(has(DisplayFact.ENABLED) && !has(DisplayFact.FROZEN));
    }

    public void emit(DisplayEvent event) {
        self.emit(event);
        mirror(self.state());
    }

    /** Emits the event unless it would change nothing. */
    public void ensure(DisplayChange event) {
        if (event.means().isNewsTo(state().screen().facts())) {
            emit(event);
        }
    }

    /** Emits the event unless it would change nothing, or the window has been removed. */
    public void ensure(WindowNode window, Function<Token, WindowChange> change) {
        WindowChange event = change.apply(window.client());
        if (window.inTree && event.means().isNewsTo(window.state().facts())) {
            emit(event);
        }
    }

    public void ensure(TokenNode token, Function<Token, TokenChange> change) {
        TokenChange event = change.apply(token.key());
        if (token.inTree && event.means().isNewsTo(token.state().facts())) {
            emit(event);
        }
    }

    public void set(WindowNode window, DrawState drawState) {
        if (window.inTree && window.drawState() != drawState) {
            emit(new WindowStateEvent.DrawStateChanged(window.client(), drawState));
        }
    }

    public void set(TokenNode activity, WindowToken.Starting starting) {
        if (activity.inTree && !activity.starting().equals(starting)) {
            emit(new TokenEvent.StartingChanged(activity.key(), starting));
        }
    }

    public void set(TokenNode activity, Role role, boolean listed) {
        if (activity.inTree && activity.isListed(role) != listed) {
            emit(new TransitionEvent.Listed(activity.key(), role, listed));
        }
    }

    public void set(DisplayTargets.Slot slot, @Nullable Token target) {
        if (!Objects.equals(targets().in(slot), target)) {
            emit(new DisplayEvent.Targeted(slot, target));
        }
    }

    public void setTransition(@Nullable Transit next, Phase phase) {
        if (transition().next() != next || transition().phase() != phase) {
            emit(new TransitionEvent.Advanced(next, phase));
        }
    }

    /** A one-way call on the window's client, if a view stands behind it. */
    public void tell(WindowNode window, IWindow call) {
        Address<IWindow> client = window.state.origin().window();
        if (client != null) {
            self.callOneWay(client, call);
        }
    }

    /** False if there is no system UI. */
    public boolean tell(ISystemUi call) {
        ProcessId systemUi = self.processNamed(Shell.SYSTEM_UI);
        return systemUi != null && self.send(ISystemUi.in(systemUi), call);
    }

    public void tell(DisplayNotice notice) {
        self.callNext(DisplayNotice.ADDRESS, notice);
    }

    public void tell(InputManager command) {
        self.callNext(InputManager.ADDRESS, command);
    }

    public <C extends Command<?>> void post(ThreadId looper, Address<C> target, C message) {
        self.handler(looper, target).post(message);
    }

    public <C extends Command<?>> void postAtFront(ThreadId looper, Address<C> target, C message) {
        self.handler(looper, target).postAtFront(message);
    }

    public Choreographer choreographer() {
        return self.choreographer(ThreadId.ANIMATION);
    }

    /** Android's mH. */
    public Handler<Command<?>> displayThread() {
        return self.handler(ThreadId.DISPLAY);
    }

    public Handler<Command<?>> animationThread() {
        return self.handler(ThreadId.ANIMATION);
    }

    public void restartTimer(DisplayMessage timeout, long millis) {
        displayThread().remove(timeout);
        displayThread().postDelayed(timeout, millis);
    }

    public void moveStack(TaskStack stack, int position) {
        List<TaskStack> stacks = state().stacks();
        int index = Math.max(0, Math.min(position, stacks.size() - 1));
        if (stacks.get(index).id() != stack.id()) {
            emit(new StackEvent.StackMoved(stack.id(), index));
        }
    }
}
