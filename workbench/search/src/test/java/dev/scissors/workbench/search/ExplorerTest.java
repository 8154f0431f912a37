package dev.scissors.workbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.failure.RunFinding;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.ExploreSettings.Strategy;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.explain.Explained;
import dev.scissors.workbench.search.explain.Explanation;
import dev.scissors.workbench.search.explain.ExplanationText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerTest {
    @AutoClose
    private static final Explorer EXPLORER = new Explorer();

    private static final String LATE_DIALOG =
            """
            apps:
              shop:
                activities:
                  Checkout:
                    onCreate:
                      - thread: {name: network, do: [{sleep: 1s..5s}, {post: [{showDialog: receipt}]}]}
            steps: [{launch: Checkout}, {wait: 2s}, {press: back}]
            """;

    /** The last post must land between two messages that are posted at one instant. */
    private static final String NARROW_WINDOW =
            """
            apps:
              shop:
                activities:
                  Checkout:
                    onCreate:
                      - handlerThread: worker
                      - thread:
                          name: network
                          do:
                            - sleep: 1s..5s
                            - post: {to: worker, delay: %s, do: [{post: [{if: {flag: open}, then: [{removeView: nothing}]}]}]}
                      - thread: {name: gate, do: [{sleep: 3217ms}, {post: [{set: open}]}, {post: [{clear: open}]}]}
            steps: [{launch: Checkout}]
            """;

    private static final String QUIT =
            """
            shell: false
            apps: {demo: {}}
            steps:
              - in:
                  app: demo
                  do:
                    - handlerThread: worker
                    - thread: {name: closer, do: [{%s: worker}]}
                    - runWithScissors: {to: worker, do: [{log: flushed}]}
            """;

    private static Exploration explore(String text, Strategy strategy, long schedules, long seed, int jobs) {
        return EXPLORER.explore(
                ScenarioReader.read("test.yaml", text),
                new ExploreSettings(strategy, schedules, null, null, null, seed, jobs));
    }

    private static Exploration.Found only(Exploration search, RunFinding.Kind kind) {
        List<Exploration.Found> found = search.findings().stream()
                .filter(one -> one.finding().kind() == kind)
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "PCT"})
    void countsDependOnTheSeedAndNotOnTheJobs(Strategy strategy) {
        Function<Exploration, List<String>> counts = search -> search.findings().stream()
                .map(found -> found.finding().identity() + found.schedules() + "@" + found.first())
                .toList();
        Exploration alone = explore(LATE_DIALOG, strategy, 150, 5, 1);

        assertThat(alone.schedules()).isEqualTo(150);
        assertThat(only(alone, RunFinding.Kind.CRASH).schedules()).isBetween(1L, 149L);
        assertThat(counts.apply(explore(LATE_DIALOG, strategy, 150, 5, 3))).isEqualTo(counts.apply(alone));
        assertThat(counts.apply(explore(LATE_DIALOG, strategy, 150, 6, 1))).isNotEqualTo(counts.apply(alone));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0ms", "430ms"})
    void aWindowOneMessageWideInsideARangeNeedsNoLuck(String delay) {
        Exploration search = explore(NARROW_WINDOW.formatted(delay), Strategy.EXHAUSTIVE, 100_000, 0, 1);

        assertThat(search.exhausted()).isTrue();
        assertThat(only(search, RunFinding.Kind.CRASH).finding().message()).contains("not attached");
    }

    @Test
    void aFixIsOnlyCalledCoveredOnceTheSearchIsExhausted() {
        assertThat(explore(QUIT.formatted("quitSafely"), Strategy.RANDOM, 50, 0, 1)
                        .coverage())
                .contains("Not exhausted");

        Exploration search = explore(QUIT.formatted("quitSafely"), Strategy.MIXED, 2000, 0, 1);
        assertThat(search.findings()).isEmpty();
        assertThat(search.coverage()).contains("Exhausted: every schedule with at most 2 preemptions and 0 stalls");
    }

    @Test
    void theExplanationOfATokenRaceNamesTheRemovalAndTheAdd() {
        Exploration search = explore(LATE_DIALOG, Strategy.RANDOM, 30, 0, 1);
        Explanation explanation =
                EXPLORER.explain(search, only(search, RunFinding.Kind.CRASH)).explanation();

        assertThat(explanation.forced()).isZero();
        assertThat(explanation.race().first().text()).contains("token Checkout");
        assertThat(explanation.race().second().text()).contains("addToDisplay");
        assertThat(explanation.race().second().thread()).isEqualTo("shop/main");
        assertThat(ExplanationText.of(explanation)).contains("(line 6)", "press back");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHeadStartChangesNoExplanation(boolean askedInOrder) {
        CheckedScenario scenario = ScenarioReader.read("late.yaml", LATE_DIALOG);
        List<Integer> foundByThen = new ArrayList<>();
        List<List<Explanation>> told = new ArrayList<>();
        for (int jobs = 1; jobs <= 2; jobs++) {
            ExploreSettings settings = new ExploreSettings(Strategy.MIXED, 20L, null, 0, null, 1L, jobs);
            try (Explorer explorer = new Explorer()) {
                Exploration search = explorer.explore(scenario, settings, new Watcher() {
                    @Override
                    public void leavesJobsIdle(Exploration soFar) {
                        foundByThen.add(soFar.findings().size());
                        explorer.explainAhead(soFar);
                    }
                });
                List<Exploration.Found> asked =
                        askedInOrder ? search.findings() : search.findings().subList(1, 2);
                told.add(asked.stream()
                        .map(found -> explorer.explain(search, found).explanation())
                        .toList());
            }
        }

        assertThat(foundByThen).containsExactly(2);
        assertThat(told.get(1)).isNotEmpty().isEqualTo(told.get(0));
    }

    @Test
    void aDeadlockIsShrunkAndNamesTheQuitThatDroppedTheTask() {
        Exploration search = explore(QUIT.formatted("quit"), Strategy.RANDOM, 200, 0, 1);
        Explained deadlock = EXPLORER.explain(search, only(search, RunFinding.Kind.DEADLOCK));

        assertThat(deadlock.explanation().fewest()).isTrue();
        assertThat(deadlock.explanation().forced()).isLessThanOrEqualTo(1);
        assertThat(deadlock.explanation().race().first().text()).isEqualTo("quits demo/worker");
        assertThat(deadlock.finding().waits()).singleElement().satisfies(wait -> assertThat(wait.since())
                .isPositive());
    }

    @Test
    void anInterruptKeepsWhatWasFound() {
        AtomicInteger asked = new AtomicInteger();
        Watcher impatient = new Watcher() {
            @Override
            public boolean interrupted() {
                return asked.incrementAndGet() > 20;
            }
        };
        Exploration search =
                EXPLORER.explore(ScenarioReader.read("test.yaml", LATE_DIALOG), ExploreSettings.NONE, impatient);

        assertThat(search.stop()).isEqualTo(Exploration.Stop.INTERRUPTED);
        assertThat(search.findings()).isNotEmpty();
    }

    @Test
    void aScenarioThatNeverEndsStopsTheSearchAndFailsItsVerdict() {
        Exploration search = explore(
                """
                shell: false
                apps: {demo: {}}
                steps: [{in: {app: demo, do: [{repeat: {times: 9000, do: [{repeat: {times: 9000, do: [{set: x}]}}]}}]}}]
                """,
                Strategy.MIXED,
                100,
                0,
                1);

        assertThat(search.stop()).isEqualTo(Exploration.Stop.STEP_BOUND);
        assertThat(search.objections()).singleElement().asString().contains("bound on steps");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            quit       | {sometimes: [{kind: deadlock}]}                    | true
            quit       | {always: [{kind: deadlock}]}                       | false
            quit       | {never: [{kind: deadlock}]}                        | false
            quit       | {never: [{kind: crash}]}                           | true
            quit       | {sometimes: [{kind: deadlock, message: elsewhere}]} | false
            quitSafely | {sometimes: [{kind: deadlock}]}                    | false
            """)
    void verdictsAreJudgedOverAllSchedules(String quit, String verdict, boolean holds) {
        assertThat(explore(QUIT.formatted(quit) + "verdict: " + verdict, Strategy.MIXED, 500, 0, 1)
                        .objections()
                        .isEmpty())
                .isEqualTo(holds);
    }

    @Test
    void aFailedExpectationFailsAVerdictThatDoesNotMentionIt() {
        assertThat(explore(
                                "{steps: [{expect: {focus: null}}], verdict: {never: [{kind: crash}]}}",
                                Strategy.MIXED,
                                5,
                                0,
                                1)
                        .objections())
                .containsExactly("unexpected expectation: line 1: expected focus null, but it is Launcher");
    }
}
