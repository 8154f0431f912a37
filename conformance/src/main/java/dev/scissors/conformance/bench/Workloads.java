package dev.scissors.conformance.bench;

import dev.scissors.platform.journal.Header;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Scheduler;
import dev.scissors.workbench.device.Device;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import dev.scissors.workbench.session.Recorder;
import dev.scissors.workbench.session.Sessions;
import dev.scissors.workbench.text.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/** The scenarios that are timed, and how. */
final class Workloads {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final double ROUND_SECONDS = 1;
    private static final int FLAT_ROUNDS = 3;
    private static final double LITTLE_GAIN = 0.95;

    interface Work {
        void run() throws Exception;
    }

    private Workloads() {}

    static CheckedScenario launch() {
        return ScenarioReader.read("launch.yaml", text("launch.yaml"));
    }

    static CheckedScenario cycles(int times) {
        return ScenarioReader.read("cycles.yaml", text("cycles.yaml").replace("CYCLES", Integer.toString(times)));
    }

    /** A run that went wrong has not done the work, so its time must not count. */
    static List<Choice> runToTheEnd(Simulation simulation) {
        List<Choice> choices = simulation.run(Scheduler.UNFORCED);
        if (simulation.ending() != Ending.QUIET || !simulation.findings().isEmpty()) {
            throw new IllegalStateException("the run ended " + simulation.ending() + " with " + simulation.findings());
        }
        return choices;
    }

    static void record(Sessions sessions, CheckedScenario scenario, Path file) {
        try (Recorder recorder = sessions.record(OutputFile.prepare(file, true, List.of()));
                Simulation simulation = Device.start(recorder.runtime(), recorder.host(), scenario, 0)) {
            List<Choice> choices = runToTheEnd(simulation);
            recorder.finish(
                    new Header(
                            Header.Origin.RUN,
                            scenario.version(),
                            scenario.name(),
                            scenario.source(),
                            0,
                            0,
                            Ending.QUIET,
                            List.of()),
                    choices);
        }
    }

    /** What the work takes once it has stopped getting faster. */
    static double steadySeconds(Work work) throws Exception {
        warmUp(work);
        return typical(() -> round(work));
    }

    /** Repeats the work until three rounds in a row gain little. */
    static void warmUp(Work work) throws Exception {
        double best = Double.MAX_VALUE;
        for (int flat = 0; flat < FLAT_ROUNDS; ) {
            double round = round(work);
            flat = round < best * LITTLE_GAIN ? 0 : flat + 1;
            best = Math.min(best, round);
        }
    }

    static double round(Work work) throws Exception {
        double spent = 0;
        int times = 0;
        for (; spent < ROUND_SECONDS; times++) {
            spent += seconds(work);
        }
        return spent / times;
    }

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / NANOS_PER_SECOND;
    }

    /** The median of three. */
    static double typical(Callable<Double> measurement) throws Exception {
        double[] figures = {measurement.call(), measurement.call(), measurement.call()};
        Arrays.sort(figures);
        return figures[1];
    }

    private static String text(String name) {
        try (InputStream file = Workloads.class.getResourceAsStream(name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
