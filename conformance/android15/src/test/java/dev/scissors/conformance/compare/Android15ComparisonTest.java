package dev.scissors.conformance.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.workbench.scenario.reader.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Android15ComparisonTest {
    private static final int SEQUENCES = 25;
    private static final int CALLS = 60;
    private static final Set<Aspect> EVERYTHING = EnumSet.allOf(Aspect.class);

    @Test
    void generatedSequencesShowNoDifference() {
        try (Comparison comparison = new Comparison(EVERYTHING)) {
            assertThat(comparison.version()).isEqualTo(AndroidVersion.V15);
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
                Stream<Path> files = Files.list(Path.of("src/test/resources/rare-rules"))) {
            assertThat(files.sorted()).isNotEmpty().allSatisfy(file -> {
                Comparison.Result result = comparison.compare(ScenarioReader.read(file));
                assertThat(result.difference()).as("%s", file).isNull();
                assertThat(result.androidFault()).as("%s", file).isNull();
            });
        }
    }

    /** Each gives the model one earlier version's rule. The seed is the first whose sequence shows it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rules.admission = AdmissionRules | 0",
                "rules.focus = FocusRules | 4",
                "rules.surfaces = Since12 | 0",
                "rules.wallpaper = Since11 | 84",
                "rules.exits = ExitRules | 7",
                "rules.tokens = TokenRules | 4",
                "rules.clients = ClientRules | 1",
                "status-bar-service-types = [] | 15"
            })
    void aWrongRuleIsCaught(String wrong, int seed) {
        try (Comparison right = new Comparison(EVERYTHING);
                Comparison broken = new Comparison(EVERYTHING, ConfigFactory.parseString(wrong))) {
            assertThat(right.compare(generate(seed).scenario()).difference()).isNull();
            assertThat(broken.compare(generate(seed).scenario()).difference())
                    .isNotNull()
                    .extracting(Difference::aspect)
                    .isNotNull();
        }
    }

    private static Sequence generate(int seed) {
        return SequenceGenerator.generate(AndroidVersion.V15, seed, CALLS, EnumSet.allOf(Feature.class));
    }
}
