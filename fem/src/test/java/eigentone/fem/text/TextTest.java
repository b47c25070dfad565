package eigentone.fem.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "3400, 3400.0, 3400",
        "9.999996, 10.000, 10",
        "1234567, 1234600, 1234600",
        "2.5e-9, 2.5000e-9, 2.5e-9"
    })
    void roundsToSignificantDigits(double value, String padded, String shortest) {
        assertThat(Text.significant(value, 5)).isEqualTo(padded);
        assertThat(Text.rounded(value, 5)).isEqualTo(shortest);
    }

    @Test
    void keepsLettersAndDisarmsControls() {
        assertThat(Text.printable("é水\n\u001b[2J\u009b\u202e")).isEqualTo("é水 �[2J��");
    }
}
