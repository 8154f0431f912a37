package dev.scissors.app.script;

import dev.scissors.app.program.Action;
import dev.scissors.app.program.Condition;
import dev.scissors.app.state.Activity;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.ProgramEvent;
import dev.scissors.app.state.Scope;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.protocol.Unit;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs an app's code. */
public final class ActionInterpreter {
    private interface Meaning<A extends Action> extends Serializable {
        Flow<Unit> of(Scope scope, A action);
    }

    private final Self<ProcessState> self;
    private final NameResolver names;
    private final ActivityActions activities;
    private final Map<Class<?>, Meaning<Action>> table;
    private final WindowActions windows;
    private final AppService service;
    private final FreezerWatch freezer;

    public ActionInterpreter(
            Self<ProcessState> self,
            NameResolver names,
            ActivityActions activities,
            WindowActions windows,
            ThreadActions threads,
            FreezerWatch freezer) {
        this.freezer = freezer;
        this.self = self;
        this.names = names;
        this.activities = activities;
        this.windows = windows;
        service = new AppService(self);
        WaitActions waits = new WaitActions(self);
        table = Map.ofEntries(
                call(Action.ShowDialog.class, windows::showDialog),
                call(Action.ShowPopup.class, windows::showPopup),
                call(Action.UpdatePopup.class, windows::updatePopup),
                call(Action.SetAnchorAttached.class, windows::setAnchorAttached),
                call(Action.ShowDialogFragment.class, activities::showDialogFragment),
                call(Action.DismissDialogFragment.class, activities::dismissDialogFragment),
                on(Action.Forget.class, windows::forget),
                call(Action.ShowToast.class, windows::showToast),
                call(Action.Dismiss.class, windows::dismiss),
                call(Action.AddView.class, windows::addView),
                call(Action.UpdateViewLayout.class, windows::updateViewLayout),
                call(Action.RemoveView.class, windows::removeView),
                call(Action.RequestLayout.class, windows::requestLayout),
                call(Action.StartActivity.class, activities::startActivity),
                call(Action.Finish.class, (scope, action) -> activities.finish(scope)),
                call(Action.Post.class, threads::post),
                call(Action.Quit.class, (scope, action) -> threads.quit(action)),
                on(Action.RunWithScissors.class, (scope, action) -> atLine(
                                scope, action, () -> threads.runWithScissors(scope, action))
                        .then(ran -> ran ? Flow.done() : run(scope, action.onFalse()))),
                on(Action.ViewPost.class, activities::viewPost),
                on(Action.RemoveCallbacks.class, threads::removeCallbacks),
                on(Action.StartThread.class, threads::startThread),
                on(Action.StartHandlerThread.class, (scope, action) -> threads.startHandlerThread(action)),
                on(Action.Synchronized.class, this::synchronize),
                call(Action.WaitOn.class, (scope, action) -> waits.waitOn(action)),
                call(Action.NotifyAll.class, (scope, action) -> waits.notifyAll(action)),
                on(Action.Await.class, (scope, action) -> atLine(scope, action, () -> waits.await(action))
                        .then(open -> open ? Flow.done() : run(scope, action.onFalse()))),
                on(Action.CountDown.class, (scope, action) -> waits.countDown(action)),
                call(Action.Join.class, (scope, action) -> waits.join(action)),
                call(Action.BinderCall.class, (scope, action) -> service.call(action)),
                on(Action.Sleep.class, (scope, action) -> Flow.sleep(action.duration())),
                on(Action.If.class, (scope, action) -> test(scope, action.condition())
                        .then(holds -> run(scope, holds ? action.then() : action.otherwise()))),
                call(Action.Throw.class, (scope, action) -> {
                    throw action.exception().with(action.message());
                }),
                on(Action.Try.class, this::attempt),
                on(Action.SetFlag.class, this::setFlag),
                on(Action.Log.class, (scope, action) -> Flow.run(() -> self.log(action.text()))),
                on(
                        Action.Repeat.class,
                        (scope, action) -> Flow.repeat(action.times(), pass -> run(scope, action.body()))));
    }

    private static <A extends Action> Map.Entry<Class<?>, Meaning<Action>> on(Class<A> type, Meaning<A> meaning) {
        return Map.entry(type, (scope, action) -> meaning.of(scope, type.cast(action)));
    }

    /** For a call into the framework, which may throw: the stack trace then names the action's line. */
    private static <A extends Action> Map.Entry<Class<?>, Meaning<Action>> call(Class<A> type, Meaning<A> meaning) {
        return on(type, (scope, action) -> atLine(scope, action, () -> meaning.of(scope, action)));
    }

    private static <T> Flow<T> atLine(Scope scope, Action action, Code.Body<Flow<T>> body) {
        return Flow.frame(scope.method() + "(line " + action.line() + ")", body);
    }

    public Flow<Unit> run(Scope scope, List<Action> actions) {
        int firstLate = freezer.firstLate(actions);
        return Flow.repeat(actions.size(), index -> {
            if (index > 0
                    && actions.get(index) instanceof Action.Sleep
                    && actions.get(index - 1) instanceof Action.Sleep) {
                return Flow.done();
            }
            Action action =
                    actions.get(index) instanceof Action.Sleep ? wholeSleep(actions, index) : actions.get(index);
            self.acted(action.line(), action::describe);
            Meaning<Action> meaning = Objects.requireNonNull(table.get(action.getClass()));
            return endOfSleeps(actions, index) < firstLate
                    ? meaning.of(scope, action)
                    : freezer.watch(action, () -> meaning.of(scope, action));
        });
    }

    public Flow<Unit> onTransact(AppService.Transact call) {
        return service.serve(call, () -> run(Scope.ofService(self.process()), call.body()));
    }

    /** Nothing can tell consecutive sleeps from one, and the search has less to try with a single range. */
    private static Action wholeSleep(List<Action> actions, int first) {
        Span whole = Span.ZERO;
        for (Action sleep : actions.subList(first, endOfSleeps(actions, first) + 1)) {
            whole = whole.plus(((Action.Sleep) sleep).duration());
        }
        return new Action.Sleep(actions.get(first).line(), whole);
    }

    /** The last of the consecutive sleeps that begin there; that index itself for any other action. */
    private static int endOfSleeps(List<Action> actions, int first) {
        int next = first;
        while (next < actions.size() && actions.get(next) instanceof Action.Sleep) {
            next++;
        }
        return Math.max(first, next - 1);
    }

    private Flow<Unit> synchronize(Scope scope, Action.Synchronized action) {
        return Flow.locked(new Lock(self.process(), action.lock()), () -> run(scope, action.body()));
    }

    private Flow<Unit> attempt(Scope scope, Action.Try action) {
        return Flow.attempt(() -> run(scope, action.body()), action.caught(), thrown -> {
            self.note(() -> "caught " + thrown.type().className() + ": " + thrown.message());
            return Flow.done();
        });
    }

    private Flow<Unit> setFlag(Scope scope, Action.SetFlag action) {
        return readFlag(scope, action.flag()).thenDo(value -> {
            if (value != action.value()) {
                self.emit(new ProgramEvent.FlagWritten(names.field(scope, action.flag()), action.value()));
            }
        });
    }

    private Flow<Boolean> readFlag(Scope scope, String name) {
        return Flow.yieldPoint().map(reached -> self.state().program().flags().containsKey(names.field(scope, name)));
    }

    private Flow<Boolean> test(Scope scope, Condition condition) {
        if (condition instanceof Condition.Flag flag) {
            return readFlag(scope, flag.name());
        } else if (condition instanceof Condition.IsShowing showing) {
            return windows.isShowing(scope, showing.name());
        } else if (condition instanceof Condition.IsAttached attached) {
            return windows.isAttached(scope, attached.name());
        } else if (condition instanceof Condition.IsAnchorAttached attached) {
            return windows.isAnchorAttached(scope, attached.name());
        } else if (condition instanceof Condition.Not not) {
            return test(scope, not.condition()).map(holds -> !holds);
        } else if (condition instanceof Condition.Any any) {
            return testUntil(true, scope, any.conditions(), 0);
        } else if (condition instanceof Condition.All all) {
            return testUntil(false, scope, all.conditions(), 0);
        }
        return activities.read(scope, activity -> holdsOf(activity, condition));
    }

    private static boolean holdsOf(Activity activity, Condition condition) {
        if (condition instanceof Condition.IsStateSaved) {
            return activity.stateSaved();
        } else if (condition instanceof Condition.IsChangingConfigurations) {
            return activity.continuity().changingConfigurations();
        } else if (condition instanceof Condition.IsResumed) {
            return activity.resumed();
        }
        return condition instanceof Condition.IsFinishing ? activity.finished() : activity.destroyed();
    }

    private Flow<Boolean> testUntil(boolean decisive, Scope scope, List<Condition> conditions, int index) {
        if (index == conditions.size()) {
            return Flow.done(!decisive);
        }
        // Passing through a loop keeps a long list of conditions off the real stack.
        return Flow.repeat(1, pass -> Flow.done())
                .andThen(() -> test(scope, conditions.get(index)))
                .then(holds ->
                        holds == decisive ? Flow.done(decisive) : testUntil(decisive, scope, conditions, index + 1));
    }
}
