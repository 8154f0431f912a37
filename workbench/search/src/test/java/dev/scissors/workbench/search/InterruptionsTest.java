package dev.scissors.workbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.ExploreSettings.Strategy;
import dev.scissors.workbench.scenario.Interruption;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.run.AddedStep;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.search.run.SearchPlan;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionsTest {
    @AutoClose
    private static final Explorer EXPLORER = new Explorer();

    private static final List<Interruption> ALL = List.of(Interruption.values());

    /** A reply at 2 s, in an activity whose callbacks and whose reply are filled in. */
    private static final String APP =
            """
            android: %s
            apps:
              shop:
                static: [turned, turnedTwice, wasAway]
                activities:
                  Cart:
                    onCreate: [{post: {delay: 2s, do: [%s]}}]
                    %s
            steps: [{launch: Cart}, {wait: 1s}, {expect: {focus: Cart}}, {wait: 1500ms}]
            """;

    private static Exploration explore(
            CheckedScenario scenario, Strategy strategy, long schedules, List<Interruption> kinds, int most) {
        return EXPLORER.explore(
                scenario, new ExploreSettings(strategy, schedules, null, null, null, 0L, 1, kinds, most));
    }

    private static CheckedScenario app(String version, String reply, String callbacks) {
        return ScenarioReader.read("app.yaml", APP.formatted(version, reply, callbacks));
    }

    private static List<AddedStep> neededByTheCrash(Exploration search) {
        Exploration.Found crash =
                Lists.find(search.findings(), found -> found.finding().kind() == RunFinding.Kind.CRASH);
        assertThat(crash).isNotNull();
        return EXPLORER.interruptionsOf(search, crash);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aGuardThatMissesARotationIsFoundOut(Strategy strategy) {
        CheckedScenario scenario = ScenarioReader.read(Path.of("src/test/resources/search/guard-misses-rotation.yaml"));

        assertThat(neededByTheCrash(explore(
                        scenario, strategy, strategy == Strategy.EXHAUSTIVE ? 8 : 40, List.of(Interruption.ROTATE), 1)))
                .singleElement()
                .satisfies(added -> {
                    assertThat(added.step()).isEqualTo(Interruption.ROTATE);
                    assertThat(added.time()).isBetween(1000L, 2000L);
                });
    }

    @Test
    void aFindingThatNeedsNoInterruptionNamesNone() {
        assertThat(neededByTheCrash(explore(app("9", "{removeView: gone}", ""), Strategy.RANDOM, 6, ALL, 3)))
                .isEmpty();
    }

    @Test
    void noScheduleHasMoreThanAreAllowed() {
        CheckedScenario scenario = app(
                "9",
                "{if: {flag: turnedTwice}, then: [{removeView: gone}]}",
                "onDestroy: [{if: {flag: turned}, then: [{set: turnedTwice}]}, {set: turned}]");

        assertThat(explore(scenario, Strategy.RANDOM, 20, List.of(Interruption.ROTATE), 1)
                        .findings())
                .isEmpty();
        assertThat(neededByTheCrash(explore(scenario, Strategy.RANDOM, 20, List.of(Interruption.ROTATE), 4)))
                .hasSize(2);
    }

    @Test
    void afterHomeTheAppIsBroughtBack() {
        CheckedScenario scenario = app(
                "9",
                "{log: reply}",
                "onResume: [{if: {flag: wasAway}, then: [{removeView: gone}]}]\n        onStop: [{set: wasAway}]");
        Exploration search = explore(scenario, Strategy.MIXED, 10, List.of(Interruption.HOME), 1);

        assertThat(neededByTheCrash(search)).extracting(AddedStep::step).containsExactly(Interruption.HOME);
        assertThat(search.notes()).anyMatch(note -> note.contains("brought back 3s later"));
    }

    @Test
    void aKillEndsTheAppOnTop() {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml", APP.formatted("9", "{removeView: gone}", "") + "verdict: {sometimes: [{kind: crash}]}");

        assertThat(explore(scenario, Strategy.MIXED, 6, List.of(), 1).objections())
                .isNotEmpty();
        assertThat(explore(scenario, Strategy.MIXED, 20, List.of(Interruption.KILL), 1)
                        .objections())
                .isEmpty();
    }

    /** A process that died unattached would leave the launcher hidden and focused, and Back would time out on it. */
    @Test
    void aKillAtAnyTurnOfALaunchBlamesNoOtherApp() {
        CheckedScenario scenario = ScenarioReader.read(
                "app.yaml",
                "{apps: {shop: {activities: {Cart: {}}}}, steps: [{launch: Cart}, {wait: 3s}, {press: back}]}");
        SearchPlan plan = SearchPlan.of(
                scenario, new ExploreSettings(null, null, null, null, null, 0L, 1, List.of(Interruption.KILL), 1));
        try (Rerunner runner = new Rerunner(plan.start(EXPLORER.runtime(), Host.PLAIN, scenario))) {
            for (int turn = 0; turn < 40; turn++) {
                AtomicInteger left = new AtomicInteger(turn);
                ScheduleOutcome outcome = runner.run(
                        decision -> decision.options().stream()
                                .filter(option -> option instanceof Choice.EndRange end
                                        && end.interrupts()
                                        && left.getAndDecrement() == 0)
                                .findFirst()
                                .orElse(decision.unforced()),
                        0);

                assertThat(outcome.interruptions()).hasSize(1);
                assertThat(outcome.findings()).as("turn " + turn).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"9", "15"})
    void aCorrectAppHasNoFinding(String version) {
        CheckedScenario scenario = app(
                version,
                "{if: {not: {any: [isFinishing, isDestroyed]}}, then: [{showDialog: receipt}]}, {showToast: done}",
                "onDestroy: [{dismiss: receipt}]");
        Exploration search = explore(scenario, Strategy.MIXED, Long.getLong("fuzz.schedules", 40), ALL, 2);

        assertThat(search.findings()).isEmpty();
        assertThat(search.notes()).anyMatch(note -> note.contains("expect step is not checked"));
    }
}
