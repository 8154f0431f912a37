package dev.scissors.workbench.search.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.workbench.device.Device;
import dev.scissors.workbench.search.exhaustive.instant.Blinkers;
import dev.scissors.workbench.search.exhaustive.instant.InstantTask;
import dev.scissors.workbench.search.run.Rerunner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Compares the search with {@link PlainEnumeration}, and its reduction with the passes that leave out no order. {@code
 * -Dscissors.soundness=2000} compares that many scenarios with the first, and a quarter as many with the second.
 */
class DifferentialTest {
    @AutoClose
    private static final ActorRuntime RUNTIME = new ActorRuntime();

    private static final int SCENARIOS = Integer.getInteger("scissors.soundness", 80);
    private static final int PROGRAMS = Integer.getInteger("scissors.programs", 600);
    private static final int FIRST_SEED = Integer.getInteger("scissors.first-seed", 0);

    private static Rerunner staged(GeneratedScenario generated, int stalls) {
        Simulation simulation = Device.start(RUNTIME, Host.PLAIN, generated.scenario(), 0);
        while (simulation.time() < GeneratedScenario.START) {
            simulation.take(simulation.decision().unforced());
        }
        simulation.allowStalls(stalls);
        return new Rerunner(Device.offer(simulation, generated.interruptions()));
    }

    /** For each outcome, the first pass that has it, which is its fewest preemptions. Null if the survey gives up. */
    private static Map<List<Object>, Integer> outcomesOfPasses(Rerunner runner, int first, int last) {
        Simulation simulation = runner.rewound();
        Map<List<Object>, Integer> outcomes = new HashMap<>();
        Set<Long> endings = new HashSet<>();
        try (Jobs jobs = new Jobs(job -> runner, 1, false)) {
            Instants instants = new Instants(runner, jobs, new Effort(), work -> false);
            for (int bound : IntStream.rangeClosed(first, last).toArray()) {
                Pass pass = new Pass(instants, bound, last, way -> {
                    if (way.exit().ending() != null && endings.add(way.exit().state())) {
                        Witness.run(runner, way);
                        outcomes.putIfAbsent(PlainEnumeration.outcomeOf(simulation), bound);
                    }
                    return true;
                });
                pass.cover();
                if (bound == InstantTask.UNBOUNDED && pass.boundMattered) {
                    return null;
                }
            }
        }
        return outcomes;
    }

    /** The ending and the findings of each schedule that the whole search reports. */
    private static Set<List<Object>> findingsOfSearch(Rerunner runner, int bound) {
        Simulation simulation = runner.rewound();
        Set<List<Object>> outcomes = new HashSet<>();
        int covered = new Exhaustive(runner)
                .search(
                        bound,
                        ended -> outcomes.add(
                                PlainEnumeration.outcomeOf(simulation).subList(0, 2)),
                        work -> false);
        assertThat(covered).isEqualTo(bound);
        return outcomes;
    }

    @Test
    void theSearchHasTheOutcomesOfEveryMillisecondAndSchedule() {
        int compared = 0;
        int withSeveralOutcomes = 0;
        int surveyed = 0;
        int interrupted = 0;
        int missedByAiming = 0;
        for (int seed = FIRST_SEED; compared < SCENARIOS; seed++) {
            GeneratedScenario generated = GeneratedScenario.small(seed);
            int stalls = seed % 7 == 0 ? 1 : 0;
            try (Rerunner runner = staged(generated, stalls)) {
                // Where plain enumeration is too long, it may still get through with fewer preemptions.
                int bound = seed % 3;
                PlainEnumeration plain = new PlainEnumeration(runner, bound, uptime -> true);
                if (!plain.isComplete() && bound > 0) {
                    bound--;
                    plain = new PlainEnumeration(runner, bound, uptime -> true);
                }
                if (!plain.isComplete()) {
                    continue;
                }
                assertThat(outcomesOfPasses(runner, 0, bound))
                        .as("%s", generated)
                        .isEqualTo(plain.outcomes);
                assertThat(findingsOfSearch(runner, bound))
                        .as("%s", generated)
                        .isEqualTo(plain.outcomes.keySet().stream()
                                .map(outcome -> outcome.subList(0, 2))
                                .collect(Collectors.toSet()));
                Map<List<Object>, Integer> survey =
                        outcomesOfPasses(runner, InstantTask.UNBOUNDED, InstantTask.UNBOUNDED);
                if (survey != null) {
                    assertThat(survey.keySet()).as("%s", generated).containsAll(plain.outcomes.keySet());
                    surveyed++;
                }
                compared++;
                interrupted += generated.interruptions().any() ? 1 : 0;
                withSeveralOutcomes += plain.outcomes.size() > 1 ? 1 : 0;
                if (missedByAiming < 2
                        && !new PlainEnumeration(runner, bound, RangeAims.of(runner)::contains)
                                .outcomes.equals(plain.outcomes)) {
                    missedByAiming++;
                }
                if (compared % 250 == 0 || compared == SCENARIOS) {
                    System.out.printf(
                            "%d of %d seeds agree, %d with several outcomes, %d surveyed, %d with an interruption%n",
                            compared, seed + 1, withSeveralOutcomes, surveyed, interrupted);
                }
            }
        }
        assertThat(withSeveralOutcomes).isGreaterThan(compared / 4);
        assertThat(surveyed).isGreaterThan(compared * 3 / 4);
        assertThat(missedByAiming)
                .as("scenarios in which the first release's aiming misses an outcome")
                .isEqualTo(2);
    }

    /**
     * These scenarios are beyond plain enumeration. So each of their instants is searched with every order as well, and must
     * come to rest in just the same states, which shows a lost order long before any outcome would.
     */
    @Test
    void theReductionLosesNoWayOutOfAnInstant() {
        int compared = 0;
        int reduced = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SCENARIOS / 4; seed++) {
            GeneratedScenario generated = seed % 2 == 0 ? GeneratedScenario.large(seed) : GeneratedScenario.small(seed);
            try (Rerunner runner = staged(generated, seed % 5 == 1 ? 1 : 0)) {
                InstantWalk walk = new InstantWalk(runner, seed);
                for (InstantWalk.Both both = walk.next(); both != null; both = walk.next()) {
                    assertThat(walk.waysOut(both.reduced(), both.task()))
                            .as("%s", generated)
                            .isEqualTo(walk.waysOut(both.whole(), both.task()));
                    compared++;
                    reduced += both.reduced().states() * 2 < both.whole().states() ? 1 : 0;
                }
            }
        }
        System.out.printf("%d instants agree, %d with less than half the states%n", compared, reduced);
        assertThat(compared).isGreaterThan(SCENARIOS);
        assertThat(reduced).isGreaterThan(compared / 20);
    }

    /**
     * In a scenario, turns mostly conflict in several ways at once, which hides a rule that is missing. In these programs a
     * race often hangs on one rule alone. So each kind of touch is also left out, and must be missed.
     */
    @Test
    void theReductionKeepsEveryOrderOfTheKernelsOperationsAndNeedsEachOfItsRules() {
        List<GeneratedProgram> wrong = new ArrayList<>();
        Set<Blinkers.Rule> met = new HashSet<>();
        Set<Blinkers.Rule> needed = new HashSet<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS * (needed.size() < met.size() ? 20 : 1); seed++) {
            GeneratedProgram program = new GeneratedProgram(seed);
            try (Rerunner runner = new Rerunner(program.start(RUNTIME))) {
                InstantWalk walk = new InstantWalk(runner, seed);
                for (InstantWalk.Both both = walk.next(); both != null; both = walk.next()) {
                    Set<List<Object>> all = walk.waysOut(both.whole(), both.task());
                    if (!walk.waysOut(both.reduced(), both.task()).equals(all)) {
                        wrong.add(program);
                        continue;
                    }
                    for (Blinkers.Rule rule :
                            all.size() > 1 ? Blinkers.rulesIn(walk.job, both.task()) : Set.<Blinkers.Rule>of()) {
                        met.add(rule);
                        if (!needed.contains(rule)
                                && !walk.waysOut(Blinkers.searchWithout(rule, walk.job, both.task()), both.task())
                                        .equals(all)) {
                            needed.add(rule);
                        }
                    }
                }
            }
        }
        System.out.println(needed.size() + " rules are needed: " + needed);
        assertThat(wrong).isEmpty();
        assertThat(met).extracting(Blinkers.Rule::aspect).contains(Touch.Aspect.values());
        assertThat(needed).as("the rules whose absence is noticed").isEqualTo(met);
    }
}
