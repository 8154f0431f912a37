package dev.scissors.conformance.lifecycle;

import com.typesafe.config.Config;
import dev.scissors.conformance.judge.Judge;
import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.conformance.loader.AndroidLoader;
import dev.scissors.conformance.loader.RigSettings;
import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells a story to Android and to the model, and finds the first line in which the transcripts differ. */
public final class StoryComparison implements AutoCloseable {
    private static final int LINES_SHOWN = 10;
    private static final int LINES_AFTER = 4;

    /** @param line the first that differs */
    public record Disagreement(LifecycleStory story, List<String> android, List<String> model, int line) {
        public String describe() {
            return story + "\n-- both\n" + lines(android, line - LINES_SHOWN, line) + "\n-- Android\n"
                    + lines(android, line, line + LINES_AFTER) + "\n-- the model\n"
                    + lines(model, line, line + LINES_AFTER);
        }

        private static String lines(List<String> all, int from, int to) {
            return String.join("\n", all.subList(Math.max(0, from), Math.min(all.size(), to)));
        }
    }

    private final LifecycleSystem.Source android =
            AndroidLoader.fromRig(RigSettings.CURRENT.lifecycle(), LifecycleSystem.Source.class);
    private final ActorRuntime runtime = new ActorRuntime();
    private final AndroidVersion version = Judge.onClassPath().version();
    private final Config overrides;
    private long calls;

    /** @param overrides of the model's {@code activity.conf} */
    public StoryComparison(Config overrides) {
        this.overrides = overrides;
    }

    /** Null if they agree. */
    @Nullable
    Disagreement compare(LifecycleStory story) {
        List<String> real = tell(android, story);
        List<String> modelled = tell(
                (apps, activities) -> new ModelledSystem(
                        runtime, version, overrides, LifecycleSystem.APP_ANIMATION_MILLIS, apps, activities),
                story);
        calls += real.stream().filter(line -> line.contains("a dialog on")).count();
        int line = Arrays.mismatch(real.toArray(), modelled.toArray());
        return line < 0 ? null : new Disagreement(story, real, modelled, line);
    }

    private List<String> tell(LifecycleSystem.Source source, LifecycleStory story) {
        try (StoryRunner runner = new StoryRunner(source, version)) {
            return runner.tell(story);
        }
    }

    /** How many lifecycle calls Android's apps have dealt with so far. */
    public long calls() {
        return calls;
    }

    /** Leaves out the steps after the difference, then each step without which there is still a disagreement. */
    public Disagreement shrink(Disagreement found) {
        long told = found.android().subList(0, found.line()).stream()
                .filter(line -> !line.contains(" ms   "))
                .count();
        List<LifecycleStory.Step> steps = found.story().steps();
        Disagreement smallest = Objects.requireNonNullElse(
                compare(new LifecycleStory(steps.subList(0, (int) Math.min(steps.size(), told)))), found);
        for (int index = smallest.story().steps().size() - 1; index >= 0; index--) {
            Disagreement smaller =
                    compare(new LifecycleStory(Lists.removeAt(smallest.story().steps(), index)));
            smallest = smaller == null ? smallest : smaller;
        }
        return smallest;
    }

    @Override
    public void close() {
        runtime.close();
    }
}
