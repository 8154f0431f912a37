package dev.scissors.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.api.junit.ScissorsExtension;
import dev.scissors.api.junit.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saved state, fields, waits and Binder calls between apps behave alike on an old version and a new one. */
@ExtendWith(ScissorsExtension.class)
class LanguageTest {
    @TestFactory
    Stream<DynamicTest> onNineAndFifteen(Verifier verifier) throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/language.yaml"))
                        .split("(?m)^--- "))
                .skip(1)
                .map(part -> part.split("\n", 2))
                .flatMap(part -> Stream.of(9, 15)
                        .map(version -> DynamicTest.dynamicTest(
                                part[0] + ", on " + version,
                                () -> verifier.verify(
                                        Scenario.parse("language.yaml", "android: " + version + "\n" + part[1]),
                                        Options.DEFAULTS.schedules(12)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            join: {thread: t, timeout: 1s} | synchronized: {lock: l, do: []} | only a timeout of a/main broke a cycle
            await: {latch: x, timeout: 1s} | synchronized: {lock: l, do: [{countDown: x}]} | If one of them was to end that wait
            join: {thread: t, timeout: 1s} | sleep: 2s |
            await: {latch: x, timeout: 1s} | sleep: 2s |
            """)
    void aTimeoutGetsARemarkOnlyIfOthersWaitedForItsThread(String wait, String work, String remark, Scissors scissors) {
        String text =
                "{apps: {a: {}}, steps: [{in: {app: a, do: [{synchronized: {lock: l, do: [{thread: {name: t, do: [{%s}]}}, {%s}]}}]}}]}";
        List<String> notes = scissors.explore(
                        Scenario.parse("waits.yaml", text.formatted(work, wait)), Options.DEFAULTS.schedules(10))
                .notes();

        assertThat(notes.stream().filter(note -> note.contains("cycle")))
                .hasSize(remark == null ? 0 : 1)
                .allMatch(note -> note.contains(remark));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            15 | {in: {activity: A, do: [{showToast: t}]}} | text toast | true
            10 | {in: {activity: A, do: [{showToast: t}]}} | text toast | false
            15 | {in: {activity: A, do: [{thread: {name: t, do: [{sleep: 12s}]}}]}}, {press: home} | frozen | true
            15 | {in: {activity: A, do: [{thread: {name: t, do: [{sleep: 12s}]}}]}} | frozen | false
            13 | {in: {activity: A, do: [{thread: {name: t, do: [{sleep: 12s}]}}]}}, {press: home} | frozen | false
            15 | {in: {activity: A, do: [{post: {delay: 12s, do: []}}]}}, {press: home} | frozen | true
            15 | {in: {activity: A, do: [{post: {delay: 6s, do: [{post: {delay: 6s, do: []}}]}}]}} | frozen | true
            15 | {in: {activity: A, do: [{repeat: {times: 3, do: [{post: {delay: 6s, do: []}}]}}]}} | frozen | false
            15 | {in: {activity: A, do: [{thread: {name: t, do: [{sleep: 6s}, {log: x}, {sleep: 6s}]}}]}}, {press: home} | frozen | true
            15 | {in: {activity: A, do: [{thread: {name: t, do: [{repeat: {times: 4, do: [{sleep: 3s}]}}]}}]}}, {press: home} | frozen | true
            15 | {in: {activity: A, do: [{thread: {name: t, do: [{repeat: {times: 3, do: [{sleep: 3s}]}}]}}]}}, {press: home} | frozen | false
            15 | {in: {thread: android.ui, do: [{sleep: 35s}]}} | dump the stacks | true
            15 | {in: {thread: android.ui, do: [{sleep: 5s}]}} | dump the stacks | false
            """)
    void aRunThatTouchesAGapSaysSo(int version, String steps, String remark, boolean made, Scissors scissors) {
        String text = "{android: %d, apps: {a: {activities: {A: {}}}}, steps: [{launch: A}, {wait: 1s}, %s]}";
        List<String> notes = scissors.explore(
                        Scenario.parse("gap.yaml", text.formatted(version, steps)), Options.DEFAULTS.schedules(1))
                .notes();
        assertThat(notes).filteredOn(note -> note.contains(remark)).hasSize(made ? 1 : 0);
    }
}
