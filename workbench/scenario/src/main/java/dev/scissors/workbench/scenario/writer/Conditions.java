package dev.scissors.workbench.scenario.writer;

import dev.scissors.app.program.Condition;
import java.util.List;

/** The conditions, for a {@link ScenarioDraft}. */
public final class Conditions {
    private Conditions() {}

    public static Condition isFinishing() {
        return new Condition.IsFinishing();
    }

    public static Condition isDestroyed() {
        return new Condition.IsDestroyed();
    }

    public static Condition isStateSaved() {
        return new Condition.IsStateSaved();
    }

    public static Condition isShowing(String name) {
        return new Condition.IsShowing(name);
    }

    public static Condition isAttached(String name) {
        return new Condition.IsAttached(name);
    }

    public static Condition flag(String name) {
        return new Condition.Flag(name);
    }

    public static Condition not(Condition condition) {
        return new Condition.Not(condition);
    }

    public static Condition any(Condition... conditions) {
        return new Condition.Any(List.of(conditions));
    }

    public static Condition all(Condition... conditions) {
        return new Condition.All(List.of(conditions));
    }
}
