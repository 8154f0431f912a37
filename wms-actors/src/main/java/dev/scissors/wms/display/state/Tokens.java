package dev.scissors.wms.display.state;

import dev.scissors.platform.core.Token;
import org.jspecify.annotations.Nullable;

/** Compares tokens on hot paths. */
public final class Tokens {
    private Tokens() {}

    /** False if either is null. The cached hash of the id settles nearly every unequal pair at once. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(@Nullable Token one, @Nullable Token other) {
        return one != null
                && other != null
                && (one == other
                        || (one.id().hashCode() == other.id().hashCode()
                                && one.id().equals(other.id())));
    }
}
