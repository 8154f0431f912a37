package dev.scissors.platform.core;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import org.jspecify.annotations.Nullable;

/** How full the JVM's heap is. */
public final class Heap {
    private static final double FULL = 0.8;

    private Heap() {}

    /** Quick, but garbage counts too. */
    public static boolean isUsedBeyond(double share) {
        Runtime jvm = Runtime.getRuntime();
        return jvm.totalMemory() - jvm.freeMemory() > share * jvm.maxMemory();
    }

    /** Only what has survived a collection counts. Pools of young objects fill all the time, and have no threshold. */
    public static boolean isNearlyFull() {
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP
                    && pool.isUsageThresholdSupported()
                    && isNearlyFull(pool.getCollectionUsage())
                    && isNearlyFull(pool.getUsage())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNearlyFull(@Nullable MemoryUsage usage) {
        return usage != null && usage.getMax() > 0 && usage.getUsed() > usage.getMax() * FULL;
    }
}
