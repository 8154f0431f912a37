package dev.scissors.conformance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.scissors.conformance.lifecycle.LifecycleStory.Block;
import dev.scissors.conformance.lifecycle.LifecycleStory.Finish;
import dev.scissors.conformance.lifecycle.LifecycleStory.Launch;
import dev.scissors.conformance.lifecycle.LifecycleStory.Wait;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Android9StoriesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"--seed 205 --stories 12", "--swarm --seed 1 --stories 12", "src/test/resources/rare-stories"})
    void androidAndTheModelAgree(String arguments) {
        assertThat(LifecycleCommand.report(arguments.split(" ")))
                .matches("[^\\n]* \\d{3,} lifecycle calls, 0 with a difference");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lifecycle = TaskLifecycle", "timeouts.pause = 600ms"})
    void aBrokenRuleIsCaught(String rule) {
        String shop = LifecycleStory.SHOP;
        LifecycleStory story = new LifecycleStory(
                List.of(new Launch("Main"), new Wait(1000), new Block(shop, 16_000), new Finish(shop, 0)));
        try (StoryComparison whole = new StoryComparison(ConfigFactory.empty());
                StoryComparison broken = new StoryComparison(ConfigFactory.parseString("activities." + rule))) {
            assertThat(whole.compare(story)).isNull();
            assertThat(broken.compare(story)).isNotNull();
        }
    }
}
