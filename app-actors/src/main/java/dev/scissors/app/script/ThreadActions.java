package dev.scissors.app.script;

import dev.scissors.app.program.Action;
import dev.scissors.app.state.AppRunnable;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.ProgramEvent;
import dev.scissors.app.state.Scope;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.protocol.Unit;
import java.util.List;

/** The actions that start threads and hand work to loopers. */
public final class ThreadActions {
    private final Self<ProcessState> self;
    private final NameResolver names;

    public ThreadActions(Self<ProcessState> self, NameResolver names) {
        this.self = self;
        this.names = names;
    }

    Flow<Unit> startThread(Scope scope, Action.StartThread action) {
        self.startThread(action.name(), AppRunnable.of(scope, action.body()));
        return Flow.done();
    }

    Flow<Unit> startHandlerThread(Action.StartHandlerThread action) {
        self.emit(new ProgramEvent.LooperNamed(self.startLooper(action.name())));
        return Flow.done();
    }

    public Flow<Unit> post(Scope scope, Action.Post action) {
        return reach(action.to(), "boolean android.os.Handler.post(java.lang.Runnable)")
                .then(looper -> {
                    String name = action.name();
                    if (name != null && !postedTo(scope, name).contains(looper)) {
                        self.emit(new ProgramEvent.PostNamed(names.field(scope, name), looper));
                    }
                    self.handler(looper)
                            .postDelayed(new AppRunnable(scope.inRunnable(), name, action.body()), action.delay());
                    return Flow.done();
                });
    }

    Flow<Unit> removeCallbacks(Scope scope, Action.RemoveCallbacks action) {
        String name = action.name();
        boolean onlyOwnLooper =
                self.hasLooper() && postedTo(scope, name).stream().allMatch(self.thread()::equals);
        return Flow.when(!onlyOwnLooper, Flow::yieldPoint)
                .thenDo(() -> postedTo(scope, name).forEach(looper -> self.handler(looper)
                        .removeIf(queued -> queued instanceof AppRunnable task
                                && name.equals(task.name())
                                && names.field(task.scope(), name).equals(names.field(scope, name)))));
    }

    private List<ThreadId> postedTo(Scope scope, String name) {
        return self.state().program().loopersOf(names.field(scope, name));
    }

    Flow<Unit> quit(Action.Quit action) {
        String method = action.safely() ? "android.os.Looper.quitSafely" : "android.os.Looper.quit";
        return reach(action.looper(), "void " + method + "()")
                .then(looper -> Flow.frame(method, () -> {
                    if (action.safely()) {
                        self.looper(looper).quitSafely();
                    } else {
                        self.looper(looper).quit();
                    }
                    return Flow.done();
                }));
    }

    /** Answers as Handler.runWithScissors does. */
    Flow<Boolean> runWithScissors(Scope scope, Action.RunWithScissors action) {
        return reach(action.to(), "boolean android.os.Handler.runWithScissors(java.lang.Runnable, long)")
                .then(looper -> Flow.frame("android.os.Handler.runWithScissors", () -> self.handler(looper)
                        .runWithScissors(AppRunnable.of(scope, action.body()), action.timeout())));
    }

    /** Finds a looper, after letting others overtake this thread unless the looper is its own. */
    private Flow<ThreadId> reach(String name, String method) {
        return Flow.when(!self.thread().equals(names.looper(name)), Flow::yieldPoint)
                .map(reached -> {
                    ThreadId looper = names.looper(name);
                    if (looper == null) {
                        throw ExceptionType.NULL_POINTER.with(
                                "Attempt to invoke virtual method '" + method + "' on a null object reference");
                    }
                    return looper;
                });
    }
}
