package dev.scissors.conformance.rig;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import android.os.MessageQueue;
import android.view.Choreographer;
import dev.scissors.conformance.loader.Stubs;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * system_server's loopers, all on the caller's thread and on a virtual clock. They run only inside {@link #advance}, so
 * a sequence of calls always gives the same answers.
 */
public final class RigLoopers {
    private static final Field FIRST_MESSAGE = Reflection.field(MessageQueue.class, "mMessages");
    private static final Method NEXT = Reflection.method(MessageQueue.class, "next");
    private static final Method RECYCLE = Reflection.method(Message.class, "recycleUnchecked");

    private static final Method CLEAR = Reflection.method(MessageQueue.class, "removeAllMessagesLocked");

    /** Far more messages than any wait of a judge brings. */
    private static final int MOST_MESSAGES = 1_000_000;

    private static final long FRAME_DELAY = 10;
    private static final String FRAME_HANDLER = "android.view.Choreographer$FrameHandler";

    private record FrameSource(Looper looper, int vsyncSource) {}

    private final Map<String, Looper> byThread = new LinkedHashMap<>();
    private final Map<FrameSource, Choreographer> choreographers = new HashMap<>();
    private @Nullable Looper current;
    private long now = 1000;
    private long framePeriod;
    private List<Looper> preferred = List.of();

    public RigLoopers() {
        Stubs.useClock(() -> now);
        Stubs.answer(call -> now, "SystemClock.uptimeMillis", "SystemClock.elapsedRealtime");
        Stubs.answer(call -> Stubs.nanoTime(), "SystemClock.elapsedRealtimeNanos", "SystemClock.uptimeNanos");
        Stubs.answer(call -> 1L, "MessageQueue.nativeInit");
        Stubs.answer(call -> current, "Looper.myLooper");
        Stubs.answer(call -> main(), "Looper.getMainLooper", "Context.getMainLooper");
        Stubs.answer(call -> looper(call.self(HandlerThread.class).getName()), "HandlerThread.getLooper");
        Stubs.answer(call -> choreographer(0), "Choreographer.getInstance");
        Stubs.answer(call -> choreographer(1), "Choreographer.getSfInstance");
        Stubs.answer(this::runWithScissors, "Handler.runWithScissors");
    }

    /** Forgets what an earlier service left pending, and starts on a whole second. */
    public void reset() {
        for (Looper looper : byThread.values()) {
            Reflection.access(() -> CLEAR.invoke(looper.getQueue()));
        }
        choreographers.clear();
        framePeriod = 0;
        preferred = List.of();
        Choreographer.setFrameDelay(FRAME_DELAY);
        now += 1000 - now % 1000;
    }

    /**
     * From here on a frame waits for a vsync, as on a device, and so comes after whatever is due when it is asked for.
     * Without one, a Choreographer runs its frame at once unless it has just had one.
     */
    public void useVsync(long periodMillis) {
        framePeriod = periodMillis;
        Choreographer.setFrameDelay(0);
    }

    /** Until the next reset, these run before the others, and in this order, when several have a message due. */
    public void prefer(List<String> threads) {
        preferred = threads.stream().map(this::looper).toList();
    }

    /** Answers whether the message is a frame that has yet to wait, and then posts it for the vsync. */
    private boolean waitsForVsync(Message message) {
        Handler target = message.getTarget();
        boolean early = framePeriod > 0
                && message.what == 0
                && message.arg1 == 0
                && message.getCallback() == null
                && target.getClass().getName().equals(FRAME_HANDLER);
        return early && target.sendMessageAtTime(target.obtainMessage(0, 1, 0), now - now % framePeriod + framePeriod);
    }

    public long now() {
        return now;
    }

    public Looper main() {
        return looper("main");
    }

    public <T> T on(Looper looper, Supplier<T> work) {
        Looper caller = current;
        current = looper;
        try {
            return work.get();
        } finally {
            current = caller;
        }
    }

    /** Runs every message that falls due within this time, the earliest first. */
    public void advance(long millis) {
        long end = now + millis;
        int messages = 0;
        for (Looper next = firstDue(end); next != null; next = firstDue(end)) {
            if (++messages > MOST_MESSAGES) {
                throw new IllegalStateException("the loopers do not come to rest");
            }
            now = Math.max(now, dueTime(next));
            MessageQueue queue = next.getQueue();
            Message message = (Message) Reflection.access(() -> NEXT.invoke(queue));
            on(next, () -> {
                if (!waitsForVsync(message)) {
                    message.getTarget().dispatchMessage(message);
                }
                return Reflection.access(() -> RECYCLE.invoke(message));
            });
        }
        now = end;
    }

    private @Nullable Looper firstDue(long end) {
        Looper first = null;
        long earliest = end + 1;
        for (Collection<Looper> some : List.of(preferred, byThread.values())) {
            for (Looper looper : some) {
                long due = Math.max(now, dueTime(looper));
                if (due < earliest) {
                    first = looper;
                    earliest = due;
                }
            }
        }
        return first;
    }

    private static long dueTime(Looper looper) {
        Message first = (Message) Reflection.access(() -> FIRST_MESSAGE.get(looper.getQueue()));
        return first == null ? Long.MAX_VALUE : first.getWhen();
    }

    private boolean runWithScissors(Stubs.Call call) {
        return on(call.self(Handler.class).getLooper(), () -> {
            call.get(0, Runnable.class).run();
            return true;
        });
    }

    public Looper looper(String thread) {
        return byThread.computeIfAbsent(
                thread,
                unused -> Reflection.access(() -> Reflection.open(Looper.class.getDeclaredConstructor(boolean.class))
                        .newInstance(false)));
    }

    private Choreographer choreographer(int vsyncSource) {
        return choreographers.computeIfAbsent(
                new FrameSource(Objects.requireNonNull(current, "a Choreographer needs a looper"), vsyncSource),
                source -> Reflection.access(
                        () -> Reflection.open(Choreographer.class.getDeclaredConstructor(Looper.class, int.class))
                                .newInstance(source.looper(), source.vsyncSource())));
    }
}
