package dev.scissors.platform.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AndroidVersionTest {
    @ParameterizedTest
    @CsvSource({
        "7.1,7.1",
        "7.1.1,7.1",
        "25,7.1",
        "8,8",
        "8.0,8",
        "8.0.0,8",
        "8.1.0,8.1",
        "10,10",
        "10.0,10",
        "12L,12L",
        "12l,12L",
        "12.0L,12L",
        "32,12L",
        "30,11",
        "30.0,11",
        "16.0,16",
        "36,16"
    })
    void aVersionIsKnownByEachOfItsSpellings(String written, String label) {
        assertThat(AndroidVersion.parse(written).map(AndroidVersion::label)).contains(label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "7", "7.0", "17", "24", "37", "13L", "9.1", "pie"})
    void noOtherIsGuessedAt(String written) {
        assertThat(AndroidVersion.parse(written)).isEmpty();
    }

    @Test
    void aChangeHoldsFromTheVersionThatBroughtIt() {
        assertThat(Stream.of(AndroidVersion.values())
                        .filter(version ->
                                !version.settings("app").getString("add-view").equals("KEEPS_REFUSED"))
                        .map(AndroidVersion::label))
                .containsExactly("7.1", "14", "15", "16");
    }
}
