package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.scissors.platform.core.Lists;
import java.util.List;

/**
 * The facts that hold of something. Only their names are stored.
 *
 * @param bits the same set, for the look-ups that every rule makes
 */
public record Facts<F extends Enum<F>>(@JsonValue List<F> names, long bits) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static <F extends Enum<F>> Facts<F> of(List<F> names) {
        Facts<F> facts = none();
        for (F name : names) {
            facts = facts.with(name, true);
        }
        return facts;
    }

    public static <F extends Enum<F>> Facts<F> none() {
        return new Facts<F>(List.of(), 0);
    }

    public boolean has(F fact) {
        return isIn(bits, fact);
    }

    public static boolean isIn(long bits, Enum<?> fact) {
        return (bits & 1L << fact.ordinal()) != 0;
    }

    Facts<F> with(F fact, boolean holds) {
        if (has(fact) == holds) {
            return this;
        }
        long bit = 1L << fact.ordinal();
        int index = Long.bitCount(bits & (bit - 1));
        return new Facts<>(holds ? Lists.insert(names, index, fact) : Lists.removeAt(names, index), bits ^ bit);
    }
}
