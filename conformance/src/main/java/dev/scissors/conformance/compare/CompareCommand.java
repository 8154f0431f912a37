package dev.scissors.conformance.compare;

import dev.scissors.workbench.scenario.reader.ScenarioReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description =
                "Sends the same calls to Android's own window manager and to the model. Prints each difference as"
                        + " a short scenario, and exits with 1 if there is one. --android 9 (the default) or 15 picks the judge.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
public final class CompareCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "Files of direct calls to compare, in place of generated ones.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--sequences", description = "How many to generate.")
    int sequences = 2000;

    @Option(names = "--calls", description = "The least number of calls in each.")
    int calls = 80;

    @Option(
            names = "--seed",
            description = "That of the first sequence. By default a fresh one.",
            showDefaultValue = picocli.CommandLine.Help.Visibility.NEVER)
    long seed = new SplittableRandom().nextInt(Integer.MAX_VALUE);

    @Option(
            names = "--small-cast",
            description = "Make all the calls of a sequence on a few windows. This meets rare rules sooner.")
    boolean smallCast;

    @Option(names = "--minutes", description = "Stop generating after this long.")
    int minutes = 600;

    @Option(names = "--most", description = "Stop after this many differences.")
    int most = 3;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "FEATURE",
            description = "Do not generate these: ${COMPLETION-CANDIDATES}.")
    List<Feature> without = new ArrayList<>();

    @Option(
            names = "--ignore",
            split = ",",
            paramLabel = "ASPECT",
            description = "Do not compare these: ${COMPLETION-CANDIDATES}.")
    List<Aspect> ignored = new ArrayList<>();

    private final Map<String, Integer> androidFaults = new TreeMap<>();
    private int compared;
    private long steps;
    private int differences;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(minutes);
        try (Comparison comparison = new Comparison(allBut(Aspect.class, ignored))) {
            for (Path file : files) {
                Difference difference = count(comparison.compare(ScenarioReader.read(file)));
                if (difference != null) {
                    out.println(file + ", step " + (difference.step() + 1) + ": " + difference.describe());
                }
            }
            while (files.isEmpty() && compared < sequences && differences < most && System.nanoTime() - end < 0) {
                compareGenerated(comparison, seed + compared, out);
            }
        }
        androidFaults.forEach(
                (fault, times) -> out.println("Android itself threw, which ended " + times + ": " + fault));
        out.println(compared + " sequences" + (files.isEmpty() ? " from seed " + seed : "") + ", " + steps + " steps, "
                + differences + " with a difference");
        return differences == 0 ? 0 : 1;
    }

    private void compareGenerated(Comparison comparison, long sequenceSeed, PrintWriter out) {
        Sequence sequence = smallCast
                ? CastGenerator.generate(comparison.version(), sequenceSeed, calls)
                : SequenceGenerator.generate(comparison.version(), sequenceSeed, calls, allBut(Feature.class, without));
        Difference difference = count(comparison.compare(sequence.scenario()));
        if (difference != null) {
            SequenceShrinker.Shrunk shrunk = SequenceShrinker.shrink(comparison, sequence, difference);
            out.println("---\n# seed " + sequenceSeed + "\n" + shrunk.sequence().explaining(shrunk.difference()));
        }
    }

    private @Nullable Difference count(Comparison.Result result) {
        compared++;
        steps += result.steps();
        differences += result.difference() == null ? 0 : 1;
        RuntimeException fault = result.androidFault();
        if (fault != null) {
            String place = Arrays.stream(fault.getStackTrace())
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            androidFaults.merge(fault.getClass().getSimpleName() + place, 1, Integer::sum);
        }
        return result.difference();
    }

    private static <E extends Enum<E>> Set<E> allBut(Class<E> type, List<E> left) {
        Set<E> all = EnumSet.allOf(type);
        left.forEach(all::remove);
        return all;
    }
}
