package dev.scissors.workbench.cli;

import dev.scissors.platform.core.Heap;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;

/**
 * Ends the process when its heap is so full that it does little but collect garbage. The JVM gives up only once nothing
 * at all can be freed, which may take minutes.
 */
final class MemoryGuard implements Runnable {
    private static final long LOOK_MILLIS = 250;
    private static final long PATIENCE_MILLIS = 3000;

    /** One long collection of a large heap is not a crawl. */
    private static final int COLLECTIONS = 5;

    /** Of the heap, the part below which nothing is looked at. Some collectors keep a third of it for young objects. */
    private static final double FULL = 0.6;

    /** Of the time, the part that goes to collecting when the process crawls. */
    private static final double CRAWLING = 0.85;

    private final Runnable giveUp;

    private MemoryGuard(Runnable giveUp) {
        this.giveUp = giveUp;
    }

    static void start(Runnable giveUp) {
        Thread thread = new Thread(new MemoryGuard(giveUp), "scissors-memory");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            while (!crawls()) {
                Thread.sleep(LOOK_MILLIS);
            }
            giveUp.run();
        } catch (InterruptedException | OutOfMemoryError unwatched) {
            // With no memory even for this, the command's own thread is about to fail, and says why.
        }
    }

    private static boolean crawls() throws InterruptedException {
        if (!Heap.isUsedBeyond(FULL)) {
            return false;
        }
        long began = System.nanoTime();
        long before = collected(GarbageCollectorMXBean::getCollectionTime);
        long collections = collected(GarbageCollectorMXBean::getCollectionCount);
        long passed = 0;
        while (passed < PATIENCE_MILLIS
                || collected(GarbageCollectorMXBean::getCollectionCount) - collections < COLLECTIONS) {
            Thread.sleep(LOOK_MILLIS);
            passed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
            if (!Heap.isUsedBeyond(FULL)) {
                return false;
            }
        }
        return collected(GarbageCollectorMXBean::getCollectionTime) - before > CRAWLING * passed;
    }

    /** The collectors that work beside the program report their cycles too, which hold nothing up. */
    private static long collected(ToLongFunction<GarbageCollectorMXBean> measure) {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
                .mapToLong(measure)
                .sum();
    }
}
