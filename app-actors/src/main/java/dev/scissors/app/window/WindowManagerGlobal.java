package dev.scissors.app.window;

import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.ViewState;
import dev.scissors.app.state.WindowList;
import dev.scissors.app.state.WindowListEvent;
import dev.scissors.app.view.Size;
import dev.scissors.app.view.View;
import dev.scissors.app.view.ViewRoot;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.failure.Thrown;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.LayoutParams;
import java.util.List;
import java.util.Objects;

/** The process's list of root views, the lock that guards it, and its one Session. */
public final class WindowManagerGlobal {
    private final Self<ProcessState> self;
    private final AppSettings settings;
    private final Lock lock;

    public WindowManagerGlobal(Self<ProcessState> self, AppSettings settings) {
        this.self = self;
        this.settings = settings;
        lock = new Lock(self.process(), "WindowManagerGlobal");
    }

    public Flow<Unit> addView(View view, LayoutParams attrs, int displayId) {
        return Flow.frame("android.view.WindowManagerGlobal.addView", () -> settings.addView()
                .guard(lock, () -> Flow.locked(lock, () -> register(view, attrs, displayId))
                        .then(this::setView)));
    }

    /** @param formerIndex where the view was listed while it was dying, or -1 */
    private record Registered(ViewRoot.SetView call, int formerIndex) {}

    private Flow<Registered> register(View view, LayoutParams attrs, int displayId) {
        int index = windows().indexOf(view);
        return Flow.when(index >= 0, () -> finishDying(windows().roots().get(index)))
                .andThen(this::constructViewRoot)
                .map(constructed -> {
                    ViewState state = windows().of(view);
                    Token window = ViewRoot.window(self.process(), view, state.added() + 1);
                    // Only a window with a token can leak.
                    List<String> addedAt = attrs.token() == null ? List.of() : self.stackTrace();
                    self.emit(new WindowListEvent.ViewRegistered(view, window, self.thread(), attrs, addedAt));
                    Size content = settings.dimensions().contentOf(view.kind());
                    return new Registered(
                            new ViewRoot.SetView(window, view, attrs, state.visibility(), displayId, content), index);
                });
    }

    private Flow<Unit> finishDying(WindowList.Root root) {
        if (!root.dying()) {
            throw ExceptionType.ILLEGAL_STATE.with(
                    "View " + root.view().text() + " has already been added to the window manager.");
        }
        return ask(root.window(), new ViewRoot.DoDie());
    }

    private Flow<Unit> constructViewRoot() {
        if (!self.hasLooper()) {
            return Flow.frame("android.view.ViewRootImpl.<init>", () -> {
                throw settings.noLooper(self.thread());
            });
        }
        return Flow.when(
                !windows().sessionOpen(), () -> Flow.call(IWindowManager.ADDRESS, new IWindowManager.OpenSession())
                        .thenDo(() -> self.emit(new WindowListEvent.SessionObtained())));
    }

    private Flow<Unit> setView(Registered registered) {
        ViewRoot.SetView call = registered.call();
        return Flow.attempt(
                        () -> ask(call.window(), call), ExceptionType.RUNTIME, thrown -> cleanUpAfterRefusal(registered)
                                .andThen(() -> {
                                    throw thrown.again();
                                }))
                .thenDo(accepted -> {
                    if (accepted) {
                        self.emit(new WindowListEvent.ParentAssigned(call.view(), call.window()));
                    }
                });
    }

    private Flow<Unit> cleanUpAfterRefusal(Registered registered) {
        if (!settings.addView().cleansUp(registered.formerIndex())) {
            return Flow.done();
        }
        return Flow.locked(lock, () -> {
            int index = settings.addView()
                    .toRemove(
                            registered.formerIndex(),
                            windows().indexOf(registered.call().view()));
            return Flow.when(
                    index >= 0, () -> removeViewLocked(windows().roots().get(index), true));
        });
    }

    Flow<Unit> updateViewLayout(View view, LayoutParams attrs) {
        return Flow.locked(lock, () -> findViewLocked(view).then(root -> {
            self.emit(new WindowListEvent.ParamsUpdated(view, root.window(), attrs));
            return ask(root.window(), new ViewRoot.SetLayoutParams(attrs));
        }));
    }

    Flow<Unit> removeView(View view, boolean immediate) {
        return Flow.frame(
                "android.view.WindowManagerGlobal.removeView",
                () -> Flow.locked(lock, () -> findViewLocked(view)
                        .then(root -> removeViewLocked(root, immediate).thenDo(() -> requireStillHeld(root)))));
    }

    private static void requireStillHeld(WindowList.Root root) {
        if (root.detached()) {
            throw ExceptionType.ILLEGAL_STATE.with(
                    "Calling with view " + root.view().text() + " but the ViewAncestor is attached to null");
        }
    }

    /** Logs and removes every window that still has this token. */
    public Flow<Unit> closeAll(Token token, String activityClass) {
        return Flow.locked(
                lock,
                () -> Flow.each(windows().rootsWith(token), root -> {
                    String message = "Activity " + activityClass + " has leaked window "
                            + (root.detached() ? "null" : root.view().text()) + " that was originally added here";
                    Thrown leak = new Thrown(ExceptionType.WINDOW_LEAKED, message, root.addedAt());
                    self.report(RunFinding.of(RunFinding.Kind.LEAK, leak, self.thread()));
                    return removeViewLocked(root, false);
                }));
    }

    /** Reaches the windows with this token, and their sub-windows. */
    public Flow<Unit> setStoppedState(Token token, boolean stopped) {
        ViewRoot.SetWindowStopped news = new ViewRoot.SetWindowStopped(stopped);
        return Flow.locked(lock, () -> {
                    List<WindowList.Root> roots = windows().rootsWith(token);
                    List<WindowList.Root> elsewhere = Lists.without(roots, this::isToldDirectly);
                    return Flow.each(roots, root -> Flow.when(isToldDirectly(root), () -> ask(root.window(), news))
                                    .andThen(() -> setStoppedState(root.window(), stopped)))
                            .answering(elsewhere);
                })
                .then(elsewhere -> Flow.each(
                        elsewhere, root -> self.handler(threadOf(root), ViewRoot.of(self.process(), root.window()))
                                .runWithScissors(news, Span.ZERO)));
    }

    private boolean isToldDirectly(WindowList.Root root) {
        return settings.windowStops()
                .tellingThread(self.thread(), threadOf(root))
                .equals(self.thread());
    }

    private ThreadId threadOf(WindowList.Root root) {
        return Objects.requireNonNull(windows().of(root.view()).thread());
    }

    public Flow<Unit> doRemoveView(Token window) {
        return Flow.locked(lock, () -> {
            WindowList.Root root = windows().rootOf(window);
            if (root != null) {
                self.emit(new WindowListEvent.ViewUnregistered(root.view(), window));
            }
            return Flow.done();
        });
    }

    private Flow<Unit> removeViewLocked(WindowList.Root root, boolean immediate) {
        return ask(root.window(), new ViewRoot.Die(immediate)).thenDo(deferred -> {
            if (deferred && !root.detached() && !root.dying()) {
                self.emit(new WindowListEvent.TeardownPosted(root.view(), root.window()));
            }
        });
    }

    private Flow<WindowList.Root> findViewLocked(View view) {
        int index = windows().indexOf(view);
        if (index >= 0) {
            return Flow.done(windows().roots().get(index));
        }
        return Flow.frame("android.view.WindowManagerGlobal.findViewLocked", () -> {
            throw ExceptionType.ILLEGAL_ARGUMENT.with("View=" + view.text() + " not attached to window manager");
        });
    }

    private <R> Flow<R> ask(Token window, ViewRoot<R> request) {
        return Flow.ask(ViewRoot.of(self.process(), window), request);
    }

    private WindowList windows() {
        return self.state().windows();
    }
}
