package dev.scissors.app.script;

import dev.scissors.app.program.Action;
import dev.scissors.app.state.Activity;
import dev.scissors.app.state.ProcessState;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.protocol.Unit;
import java.util.List;

/**
 * Makes the remark that a device may have frozen the app, which the model never does. It adds up the waits in the app's
 * code, because a clock in the state would keep equal states apart.
 *
 * @param delay how long a cached process runs, in milliseconds
 */
public record FreezerWatch(Self<ProcessState> self, long delay) {
    /** The index of the first action that may end, or have code run, that long after the block began; else the size. */
    int firstLate(List<Action> block) {
        if (delay == Long.MAX_VALUE || self.process().equals(ProcessId.SYSTEM)) {
            return block.size();
        }
        double waited = 0;
        for (int index = 0; index < block.size(); index++) {
            if (waited + reach(block.get(index)) >= delay) {
                return index;
            }
            waited += duration(block.get(index));
        }
        return block.size();
    }

    /** For that action and those after it. Whether the app will be in the background when a post runs is not known yet. */
    Flow<Unit> watch(Action action, Code.Body<Flow<Unit>> run) {
        if (action instanceof Action.Post && reach(action) > 0) {
            self.touchGap("freezer");
        }
        if (duration(action) == 0) {
            return run.get();
        }
        return Flow.attempt(run, ExceptionType.RUNTIME, thrown -> {
                    remarkIfCached();
                    throw thrown.again();
                })
                .thenDo(this::remarkIfCached);
    }

    private void remarkIfCached() {
        if (self.state().activities().instances().values().stream().allMatch(Activity::stopped)) {
            self.touchGap("freezer");
        }
    }

    /** How long it keeps its own thread asleep at most. */
    private static double duration(Action action) {
        if (action instanceof Action.Sleep sleep) {
            return sleep.duration().max();
        }
        if (action instanceof Action.Repeat repeat) {
            return repeat.times() * duration(repeat.body());
        }
        if (action instanceof Action.If branch) {
            return Math.max(duration(branch.then()), duration(branch.otherwise()));
        }
        return action instanceof Action.Try || action instanceof Action.Synchronized ? duration(action.children()) : 0;
    }

    private static double duration(List<Action> block) {
        return block.stream().mapToDouble(FreezerWatch::duration).sum();
    }

    /** How long after its start it, or a chain of posts that it begins, may still run. */
    private static double reach(Action action) {
        if (!(action instanceof Action.Post post)) {
            return duration(action);
        }
        double waited = (double) post.delay().max();
        double latest = waited;
        for (Action next : post.body()) {
            latest = Math.max(latest, waited + reach(next));
            waited += duration(next);
        }
        return latest;
    }
}
