package dev.scissors.conformance.lifecycle;

import com.typesafe.config.ConfigFactory;
import dev.scissors.platform.core.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "lifecycle",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description =
                "Tells the same stories to Android's own activity manager and to the model. Prints each"
                        + " difference with a short story, and exits with 1 if there is one. --android 9 (the default) or 15 picks the judge.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
public final class LifecycleCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "STORY",
            description = "Files, or folders of them, with a step on each line, as a difference prints them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--stories", description = "How many to generate.")
    int stories = 2000;

    @Option(names = "--steps", description = "The number of steps in each.")
    int steps = 25;

    @Option(
            names = "--seed",
            description = "That of the first story. By default a fresh one.",
            showDefaultValue = Visibility.NEVER)
    long seed = new SplittableRandom().nextInt(Integer.MAX_VALUE);

    @Option(names = "--most", description = "Stop after this many differences.")
    int most = 3;

    @Option(names = "--swarm", description = "Give each story its own mix of steps, times and activities.")
    boolean swarm;

    @Option(names = "--mutate", description = "Generate the stories by changing a few steps of those in the files.")
    boolean mutate;

    @Option(names = "--count", description = "Print only the seed of each difference, which saves shortening it.")
    boolean count;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Path> files =
                paths.stream().flatMap(path -> filesIn(path).stream()).toList();
        List<LifecycleStory> given = files.stream().map(LifecycleStory::read).toList();
        if (mutate ? given.isEmpty() || swarm : swarm && !given.isEmpty()) {
            throw new BadInput("--mutate needs story files, and --swarm goes with neither");
        }
        boolean generated = mutate || given.isEmpty();
        int told = 0;
        int differences = 0;
        try (StoryComparison comparison = new StoryComparison(ConfigFactory.empty())) {
            for (; generated ? told < stories && differences < most : told < given.size(); told++) {
                StoryComparison.Disagreement found =
                        comparison.compare(generated ? generate(seed + told, given) : given.get(told));
                if (found != null) {
                    differences++;
                    out.println("--- " + (generated ? "seed " + (seed + told) : files.get(told)));
                    if (!count) {
                        out.println((generated ? comparison.shrink(found) : found).describe());
                    }
                }
            }
            out.println(told + " stories" + (generated ? " from seed " + seed : "") + ", " + comparison.calls()
                    + " lifecycle calls, " + differences + " with a difference");
        }
        return differences == 0 ? 0 : 1;
    }

    /** What the command prints for these arguments. */
    static String report(String... arguments) {
        StringWriter out = new StringWriter();
        new CommandLine(new LifecycleCommand())
                .setOut(new PrintWriter(out, true))
                .execute(arguments);
        return out.toString().strip();
    }

    private static List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> listed = Files.list(path)) {
            List<Path> files = listed.sorted().toList();
            if (files.isEmpty()) {
                throw new BadInput(path + ": there is no story in this folder");
            }
            return files;
        } catch (IOException e) {
            throw new BadInput(path + ": cannot be read: " + e);
        }
    }

    private LifecycleStory generate(long from, List<LifecycleStory> parents) {
        if (mutate) {
            return StoryGenerator.mutant(from, parents);
        }
        return swarm ? StoryGenerator.swarm(from, steps) : StoryGenerator.even(from, steps);
    }
}
