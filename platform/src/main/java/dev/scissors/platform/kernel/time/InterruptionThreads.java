package dev.scissors.platform.kernel.time;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the world may do at any moment, or never. Each such thing is a thread that sleeps in a range with no end, so a
 * scheduler meets it as it meets any range, and it keeps no run alive.
 */
public final class InterruptionThreads {
    private final KernelState state;
    private List<String> names = List.of();
    private int most;

    public InterruptionThreads(KernelState state) {
        this.state = state;
    }

    /** @param most how many of them may happen in one run, repeats included */
    public void offer(Map<String, Flow<?>> byName, int most) {
        names = List.copyOf(byName.keySet());
        this.most = most;
        if (most > 0) {
            byName.forEach((name, flow) -> park(new ThreadId(ProcessId.WORLD, name, 0), flow));
        }
    }

    /** The thread is about to run. Another takes its place, unless it was the last that is allowed. */
    public void chosen(ModelThread thread) {
        // A thread's ordinal is how often its kind has happened before.
        List<ModelThread> parked = new ArrayList<>();
        int happened = 1;
        for (String name : names) {
            for (int ordinal = 0; ordinal < most; ordinal++) {
                ModelThread one = state.threadApartFromQueue(new ThreadId(ProcessId.WORLD, name, ordinal));
                if (one != null && isParked(one)) {
                    parked.add(one);
                    happened += ordinal;
                }
            }
        }
        if (happened < most) {
            park(new ThreadId(ProcessId.WORLD, thread.id.name(), thread.id.ordinal() + 1), thread.flow);
        } else {
            parked.remove(thread);
            parked.forEach(state.threads::remove);
        }
    }

    private void park(ThreadId id, @Nullable Flow<?> flow) {
        ModelThread thread = new ModelThread(id);
        thread.flow = flow;
        thread.waiting = new Wait.ForTime(state.now, Wait.NEVER, true);
        state.threads.add(thread);
    }

    private static boolean isParked(ModelThread thread) {
        return thread.waiting instanceof Wait.ForTime sleep && sleep.latest() == Wait.NEVER;
    }
}
