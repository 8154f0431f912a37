package dev.scissors.platform.actor;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds one mutable object between an actor's calls, to save building it again. The search neither hashes nor restores
 * it, so the actor must do just the same with a new one. A call that fails does not put it back.
 */
public final class Spare<T> {
    private @Nullable T held;

    public T takeOr(Supplier<T> fresh) {
        T taken = held;
        held = null;
        return taken == null ? fresh.get() : taken;
    }

    public void putBack(T taken) {
        held = taken;
    }
}
