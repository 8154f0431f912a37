package dev.scissors.app.view;

import static dev.scissors.app.view.ViewRootState.ADDED;
import static dev.scissors.app.view.ViewRootState.ATTRIBUTES_CHANGED;
import static dev.scissors.app.view.ViewRootState.FIRST;
import static dev.scissors.app.view.ViewRootState.HAS_SURFACE;
import static dev.scissors.app.view.ViewRootState.RELAYOUT_FORCED;
import static dev.scissors.app.view.ViewRootState.REPORT_NEXT_DRAW;
import static dev.scissors.app.view.ViewRootState.TRAVERSAL_SCHEDULED;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Visibility;

/** A window's passes of attach, relayout and draw, each at a frame and behind a sync barrier until then. */
final class Traversals {
    record DoTraversal() implements Command<Unit> {}

    private static final DoTraversal DO_TRAVERSAL = new DoTraversal();

    private final Self<ViewRootState> self;
    private final ViewRootSettings settings;

    Traversals(Self<ViewRootState> self, ViewRootSettings settings) {
        this.self = self;
        this.settings = settings;
    }

    void schedule() {
        ViewRootState state = self.state();
        if (!state.has(TRAVERSAL_SCHEDULED)) {
            self.emit(new ViewRootEvent.TraversalScheduled(state.window()));
            self.looper(state.thread()).postSyncBarrier();
            self.choreographer(state.thread()).postCallback(Choreographer.Phase.TRAVERSAL, DO_TRAVERSAL);
        }
    }

    void unschedule() {
        ViewRootState state = self.state();
        if (state.has(TRAVERSAL_SCHEDULED)) {
            self.emit(new ViewRootEvent.TraversalUnscheduled(state.window()));
            self.looper(state.thread()).removeSyncBarrier();
            self.choreographer(state.thread()).removeCallback(Choreographer.Phase.TRAVERSAL, DO_TRAVERSAL);
        }
    }

    Flow<Unit> doTraversal() {
        // A refused view can still be given new parameters, but there is no window to lay out.
        if (!self.state().has(ADDED) || !self.state().has(TRAVERSAL_SCHEDULED)) {
            unschedule();
            return Flow.done();
        }
        self.looper(self.state().thread()).removeSyncBarrier();
        return Flow.frame("android.view.ViewRootImpl.performTraversals", this::performTraversals);
    }

    private Flow<Unit> performTraversals() {
        ViewRootState before = self.state();
        self.emit(new ViewRootEvent.TraversalStarted(before.window()));
        if (!before.has(FIRST | ATTRIBUTES_CHANGED | RELAYOUT_FORCED)
                && before.hostVisibility() == before.laidOutAs()) {
            return draw(false);
        }
        IWindowSession.Relayout relayout = new IWindowSession.Relayout(
                before.window(),
                before.has(ATTRIBUTES_CHANGED) ? before.attrs() : null,
                measure(before.attrs().width(), before.binding().content().width()),
                measure(before.attrs().height(), before.binding().content().height()),
                before.hostVisibility());
        if (settings.sessionCalls().relayoutsOneWay(self, before, relayout)) {
            self.emit(new ViewRootEvent.RelayoutSent(before.window()));
            return SessionCalls.oneWay(
                            self, new IWindowSession.RelayoutAsync(self.state().relayoutsSent(), relayout))
                    .andThen(() -> draw(false));
        }
        IWindowSession<IWindowSession.RelaidOut> call = before.relayoutsSent() == 0
                ? relayout
                : new IWindowSession.RelayoutAfter(before.relayoutsSent(), relayout);
        return Flow.when(before.has(FIRST), this::attach)
                .andThen(() -> Flow.call(IWindowSession.of(self.process()), call))
                .then(this::relaidOut);
    }

    /** WMS sizes a window that matches its parent itself. A size here would only keep equal states apart. */
    private static int measure(int asked, int content) {
        return switch (asked) {
            case LayoutParams.WRAP_CONTENT -> content;
            case LayoutParams.MATCH_PARENT -> 0;
            default -> asked;
        };
    }

    private Flow<Unit> attach() {
        ViewRootState state = self.state();
        return Flow.ask(
                ViewHost.in(self.process()), new ViewHost.DispatchAttachedToWindow(state.view(), state.window()));
    }

    private Flow<Unit> relaidOut(IWindowSession.RelaidOut result) {
        boolean newSurface = result.hasSurface() && !self.state().has(HAS_SURFACE);
        self.emit(new ViewRootEvent.RelaidOut(
                self.state().window(), result.frame(), result.hasSurface(), result.firstTime()));
        return draw(settings.firstDraw().waits(newSurface));
    }

    private Flow<Unit> draw(boolean atNextFrame) {
        ViewRootState state = self.state();
        boolean visible = state.laidOutAs() == Visibility.VISIBLE;
        boolean report = visible && !atNextFrame && state.has(REPORT_NEXT_DRAW);
        self.emit(new ViewRootEvent.TraversalFinished(state.window(), report));
        if (visible && atNextFrame) {
            schedule();
        }
        return report
                ? settings.sessionCalls().finishDrawing(self, new IWindowSession.FinishDrawing(state.window()))
                : Flow.done();
    }
}
