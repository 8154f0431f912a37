package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.ThreadId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Each process's Binder threads. One exists only while it serves a call. */
public final class BinderPools {
    private static final int SYSTEM_POOL = Settings.limits().getInt("binder.system-pool");
    private static final int APP_POOL = Settings.limits().getInt("binder.app-pool");

    public static final int SMALLEST = Math.min(SYSTEM_POOL, APP_POOL);

    private final KernelState state;
    private final Map<ProcessId, List<ThreadId>> poolNames = new HashMap<>();

    /** What the names of the threads start with. */
    public String prefix = "Binder:";

    public BinderPools(KernelState state) {
        this.state = state;
    }

    public boolean hasFreeThread(ProcessId process) {
        return hasFree(process, 1);
    }

    public boolean hasFree(ProcessId process, int wanted) {
        int limit = poolSize(process) - wanted + 1;
        if (state.footprint != null) {
            state.footprint.parts.add(new Footprint.Pool(process.pid()));
        }
        ThreadList threads = state.threads;
        int busy = 0;
        for (int i = 0; threads.size() >= limit && i < threads.size(); i++) {
            busy += threads.peek(i).serving != null && threads.peek(i).pid == process.pid() ? 1 : 0;
        }
        return busy < limit;
    }

    public static boolean mayBeFull(KernelState state) {
        return busyIn(state.threads.size(), state.threads::peek) >= SMALLEST;
    }

    /** How many of these threads serve a Binder call, in all processes together. */
    public static int busyIn(int size, IntFunction<ModelThread> threads) {
        int busy = 0;
        for (int i = 0; i < size; i++) {
            busy += threads.apply(i).serving == null ? 0 : 1;
        }
        return busy;
    }

    public List<ModelThread> pool(ProcessId process) {
        return state.threads.stream()
                .filter(thread -> thread.serving != null && thread.id.process().equals(process))
                .toList();
    }

    private static int poolSize(ProcessId process) {
        return process.pid() == ProcessId.SYSTEM.pid() ? SYSTEM_POOL : APP_POOL;
    }

    /** Gives the transaction a thread, once {@link #hasFreeThread} has said that there is one. */
    public ModelThread occupy(ModelThread.Transaction transaction) {
        List<ThreadId> names = poolNames.computeIfAbsent(transaction.ask().to().process(), this::namePool);
        int free = 0;
        while (state.find(names.get(free)) != null) {
            free++;
        }
        ModelThread thread = new ModelThread(names.get(free));
        thread.serving = transaction;
        thread.flow = transaction.ask();
        state.threads.add(thread);
        return thread;
    }

    private List<ThreadId> namePool(ProcessId process) {
        return IntStream.rangeClosed(1, poolSize(process))
                .mapToObj(number -> new ThreadId(
                        process,
                        prefix + process.pid() + "_"
                                + Integer.toHexString(number).toUpperCase(Locale.ROOT),
                        0))
                .toList();
    }
}
