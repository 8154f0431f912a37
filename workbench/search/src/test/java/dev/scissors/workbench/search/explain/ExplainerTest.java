package dev.scissors.workbench.search.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.Exploration;
import dev.scissors.workbench.search.Explorer;
import dev.scissors.workbench.search.run.Restartable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines and the values that explanations name. {@code ExplanationsHoldTest} checks that what they call safe is. */
class ExplainerTest {
    @AutoClose
    private static final Explorer EXPLORER = new Explorer();

    private static List<Explained> explain(CheckedScenario scenario, long schedules) {
        Exploration search = EXPLORER.explore(
                scenario, new ExploreSettings(ExploreSettings.Strategy.MIXED, schedules, null, null, null, 0L, 1));
        return search.findings().stream()
                .map(found -> EXPLORER.explain(search, found))
                .toList();
    }

    private static CheckedScenario shared(String name) {
        return ScenarioReader.read(Path.of("src/test/resources/search", name));
    }

    /** Its kind, the line to change, the lines of the two steps, and the line of the range. */
    private static Tuple lines(Explained explained) {
        Explanation explanation = explained.explanation();
        return tuple(
                explained.finding().kind().key(),
                explanation.change().line(),
                explanation.race().first().line(),
                explanation.race().second().line(),
                explanation.ranges().get(0).line());
    }

    @Test
    void eachBugOfTheShopHasItsOwnLines() {
        assertThat(explain(shared("shop.yaml"), 60).stream().map(ExplainerTest::lines))
                .containsExactlyInAnyOrder(
                        tuple("leak", 9, 36, 14, 13),
                        tuple("crash", 14, 36, 14, 13),
                        tuple("crash", 21, 40, 21, 20),
                        tuple("leak", 25, 44, 32, 29));
    }

    @Test
    void aBystanderIsNotNamed() {
        assertThat(explain(shared("bystander-dialog.yaml"), 1)).singleElement().satisfies(crash -> {
            assertThat(lines(crash)).isEqualTo(tuple("crash", 7, 16, 7, 7));
            assertThat(ExplanationText.of(crash.explanation())).doesNotContain("paying");
        });
    }

    @Test
    void aRangeIsGivenWithTheValuesThatFail() {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml",
                """
                shell: false
                apps: {demo: {}}
                steps:
                  - wait: 1s
                  - in:
                      app: demo
                      do:
                        - post: {delay: 2s, do: [{set: open}]}
                        - post: {delay: 2030ms, do: [{clear: open}]}
                        - thread: {name: net, do: [{sleep: 1s..9s}, {if: {flag: open}, then: [{throw: IllegalStateException}]}]}
                """);

        assertThat(explain(scenario, 200)).singleElement().satisfies(crash -> assertThat(
                        crash.explanation().summary())
                .endsWith(
                        "If \"sleep 1s..9s\" (line 10), counted from its start at 1.000s, ends before 2.000s, there is no such crash;"
                                + " between 2.000s and 2.030s, it crashes; after 2.030s, there is no such crash."));
    }

    @ParameterizedTest
    @CsvSource({"finish, {startActivity: Next}, 12", "{startActivity: Next}, finish, 13"})
    void aTeardownIsBlamedOnTheFinishAndNotOnTheNextActivity(String first, String second, int lineOfFinish) {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml",
                """
                apps:
                  demo:
                    activities:
                      Splash: {onCreate: [{thread: {name: net, do: [{sleep: 500ms..4s}, {post: [{showDialog: news}]}]}}]}
                      Next: {}
                steps:
                  - launch: Splash
                  - wait: 2s
                  - in:
                      activity: Splash
                      do:
                        - %s
                        - %s
                """
                        .formatted(first, second));

        assertThat(explain(scenario, 30).stream().map(ExplainerTest::lines))
                .contains(tuple("crash", 4, lineOfFinish, 4, 4));
    }

    @Test
    void aLostWakeUpNamesTheNotify() {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml",
                """
                shell: false
                apps: {demo: {}}
                steps:
                  - in:
                      app: demo
                      do:
                        - thread: {name: warm, do: [{sleep: 100ms..900ms}, {synchronized: {lock: gate, do: [{notifyAll: gate}]}}]}
                        - thread: {name: user, do: [{sleep: 300ms}, {synchronized: {lock: gate, do: [{waitOn: gate}]}}]}
                """);

        assertThat(explain(scenario, 30).get(0).explanation().race().first().action())
                .isEqualTo("notifyAll gate");
    }

    @Test
    void aCheckThatWasOvertakenSaysSo() {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml",
                """
                shell: false
                apps: {demo: {}}
                steps:
                  - in:
                      app: demo
                      do:
                        - thread: {name: closer, do: [{sleep: 1s}, {set: closed}]}
                        - thread:
                            name: reader
                            do:
                              - sleep: 1s
                              - if: {not: {flag: closed}}
                                then: [{if: {flag: closed}, then: [{throw: IllegalStateException}]}]
                """);

        List<Explanation.Row> rows = explain(scenario, 200).get(0).explanation().rows();

        long set = Lists.find(rows, row -> row.text().equals("set closed")).step();
        assertThat(rows).extracting(Explanation.Row::text).contains("if flag closed, after step " + set);
    }

    @Test
    void twoLinesAreTwoFindingsAndCrashingSoonerIsNoWayOut() {
        List<Explained> crashes = explain(shared("two-sites.yaml"), 20);

        assertThat(crashes)
                .extracting(crash -> crash.explanation().change().line())
                .containsExactlyInAnyOrder(8, 9);
        assertThat(crashes)
                .allSatisfy(crash -> assertThat(crash.explanation().summary()).startsWith("It needs no race"));
    }

    @Test
    void aFindingWithNoRaceShowsTheTimeoutThatCausesIt() {
        Explained crash = explain(ScenarioReader.read(Path.of("../../examples/dialog-after-destroy-timeout.yaml")), 1)
                .get(0);

        assertThat(crash.explanation().race()).isNull();
        assertThat(crash.explanation().rows())
                .extracting(Explanation.Row::text)
                .containsSubsequence(
                        "sleep 15s", "finishActivity Main", "takes destroyTimeout(Main)", "showDialog receipt");
    }

    @Test
    void aDeadlockNamesTheAcquisitionsThatCloseItsCycle() {
        Explained deadlock = explain(ScenarioReader.read(Path.of("../../examples/lock-inversion.yaml")), 6)
                .get(0);

        assertThat(deadlock.explanation().cycle())
                .extracting(link -> link.text().replaceFirst(", held by .*", ""), Explanation.Side::action)
                .containsExactlyInAnyOrder(
                        tuple("takes lock WMS", "synchronized WMS"),
                        tuple("takes lock AMS", "launch Main"),
                        tuple("waits for lock AMS", "synchronized AMS"),
                        tuple("waits for lock WMS", "launch Main"));
    }

    @Test
    void aFlagThatIsReadWhereItIsNeverSetGetsARemark() {
        CheckedScenario scenario = shared("flag-never-set.yaml");

        assertThat(scenario.notes())
                .singleElement()
                .asString()
                .contains(":7: the flag 'loggedIn' is never set in Second");
        assertThat(ScenarioReader.read(
                                "shared.yaml",
                                scenario.source().replace("    activities:", "    static: [loggedIn]\n    activities:"))
                        .notes())
                .isEmpty();
    }

    @Test
    void failedExpectationsShareTheRunsThatExplainThem() {
        CheckedScenario scenario =
                ScenarioReader.read("app.yaml", "shell: false\nsteps:\n" + "  - expect: {focus: Main}\n".repeat(23));
        Exploration search = EXPLORER.explore(scenario, ExploreSettings.NONE);
        AtomicInteger runs = new AtomicInteger();
        Explainer explainer = new Explainer(new Restartable() {
            @Override
            public <T> T runOnce(Host host, Function<Simulation, T> driver) {
                runs.incrementAndGet();
                try (Simulation simulation = search.plan().start(EXPLORER.runtime(), host, scenario)) {
                    return driver.apply(simulation);
                }
            }
        });

        assertThat(search.findings()).hasSize(23).allSatisfy(found -> assertThat(explainer
                        .explain(
                                found.finding(),
                                found.witness(),
                                Explainer.Seen.of(found.schedules(), search.schedules(), search.exhausted()))
                        .explanation()
                        .summary())
                .contains("needs no race"));
        assertThat(runs).hasValue(2);
    }
}
