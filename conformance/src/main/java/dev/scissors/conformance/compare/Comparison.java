package dev.scissors.conformance.compare;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.scissors.app.program.AppProgram;
import dev.scissors.conformance.judge.Answers;
import dev.scissors.conformance.judge.Judge;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.BadInput;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Span;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.DirectCall;
import dev.scissors.workbench.scenario.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends the same steps to Android's window manager and to the model, and compares their answers after each. */
final class Comparison implements AutoCloseable {
    /**
     * @param steps how many were compared. Fewer than all if Android itself threw
     * @param androidFault what it threw then
     */
    record Result(int steps, @Nullable Difference difference, @Nullable RuntimeException androidFault) {}

    private final Judge judge = Judge.onClassPath();
    private final Model model;
    private final Set<Aspect> aspects;

    Comparison(Set<Aspect> aspects) {
        this(aspects, ConfigFactory.empty());
    }

    /** @param overrides of the model's {@code window.conf} */
    Comparison(Set<Aspect> aspects, Config overrides) {
        model = new Model(overrides);
        this.aspects = EnumSet.copyOf(aspects);
    }

    AndroidVersion version() {
        return judge.version();
    }

    Result compare(CheckedScenario scenario) {
        List<Step> steps = unrolled(scenario.steps()).toList();
        Judge.Device device =
                judge.boot(scenario.apps().stream().map(AppProgram::info).toList());
        List<Answers> android = new ArrayList<>();
        RuntimeException androidFault = null;
        try {
            for (Step step : steps) {
                device.take(step);
                android.add(device.observe());
            }
        } catch (BadInput refused) {
            throw refused;
        } catch (RuntimeException thrown) {
            androidFault = thrown;
        }
        List<Step> taken = steps.subList(0, android.size());
        Difference difference =
                taken.isEmpty() ? null : firstDifference(taken, android, model.play(with(scenario, taken)));
        return new Result(taken.size(), difference, androidFault);
    }

    /** Android's answers stand in for what the scenario expects. */
    private static Stream<Step> unrolled(List<Step> steps) {
        return steps.stream()
                .filter(step -> !(step instanceof Step.Expect))
                .flatMap(step -> step instanceof Step.Repeat repeat
                        ? Collections.nCopies(repeat.times(), repeat.body()).stream()
                                .flatMap(Comparison::unrolled)
                        : Stream.of(step));
    }

    private @Nullable Difference firstDifference(List<Step> steps, List<Answers> android, Model.Outcome outcome) {
        boolean underWay = false;
        for (int index = 0; index < outcome.answers().size(); index++) {
            // The model's world does not wait for the effects of these steps, so they show only after a wait.
            Step step = steps.get(index);
            underWay = !(step instanceof Step.Wait) && (underWay || !(step instanceof DirectCall));
            for (Aspect aspect : underWay ? Set.<Aspect>of() : aspects) {
                Object wanted = aspect.of(android.get(index), step);
                Object actual = aspect.of(outcome.answers().get(index), step);
                if (!Objects.equals(wanted, actual)
                        && aspect.isCompared(version(), android.subList(0, index + 1), step)) {
                    return new Difference(
                            index, aspect, "Android " + wanted + ", the model " + actual, android.get(index));
                }
            }
        }
        if (outcome.trouble() == null && outcome.answers().size() == steps.size()) {
            return null;
        }
        int last = Math.min(outcome.answers().size(), steps.size() - 1);
        return new Difference(
                last, null, Objects.requireNonNullElse(outcome.trouble(), "the run ended early"), android.get(last));
    }

    /** With one more step, at whose start the effect of the last one is seen. */
    private CheckedScenario with(CheckedScenario scenario, List<Step> steps) {
        return new CheckedScenario(
                scenario.name(),
                scenario.source(),
                judge.version(),
                false,
                scenario.explore(),
                scenario.apps(),
                Lists.plus(steps, new Step.Wait(0, Span.ZERO)),
                scenario.verdict(),
                scenario.notes());
    }

    @Override
    public void close() {
        model.close();
    }
}
