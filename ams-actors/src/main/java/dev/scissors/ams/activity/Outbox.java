package dev.scissors.ams.activity;

import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.IApplicationThread;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import java.util.List;

/**
 * What the activity manager does to others, in the order in which it decided on it.
 *
 * <p>Nobody can see the activity manager's state while its lock is held, and it never needs an answer from WMS midway.
 * So each entry point first decides everything in plain code, and the calls, transactions and timers follow as local
 * calls, still under the lock. Each call to WMS waits for the WMS lock as it does on Android, and what comes after it
 * waits too: a token is in WMS before its app hears of it, and a timeout starts when its request has left.
 */
public record Outbox(Self<AmsState> self, AmsSettings settings) {
    /** Something decided on, whose turn has yet to come. */
    public sealed interface Effect extends Command<Unit> {}

    private record Deliver(ProcessId process, IApplicationThread call) implements Effect {}

    private record Post(ThreadId looper, Command<Unit> message, long delay) implements Effect {}

    private record Cancel(ThreadId looper, Command<Unit> message) implements Effect {}

    private record Connect(Address<Command<Unit>> client, Command<Unit> notice) implements Effect {}

    private record RequestStartingWindow(WindowManagerInternal.AddStartingWindow request) implements Effect {}

    private record AdoptVisibility(Token activity) implements Effect {}

    public Flow<Unit> carryOut(Effect effect) {
        if (effect instanceof Deliver deliver) {
            self.send(IApplicationThread.in(deliver.process()), deliver.call());
        } else if (effect instanceof Post post) {
            postUnlessQueued(post);
        } else if (effect instanceof Cancel cancel) {
            self.handler(cancel.looper()).remove(cancel.message());
        } else if (effect instanceof Connect connect) {
            self.handler(ThreadId.SYSTEM_MAIN, connect.client()).post(connect.notice());
        } else if (effect instanceof RequestStartingWindow add) {
            return Flow.ask(WindowManagerInternal.ADDRESS, add.request()).answering(Unit.UNIT);
        } else if (effect instanceof AdoptVisibility adopt) {
            return Flow.ask(
                            WindowManagerInternal.ADDRESS,
                            new WindowManagerInternal.IsReportedVisible(adopt.activity()))
                    .thenDo(visible -> {
                        ActivityRecord activity = self.state().find(adopt.activity());
                        if (visible && activity != null && !activity.has(ActivityFlag.NOW_VISIBLE)) {
                            self.emit(new FlagEvent.WindowsBecameVisible(adopt.activity()));
                        }
                    });
        }
        return Flow.done();
    }

    public void toWindowManager(WindowManagerInternal<Unit> call) {
        self.callNext(WindowManagerInternal.ADDRESS, call);
    }

    public void addStartingWindow(WindowManagerInternal.AddStartingWindow request) {
        inTurn(new RequestStartingWindow(request));
    }

    /** Notes that the activity is on the screen, if it is, so that WMS's own report of that sets nothing going. */
    public void adoptVisibility(Token activity) {
        inTurn(new AdoptVisibility(activity));
    }

    public void prepareAppTransition(Transit transit) {
        toWindowManager(new WindowManagerInternal.PrepareAppTransition(transit, false));
    }

    public void executeAppTransition() {
        toWindowManager(new WindowManagerInternal.ExecuteAppTransition());
    }

    /** Keeps WMS from placing surfaces between the calls that the body makes. */
    public void withLayoutDeferred(Code.Action body) {
        answerWithLayoutDeferred(() -> {
            body.run();
            return Unit.UNIT;
        });
    }

    public <R> R answerWithLayoutDeferred(Code.Body<R> body) {
        toWindowManager(new WindowManagerInternal.DeferSurfaceLayout());
        R answer = body.get();
        toWindowManager(new WindowManagerInternal.ContinueSurfaceLayout());
        return answer;
    }

    /** A call to a dead process is lost, just as if it had died a moment later. Its death notice sets things right. */
    public void toApp(ProcessId process, IApplicationThread call) {
        inTurn(new Deliver(process, call));
    }

    public <C extends Command<Unit>> void connect(Address<C> client, C notice) {
        inTurn(new Connect(client.as(), notice));
    }

    /** Does nothing for an activity that has no instance. */
    public void scheduleTransaction(ActivityRecord activity, TransactionItem... items) {
        if (activity.process() != null) {
            toApp(activity.process(), new IApplicationThread.ScheduleTransaction(activity.token(), List.of(items)));
        }
    }

    public void startTimeout(LifecycleTimeout.Wait wait, Token activity) {
        post(settings.looper(), new LifecycleTimeout(wait, activity), settings.timeout(wait));
    }

    public void cancelTimeout(LifecycleTimeout.Wait wait, Token activity) {
        cancel(settings.looper(), new LifecycleTimeout(wait, activity));
    }

    public void cancelTimeouts(Token activity) {
        for (LifecycleTimeout.Wait wait : LifecycleTimeout.Wait.values()) {
            cancelTimeout(wait, activity);
        }
    }

    public void scheduleIdle() {
        post(settings.looper(), new LifecycleMessage.IdleNow(), 0);
    }

    public void post(ThreadId looper, Command<Unit> message, long delay) {
        inTurn(new Post(looper, message, delay));
    }

    public void cancel(ThreadId looper, Command<Unit> message) {
        inTurn(new Cancel(looper, message));
    }

    /** A second copy of a message would find the work done by the first. */
    private void postUnlessQueued(Post post) {
        Handler<Command<?>> handler = self.handler(post.looper());
        if (!handler.has(post.message())) {
            handler.postDelayed(post.message(), post.delay());
        }
    }

    private void inTurn(Effect effect) {
        self.callNext(self.<Effect>address(), effect);
    }
}
