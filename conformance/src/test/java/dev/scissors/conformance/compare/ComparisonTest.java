package dev.scissors.conformance.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final int SEQUENCES = 25;
    private static final int CALLS = 60;
    private static final Set<Aspect> EVERYTHING = EnumSet.allOf(Aspect.class);
    private static final Path RARE_RULES = Path.of("src/test/resources/rare-rules");

    @Test
    void generatedSequencesShowNoDifference() {
        try (Comparison comparison = new Comparison(EVERYTHING)) {
            for (int seed = 0; seed < SEQUENCES; seed++) {
                Comparison.Result result = comparison.compare(generate(seed).scenario());
                assertThat(result.difference()).as("seed %d", seed).isNull();
                assertThat(result.steps()).as("seed %d", seed).isGreaterThanOrEqualTo(CALLS);
            }
        }
    }

    @Test
    void sequencesWithASmallCastShowNoDifference() {
        try (Comparison comparison = new Comparison(EVERYTHING)) {
            for (int seed = 0; seed < SEQUENCES; seed++) {
                Comparison.Result result = comparison.compare(CastGenerator.generate(comparison.version(), seed, CALLS)
                        .scenario());
                assertThat(result.difference()).as("seed %d", seed).isNull();
                assertThat(result.steps()).as("seed %d", seed).isGreaterThanOrEqualTo(CALLS);
            }
        }
    }

    /** Generated sequences meet these too seldom for the short run above. */
    @Test
    void rareRulesShowNoDifference() throws IOException {
        try (Comparison comparison = new Comparison(EVERYTHING);
                Stream<Path> files = Files.list(RARE_RULES)) {
            assertThat(files.sorted()).isNotEmpty().allSatisfy(file -> {
                Comparison.Result result = comparison.compare(ScenarioReader.read(file));
                assertThat(result.difference()).as("%s", file).isNull();
                assertThat(result.androidFault()).as("%s", file).isNull();
            });
        }
    }

    @Test
    void aWrongRuleIsCaughtAndShrunkToTheOneCallThatShowsIt() {
        Config wrong = ConfigFactory.parseString("layers.ranks.TOAST = [9]");
        try (Comparison comparison = new Comparison(EnumSet.of(Aspect.BASE_LAYER), wrong)) {
            Sequence sequence = IntStream.range(0, SEQUENCES)
                    .mapToObj(ComparisonTest::generate)
                    .filter(one -> comparison.compare(one.scenario()).difference() != null)
                    .findFirst()
                    .orElseThrow();
            SequenceShrinker.Shrunk shrunk = SequenceShrinker.shrink(
                    comparison,
                    sequence,
                    comparison.compare(sequence.scenario()).difference());
            assertThat(shrunk.sequence().steps())
                    .hasSizeLessThan(3)
                    .last()
                    .asString()
                    .contains("type: TOAST");
            assertThat(shrunk.difference().describe()).contains("81000", "91000");
        }
    }

    private static Sequence generate(int seed) {
        return SequenceGenerator.generate(AndroidVersion.V9, seed, CALLS, EnumSet.allOf(Feature.class));
    }
}
