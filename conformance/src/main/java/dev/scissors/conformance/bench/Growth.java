package dev.scissors.conformance.bench;

import dev.scissors.platform.journal.JournalReader;
import dev.scissors.workbench.report.Page;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.search.Exploration;
import dev.scissors.workbench.search.Explorer;
import dev.scissors.workbench.session.Sessions;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a job costs at one size, beside a tenth of that size. */
final class Growth {
    private static final int SCHEDULES = 20;

    private static final int TURNS = 5;

    private interface Job {
        Workloads.Work on(CheckedScenario scenario) throws Exception;
    }

    private Growth() {}

    static Figures ofExploring() throws Exception {
        var settings = new ExploreSettings(ExploreSettings.Strategy.RANDOM, (long) SCHEDULES, null, 0, null, 1L, 1);
        try (Explorer explorer = new Explorer()) {
            return tenfold(
                    100,
                    size -> "{apps: {d: {activities: {%s}}}, steps: [%s]}"
                            .formatted(numbered(size, "A#: {}"), numbered(size, "{launch: A#}, {wait: 1s}")),
                    scenario -> () -> {
                        Exploration search = explorer.explore(scenario, settings);
                        if (search.schedules() != SCHEDULES
                                || !search.findings().isEmpty()) {
                            throw new IllegalStateException("the search went wrong: " + search.coverage());
                        }
                    });
        }
    }

    static Figures ofRecordingWindows() throws Exception {
        return ofRecording(1000, Growth::windows);
    }

    static Figures ofRecordingThreads() throws Exception {
        return ofRecording(1000, size -> repeating(size, "{thread: {name: worker, do: [{sleep: 1s}, {set: done}]}}"));
    }

    static Figures ofRecordingPosts() throws Exception {
        return ofRecording(20_000, size -> repeating(size, "{post: {delay: 1s, do: [{set: done}]}}"));
    }

    static Figures ofPage() throws Exception {
        List<Path> files = new ArrayList<>();
        try (Sessions sessions = new Sessions()) {
            return tenfold(1000, Growth::windows, scenario -> {
                Path file = Files.createTempFile("growth", ".session");
                files.add(file);
                Workloads.record(sessions, scenario, file);
                return () -> {
                    try (JournalReader session = sessions.open(file)) {
                        Page.write(session, false, Writer.nullWriter());
                    }
                };
            });
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static Figures ofRecording(int size, IntFunction<String> text) throws Exception {
        Path file = Files.createTempFile("growth", ".session");
        try (Sessions sessions = new Sessions()) {
            return tenfold(size, text, scenario -> () -> Workloads.record(sessions, scenario, file));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** Once both are warm they take turns, so that a change in the machine's speed meets both. The pair with the median ratio counts. */
    private static Figures tenfold(int size, IntFunction<String> text, Job job) throws Exception {
        Workloads.Work large = job.on(ScenarioReader.read("large.yaml", text.apply(size)));
        Workloads.Work small = job.on(ScenarioReader.read("small.yaml", text.apply(size / 10)));
        Workloads.warmUp(large);
        Workloads.warmUp(small);
        List<Figures> pairs = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            pairs.add(new Figures(Workloads.round(large), Workloads.round(small), "s"));
        }
        pairs.sort(Comparator.comparingDouble(Figures::ratio));
        return pairs.get(TURNS / 2);
    }

    private static String windows(int size) {
        return "{steps: [%s]}"
                .formatted(
                        numbered(
                                size,
                                "{addWindow: {name: w#, type: APPLICATION_OVERLAY}}, {relayout: {name: w#}}, {finishDrawing: w#}"));
    }

    private static String repeating(int times, String action) {
        return "{shell: false, apps: {d: {}}, steps: [{in: {app: d, do: [{repeat: {times: %d, do: [%s]}}]}}]}"
                .formatted(times, action);
    }

    private static String numbered(int size, String pattern) {
        return IntStream.range(0, size)
                .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
                .collect(Collectors.joining(", "));
    }
}
