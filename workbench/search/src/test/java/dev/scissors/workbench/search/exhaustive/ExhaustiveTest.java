package dev.scissors.workbench.search.exhaustive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.journal.storage.StoredJson;
import dev.scissors.workbench.device.Device;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.ExploreSettings.Strategy;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.Exploration;
import dev.scissors.workbench.search.Explorer;
import dev.scissors.workbench.search.Watcher;
import dev.scissors.workbench.search.exhaustive.instant.InstantParcelResult;
import dev.scissors.workbench.search.exhaustive.instant.ParcelRunner;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExhaustiveTest {
    @AutoClose
    private static final Explorer EXPLORER = new Explorer();

    private static CheckedScenario stored(String name) {
        try (InputStream file = ExhaustiveTest.class.getResourceAsStream("/search/" + name + ".yaml")) {
            return ScenarioReader.read(name, new String(file.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static CheckedScenario inApp(String actions) {
        return ScenarioReader.read(
                "test", "shell: false\napps: {demo: {}}\nsteps: [{in: {app: demo, do: [%s]}}]".formatted(actions));
    }

    private static Exploration exhaust(CheckedScenario scenario, int preemptions, int jobs) {
        return EXPLORER.explore(
                scenario, new ExploreSettings(Strategy.EXHAUSTIVE, 100_000L, null, null, preemptions, null, jobs));
    }

    private static List<RunFinding.Kind> kindsOf(Exploration search) {
        return search.findings().stream().map(found -> found.finding().kind()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "range-on-busy-looper",
                "second-range",
                "range-before-a-frame",
                "timer-past-the-horizon",
                "guard-misses-rotation"
            })
    void aScenarioKeepsItsVerdict(String name) {
        Exploration search = exhaust(stored(name), 2, 1);

        assertThat(search.exhausted()).isTrue();
        assertThat(search.objections()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{post: {delay: 432000m, do: [{removeView: gone}]}}",
                "{post: {delay: 5m, do: [{post: {delay: 5m, do: [{sleep: 60m}, {removeView: gone}]}}]}}",
                "{thread: {name: poll, do: [{repeat: {times: 40, do: [{sleep: 3m}]}}, {removeView: gone}]}}",
                "{post: {delay: 3m..10m, do: [{removeView: gone}]}}"
            })
    void aTimerThatDoesNotRenewItselfRunsHoweverLate(String actions) {
        Exploration search = exhaust(inApp(actions), 1, 1);

        assertThat(search.exhausted()).isTrue();
        assertThat(kindsOf(search)).containsExactly(RunFinding.Kind.CRASH);
        assertThat(search.findings().get(0).schedules()).isEqualTo(search.schedules());
        assertThat(search.notes()).noneMatch(note -> note.contains("renews itself"));
    }

    @Test
    void workThatRenewsItselfIsCutAndTheResultSaysSo() {
        CheckedScenario scenario = ScenarioReader.read(
                "test",
                """
                shell: false
                apps:
                  demo:
                    activities:
                      Main: {onResume: [{post: {delay: 50s, do: [{startActivity: Away}]}}]}
                      Away: {onCreate: [finish]}
                steps: [{launch: Main}]
                """);

        Exploration search =
                EXPLORER.explore(scenario, new ExploreSettings(Strategy.RANDOM, 1L, null, null, null, null, 1));

        assertThat(search.notes()).anyMatch(note -> note.contains("renews itself"));
    }

    /** The key waits for a main thread that is free again at any time, so the dispatcher's deadline is a range too. */
    @ParameterizedTest
    @ValueSource(ints = {5900, 6001})
    void anInputTimeoutIsComparedWithEveryLengthOfARange(int longest) {
        CheckedScenario scenario = ScenarioReader.read(
                "test",
                """
                shell: false
                apps: {demo: {activities: {Main: {}}}}
                steps:
                  - launch: Main
                  - wait: 1s
                  - in: {activity: Main, do: [{sleep: 5s..%dms}]}
                  - wait: 1s..2s
                  - press: back
                """
                        .formatted(longest));

        Exploration search = exhaust(scenario, 0, 1);

        assertThat(search.exhausted()).isTrue();
        assertThat(kindsOf(search).contains(RunFinding.Kind.ANR)).isEqualTo(longest > 6000);
    }

    @Test
    void aDeadlockOfBinderThreadsIsExhaustedCheaply() {
        CheckedScenario scenario = ScenarioReader.read(Path.of("../../examples/lock-inversion.yaml"));
        try (Rerunner runner = new Rerunner(Device.start(EXPLORER.runtime(), Host.PLAIN, scenario, 0))) {
            assertThat(new Exhaustive(runner).search(2, ended -> {}, work -> work > 500_000))
                    .isEqualTo(2);
        }
    }

    @Test
    void aSearchThatGivesUpSaysWhatCostMost() {
        try (Rerunner runner = new Rerunner(Device.start(EXPLORER.runtime(), Host.PLAIN, stored("shop-fixed"), 0))) {
            Exhaustive search = new Exhaustive(runner);

            assertThat(search.search(2, ended -> {}, work -> work > 300_000)).isEqualTo(-1);
            assertThat(String.join("\n", search.dearest())).contains("shop/catalog", "the threads that cost most");
            assertThat(search.progress().describe(2)).startsWith("all orders, at ");
        }
    }

    @Test
    void aSearchThatRunsOutOfRoomSaysSoAndKeepsItsSchedules() {
        Exploration search = EXPLORER.explore(
                stored("shop-fixed"),
                new ExploreSettings(Strategy.EXHAUSTIVE, 100_000L, null, null, 2, null, 1),
                new Watcher() {
                    @Override
                    public boolean isShortOfMemory() {
                        return true;
                    }
                });

        assertThat(search.stop()).isEqualTo(Exploration.Stop.ROOM);
        assertThat(search.schedules()).isPositive();
        assertThat(search.coverage()).contains("Not exhausted: the search is too large to keep in memory.");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void theTimeLimitEndsEvenTheFirstScheduleIfThatIsLong(Strategy strategy) {
        CheckedScenario scenario = inApp("{repeat: {times: 15000, do: [{sleep: 1ms}]}}, {removeView: gone}");
        Exploration search = EXPLORER.explore(
                scenario, new ExploreSettings(strategy, null, Duration.ofMillis(1), null, null, null, 2));

        assertThat(search.stop()).isEqualTo(Exploration.Stop.TIME);
        assertThat(search.schedules()).isZero();
        assertThat(search.objections()).singleElement().asString().contains("cannot be judged");
    }

    @Test
    void aFindingThatNeedsMorePreemptionsIsOnlyRemarkedOn() {
        CheckedScenario scenario = inApp(
                "{thread: {name: other, do: [{if: {flag: busy}, then: [{removeView: gone}]}]}}, {set: busy}, {clear: busy}");

        Exploration none = exhaust(scenario, 0, 1);
        assertThat(none.exhausted()).isTrue();
        assertThat(none.findings()).isEmpty();
        assertThat(none.notes()).anyMatch(note -> note.startsWith("a schedule with more preemptions has a finding"));

        Exploration one = exhaust(scenario, 1, 1);
        assertThat(kindsOf(one)).containsExactly(RunFinding.Kind.CRASH);
        assertThat(one.notes()).noneMatch(note -> note.contains("more preemptions"));
    }

    @Test
    void theResultDoesNotDependOnTheNumberOfJobs() {
        CheckedScenario scenario = stored("guard-misses-rotation");

        Exploration one = exhaust(scenario, 1, 1);
        Exploration three = exhaust(scenario, 1, 3);

        assertThat(three.exhausted()).isTrue();
        assertThat(three.schedules()).isEqualTo(one.schedules());
        assertThat(three.findings()).isNotEmpty().isEqualTo(one.findings());
    }

    @Test
    void workThatIsLentAsTextGivesTheSameSchedules() {
        CheckedScenario scenario = stored("range-before-a-frame");
        try (ActorRuntime elsewhere = new ActorRuntime();
                Rerunner own = new Rerunner(Device.start(EXPLORER.runtime(), Host.PLAIN, scenario, 0));
                Rerunner other = new Rerunner(Device.start(elsewhere, Host.PLAIN, scenario, 0))) {
            List<ScheduleOutcome> alone = new ArrayList<>();
            new Exhaustive(own).search(2, alone::add, work -> false);
            Exhaustive search = new Exhaustive(own);
            search.shareWork();
            ParcelRunner worker = new ParcelRunner(other);
            List<ScheduleOutcome> shared = new ArrayList<>();
            List<InstantParcelResult> handedIn = new ArrayList<>();

            int covered = search.search(2, shared::add, work -> {
                Exhaustive.Lent lent = search.lend();
                if (lent != null) {
                    InstantParcelResult result = asText(worker.run(asText(lent.parcel()), () -> false));
                    assertThat(lent.handIn().test(result)).isTrue();
                    assertThat(lent.handIn().test(result)).isFalse();
                    handedIn.add(result);
                }
                return false;
            });

            assertThat(covered).isEqualTo(2);
            assertThat(handedIn).hasSizeGreaterThan(5).allMatch(result -> result.schedules() > 0);
            assertThat(shared).isEqualTo(alone).anyMatch(outcome -> !outcome.findings()
                    .isEmpty());
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T asText(T value) {
        try {
            return (T) StoredJson.read(StoredJson.write(value), value.getClass());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
