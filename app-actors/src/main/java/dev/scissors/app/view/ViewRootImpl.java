package dev.scissors.app.view;

import static dev.scissors.app.view.ViewRootState.ADDED;
import static dev.scissors.app.view.ViewRootState.APP_VISIBLE;
import static dev.scissors.app.view.ViewRootState.IN_TRAVERSAL;
import static dev.scissors.app.view.ViewRootState.LAYOUT_REQUESTED;
import static dev.scissors.app.view.ViewRootState.REMOVED;
import static dev.scissors.app.view.ViewRootState.STOPPED;

import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.input.InputChannel;
import dev.scissors.platform.ipc.input.InputEventReceiver;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Rect;

/** The client's end of one window. It belongs to the looper that added it. */
public final class ViewRootImpl extends ModelActor<ViewRootState> {
    public static final ActorKind<ViewRootState> KIND = new ActorKind<>(
                    ViewRoot.KIND, ViewRootState.class, ViewRootEvent.class, ViewRootState.UNUSED)
            .readingFormat1(Format1ViewRootEvent.class)
            .taking(
                    ViewRoot.class,
                    IWindow.class,
                    InputEventReceiver.DispatchInputEvent.class,
                    Traversals.DoTraversal.class,
                    HandleResized.class,
                    HandleAppVisibility.class,
                    WindowInput.HandleWindowFocusChanged.class);

    private record HandleResized(Rect frame, boolean reportDraw) implements Command<Unit> {}

    private record HandleAppVisibility(boolean visible) implements Command<Unit> {}

    private final ViewRootSettings settings;
    private final Traversals traversals;
    private final WindowInput input;

    public ViewRootImpl(Self<ViewRootState> self, ViewRootSettings settings) {
        super(self);
        this.settings = settings;
        traversals = new Traversals(self, settings);
        input = new WindowInput(self);
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                .onCommand(
                        ViewRoot.SetView.class,
                        call -> Flow.frame("android.view.ViewRootImpl.setView", () -> setView(call)))
                .onCommand(ViewRoot.RequestLayout.class, call -> requestLayout())
                .onMessage(ViewRoot.SetLayoutParams.class, this::setLayoutParams)
                .onMessage(ViewRoot.SetViewVisibility.class, this::setViewVisibility)
                .onMessage(ViewRoot.SetWindowStopped.class, this::setWindowStopped)
                .onCommand(ViewRoot.Die.class, this::die)
                .onCommand(ViewRoot.DoDie.class, call -> doDie())
                .onCommand(Traversals.DoTraversal.class, frame -> traversals.doTraversal())
                .onMessage(IWindow.Resized.class, call -> post(new HandleResized(call.frame(), call.reportDraw())))
                .onMessage(HandleResized.class, this::handleResized)
                .onMessage(IWindow.DispatchAppVisibility.class, this::dispatchAppVisibility)
                .onMessage(HandleAppVisibility.class, message -> handleAppVisibility(message.visible()))
                .onMessage(IWindow.WindowFocusChanged.class, input::windowFocusChanged)
                .onCommand(WindowInput.HandleWindowFocusChanged.class, message -> input.handleWindowFocusChanged())
                .onCommand(InputEventReceiver.DispatchInputEvent.class, input::deliver);
    }

    private Flow<Boolean> setView(ViewRoot.SetView call) {
        ViewRootState.Binding binding =
                new ViewRootState.Binding(call.window(), call.view(), self.thread(), call.content());
        emit(new ViewRootEvent.ViewSet(binding, call.attrs(), call.visibility()));
        // The barrier goes in before the call, so the first traversal comes ahead of whatever WMS sends back.
        traversals.schedule();
        IWindowSession.AddToDisplay add = new IWindowSession.AddToDisplay(
                call.window(),
                self.address(),
                new InputChannel(self.address(), self.thread()),
                call.attrs(),
                call.visibility(),
                call.displayId());

        return Flow.call(
                        IWindowSession.of(self.process()),
                        settings.sessionCalls().add(add))
                .map(added -> accept(call, added));
    }

    private boolean accept(ViewRoot.SetView call, IWindowSession.Added added) {
        if (added.result() == AddResult.ADD_OKAY) {
            handleAppVisibility(added.appVisible());
            return true;
        }
        emit(new ViewRootEvent.Refused(call.window(), added.result()));
        traversals.unschedule();
        if (added.result() == AddResult.ADD_STARTING_NOT_NEEDED) {
            return false;
        }
        throw Refusals.of(added.result(), call.window(), call.attrs(), self.process());
    }

    /** A view does not pass a request on while one is pending, so the thread goes unchecked then. */
    private Flow<Unit> requestLayout() {
        if (state().has(LAYOUT_REQUESTED)) {
            return Flow.done();
        }
        return Flow.frame(
                "android.view.ViewRootImpl.requestLayout", () -> checkThread().thenDo(() -> {
                    emit(new ViewRootEvent.LayoutRequested(state().window()));
                    traversals.schedule();
                }));
    }

    private void setLayoutParams(ViewRoot.SetLayoutParams call) {
        if (!state().has(REMOVED)) {
            emit(new ViewRootEvent.AttributesChanged(state().window(), call.attrs()));
            traversals.schedule();
        }
    }

    private void setViewVisibility(ViewRoot.SetViewVisibility call) {
        emit(new ViewRootEvent.ViewVisibilityChanged(state().window(), call.visibility()));
        traversals.schedule();
    }

    private void setWindowStopped(ViewRoot.SetWindowStopped call) {
        if (state().has(ADDED) && state().has(STOPPED) != call.stopped()) {
            emit(new ViewRootEvent.StoppedChanged(state().window(), call.stopped()));
            if (!call.stopped()) {
                traversals.schedule();
            }
        }
    }

    private void handleResized(HandleResized message) {
        if (state().has(ADDED)) {
            emit(new ViewRootEvent.Resized(state().window(), message.frame(), message.reportDraw()));
            traversals.schedule();
        }
    }

    private void dispatchAppVisibility(IWindow.DispatchAppVisibility call) {
        if (state().view().kind() != View.Kind.WALLPAPER) {
            post(new HandleAppVisibility(call.visible()));
        }
    }

    private void handleAppVisibility(boolean visible) {
        if (state().has(ADDED) && state().has(APP_VISIBLE) != visible) {
            emit(new ViewRootEvent.AppVisibilityChanged(state().window(), visible));
            traversals.schedule();
        }
    }

    private Flow<Boolean> die(ViewRoot.Die call) {
        if (call.immediate() && !state().has(IN_TRAVERSAL)) {
            return Flow.frame("android.view.ViewRootImpl.die", this::doDie).answering(false);
        }
        post(new ViewRoot.DoDie());
        return Flow.done(true);
    }

    private Flow<Unit> doDie() {
        return Flow.frame("android.view.ViewRootImpl.doDie", () -> checkThread().andThen(this::tearDown));
    }

    private Flow<Unit> tearDown() {
        ViewRootState state = state();
        if (state.has(REMOVED)) {
            return Flow.done();
        }
        Token window = state.window();
        emit(new ViewRootEvent.Died(window));
        return Flow.when(state.has(ADDED), this::dispatchDetachedFromWindow)
                .andThen(() -> Flow.ask(ViewHost.in(self.process()), new ViewHost.DoRemoveView(window)));
    }

    private Flow<Unit> dispatchDetachedFromWindow() {
        Token window = state().window();
        return Flow.ask(ViewHost.in(self.process()), new ViewHost.DispatchDetachedFromWindow(state().view(), window))
                .andThen(() -> Flow.call(IWindowSession.of(self.process()), new IWindowSession.Remove(window)))
                .thenDo(traversals::unschedule);
    }

    private Flow<Unit> checkThread() {
        ThreadId original = state().thread();
        if (original.equals(self.thread())) {
            return Flow.done();
        }
        String message = settings.wrongThreadMessage()
                .formatted(original.name(), self.thread().name());
        return Flow.frame("android.view.ViewRootImpl.checkThread", () -> {
            throw ExceptionType.CALLED_FROM_WRONG_THREAD.with(message);
        });
    }

    /** A root that has died would do nothing with the message. */
    private void post(Command<Unit> message) {
        if (!state().has(REMOVED)) {
            self.handler(state().thread()).post(message);
        }
    }
}
