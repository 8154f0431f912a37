package dev.scissors.conformance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.conformance.lifecycle.LifecycleStory.Finish;
import dev.scissors.conformance.lifecycle.LifecycleStory.Launch;
import dev.scissors.conformance.lifecycle.LifecycleStory.Slow;
import dev.scissors.conformance.lifecycle.LifecycleStory.Start;
import dev.scissors.conformance.lifecycle.LifecycleStory.Wait;
import dev.scissors.conformance.lifecycle.LifecycleStory.Work;
import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.view.WindowType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Each row of {@code lifecycle.tsv} is what Android 15's own services answered at one stage of a story. Its rows with
 * legacy transitions are held against Android 13, which has those.
 */
class LifecycleTableTest {
    private static final ActorRuntime RUNTIME = new ActorRuntime();
    private static final String SHOP = LifecycleStory.SHOP;
    private static final int FOR_EVER = 100_000;
    private static final Map<String, String> TITLES =
            Map.of("Launcher", "Home", "Main", "A", "Detail", "B", "dialog", "dialog");

    /** The work before which the app stands still at a stage. */
    private static final Map<String, Work> HELD = Map.of(
            "finish has returned",
            Work.PAUSE,
            "in onPause",
            Work.PAUSE,
            "in onStop",
            Work.STOP,
            "100 ms after the pause",
            Work.DESTROY,
            "in onStop and onDestroy",
            Work.DESTROY,
            "in onDestroy",
            Work.DESTROY,
            "relaunch sent",
            Work.RELAUNCH,
            "old instance destroyed",
            Work.RESUME);

    @AfterAll
    static void close() {
        RUNTIME.close();
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvFileSource(resources = "/android15/lifecycle.tsv", delimiter = '\t', numLinesToSkip = 1)
    void theModelGivesTheRow(ArgumentsAccessor row) {
        boolean shell = row.getString(0).equals("shell");
        String story = row.getString(1);
        String stage = row.getString(2);
        AndroidVersion version = shell ? AndroidVersion.V15 : AndroidVersion.V13;
        try (StoryRunner runner = new StoryRunner(
                (apps, activities) -> new ModelledSystem(RUNTIME, version, ConfigFactory.empty(), 0, apps, activities),
                version)) {
            String subject = reach(runner, story, stage, row.getInteger(3), shell);
            ModelledSystem system = (ModelledSystem) runner.system();

            LifecycleSystem.Standing standing = system.standing(subject);
            assertThat(List.of(standing != null, standing != null))
                    .containsExactly(row.getBoolean(7), row.getBoolean(8));
            standing = standing == null ? new LifecycleSystem.Standing("DESTROYED", true, false, false) : standing;
            // The table's column is about any shell transition.
            assertThat(new LifecycleSystem.Standing(
                            standing.state(),
                            standing.finishing(),
                            standing.visibleRequested(),
                            shell && system.inTransition()))
                    .isEqualTo(new LifecycleSystem.Standing(
                            row.getString(4), row.getBoolean(5), row.getBoolean(6), row.getBoolean(9)));

            String result = system.addWindow(SHOP, subject, "dialog", WindowType.APPLICATION);
            assertThat(result).isEqualTo(row.getString(10));
            boolean surface = result.equals("ADD_OKAY") && system.relayout(SHOP, "dialog", true);
            assertThat(surface).as("the dialog has a surface").isEqualTo(row.getBoolean(11));
            // That row was taken after A had drawn and before any looper ran. Here loopers run after each call.
            if (shell || !story.equals("finish_within_task") || !stage.equals("pause reported")) {
                String focus = system.focus();
                assertThat(focus == null ? "null" : TITLES.get(focus.split("#", -1)[0]))
                        .isEqualTo(row.getString(12));
            }
        }
    }

    /** Answers with the activity that the row is about. */
    private static String reach(StoryRunner runner, String story, String stage, int millis, boolean shell) {
        boolean withinTask = story.endsWith("within_task");
        runner.take(new Launch("Main"));
        runner.take(new Wait(2000));
        if (withinTask) {
            runner.take(new Start(SHOP, 0, "Detail"));
            runner.take(new Wait(2000));
        }
        String next = withinTask || story.startsWith("covered") ? SHOP : Shell.LAUNCHER;
        if (HELD.containsKey(stage) || story.equals("destroy_timeout")) {
            runner.take(new Slow(SHOP, HELD.getOrDefault(stage, Work.DESTROY), FOR_EVER));
        } else if (stage.equals("pause reported") && !(shell && withinTask)) {
            runner.take(new Slow(next, Work.DRAW, FOR_EVER));
        }
        if (story.startsWith("next_never_idle")) {
            runner.take(new Slow(next, Work.IDLE, FOR_EVER));
        } else if (story.startsWith("main_thread_blocked")) {
            runner.take(new LifecycleStory.Block(SHOP, FOR_EVER));
        }
        if (story.equals("relaunch")) {
            runner.take(new LifecycleStory.Rotate());
        } else if (story.startsWith("covered")) {
            runner.take(new Start(SHOP, 0, "Detail"));
        } else if (!stage.equals("resumed")) {
            runner.take(new Finish(SHOP, 0));
        }
        runner.take(new Wait(millis));
        if (story.startsWith("covered")
                && List.of("in onDestroy", "destruction reported").contains(stage)) {
            runner.take(new Finish(SHOP, 1));
        }
        return withinTask ? "Detail#1" : "Main#1";
    }
}
