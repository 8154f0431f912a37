package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.protocol.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one turn has to do with others. Two turns <em>conflict</em> if one changes a subject that the other minds, and
 * otherwise they commute. That is finer than a {@link Footprint.Part}: two turns may both change a subject that neither
 * minds, as when one thread posts a message and the looper takes another (Maiya, Gupta, Kanade and Majumdar, 2016).
 */
public record Touch(Subject subject, Mode mode) {
    /** Written out, as each new turn hashes dozens of these and a record's own is slow until it is fully compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Touch that
                && mode == that.mode
                && subject.aspect == that.subject.aspect
                && subject.which == that.subject.which
                && subject.process.equals(that.subject.process);
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int hashCode() {
        return ((subject.which * 31 + subject.process.pid()) * 31 + subject.aspect.ordinal()) * 31 + mode.ordinal();
    }

    public enum Mode {
        MINDS,
        CHANGES,
        BOTH,
        /** The turn commutes with a change. But if the change came first, the turn stands for another that it has prevented. */
        MISSES
    }

    public enum Aspect {
        /** Every turn minds this. */
        EVERYTHING,
        /** Whether a process lives, which all that touches anything of it minds. That of the world stands for any. */
        LIFE,
        ACTOR,
        STEADY_PART,
        /** Where a thread is. Its own turns change it, and other threads look at it, or look and wake it. */
        PROGRESS,
        HOLDER,
        PARKED,
        /** The order of one-way calls to an object. */
        CALLS,
        LOG,
        FINDINGS,
        THREAD_NAMES,
        /** Whether a looper takes posts. */
        QUITTING,
        /** Which messages a queue holds. */
        MESSAGES,
        /** The same, for one kind of message. */
        KIND,
        /** Which message the looper takes next, if a post or a barrier changes that. */
        FRONT,
        /** The removal of a message that is due. */
        REMOVAL,
        /** The order of posts that are due. */
        DUE,
        /** The order of delayed posts. */
        DELAYED,
        IDLE_HANDLERS,
        FRAME_CALLBACKS
    }

    /** @param which tells subjects of one aspect apart. If two share a number, their turns only seem to conflict */
    public record Subject(Aspect aspect, ProcessId process, int which) {
        public static Subject of(Aspect aspect) {
            return new Subject(aspect, ProcessId.WORLD, 0);
        }

        public static Subject of(Aspect aspect, ThreadId thread) {
            // Which thread of a pool serves a call differs between equal states.
            return new Subject(
                    aspect,
                    thread.process(),
                    thread.isBinder() ? 0 : thread.name().hashCode() * 31 + thread.ordinal());
        }

        public static Subject of(Aspect aspect, Address<?> actor) {
            return new Subject(aspect, actor.process(), actor.hashCode());
        }

        public static Subject lifeOf(ProcessId process) {
            return new Subject(Aspect.LIFE, process, 0);
        }

        public static Subject ofKind(ThreadId looper, Class<?> kind) {
            return new Subject(
                    Aspect.KIND,
                    looper.process(),
                    looper.name().hashCode() * 31 + kind.getName().hashCode());
        }
    }

    public static final List<Touch> EVERYTHING = List.of(new Touch(Subject.of(Aspect.EVERYTHING), Mode.BOTH));
}
