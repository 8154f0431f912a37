package dev.scissors.conformance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.scissors.conformance.lifecycle.LifecycleStory.Block;
import dev.scissors.conformance.lifecycle.LifecycleStory.Finish;
import dev.scissors.conformance.lifecycle.LifecycleStory.Launch;
import dev.scissors.conformance.lifecycle.LifecycleStory.Slow;
import dev.scissors.conformance.lifecycle.LifecycleStory.Start;
import dev.scissors.conformance.lifecycle.LifecycleStory.Wait;
import dev.scissors.conformance.lifecycle.LifecycleStory.Work;
import dev.scissors.platform.ipc.activity.Shell;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoryComparisonTest {
    private static final String SHOP = LifecycleStory.SHOP;

    @ParameterizedTest
    @ValueSource(
            strings = {"--seed 1 --stories 25", "--swarm --seed 1 --stories 12", "src/test/resources/rare-stories"})
    void androidAndTheModelAgree(String arguments) {
        assertThat(LifecycleCommand.report(arguments.split(" ")))
                .matches("[^\\n]* \\d{3,} lifecycle calls, 0 with a difference");
    }

    static Stream<Arguments> brokenRules() {
        Block blocked = new Block(SHOP, 16_000);
        Finish finish = new Finish(SHOP, 0);
        Start start = new Start(SHOP, 0, "Detail");
        return Stream.of(
                Arguments.of("lifecycle = StackLifecycle", List.of(new Slow(Shell.LAUNCHER, Work.IDLE, 3000), finish)),
                Arguments.of("transitions = LegacyTransitions", List.of(finish)),
                Arguments.of(
                        "shell-transitions.sync-timeout = 4s",
                        List.of(new Slow(SHOP, Work.DRAW, 7000), start, new Wait(4500))),
                Arguments.of("timeouts.pause = 600ms", List.of(blocked, finish)),
                Arguments.of("timeouts.destroy = 20s", List.of(blocked, finish)),
                Arguments.of(
                        "source-lends-task = UnlessFinishing",
                        List.of(
                                start,
                                new Wait(1000),
                                finish,
                                new Start(SHOP, 0, "Picker"),
                                new Wait(1000),
                                new LifecycleStory.Home(),
                                new Launch("Main"))),
                Arguments.of("background-starts = Free", List.of(new LifecycleStory.Home(), new Wait(1000), start)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenRules")
    void aBrokenRuleIsCaught(String rule, List<LifecycleStory.Step> steps) {
        LifecycleStory story =
                new LifecycleStory(Stream.concat(Stream.of(new Launch("Main"), new Wait(1000)), steps.stream())
                        .toList());
        try (StoryComparison whole = new StoryComparison(ConfigFactory.empty());
                StoryComparison broken = new StoryComparison(ConfigFactory.parseString("activities." + rule))) {
            assertThat(whole.compare(story)).isNull();
            assertThat(broken.compare(story)).isNotNull();
        }
    }
}
