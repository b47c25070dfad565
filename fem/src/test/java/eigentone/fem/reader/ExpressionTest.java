package eigentone.fem.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3           | 7
            (1 + 2)*3         | 9
            8/4/2             | 1
            5 - 2 - 1         | 2
            -2^2              | -4
            2^3^2             | 512
            2^-1              | 0.5
            2**3              | 8
            .5e1 + 1.E+1      | 15
            −x                | -3
            cos(pi)           | -1
            max(1, hypot(x,4))| 5
            sin(radians(30))  | 0.5
            """)
    void followsTheUsualRules(String text, double value) {
        assertThat(valueOf(text)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,125     | decimal comma
            7,850     | thousands separator
            1 000     | not one number
            210 Gpa   | where a unit or an operator
            2*(1 + 3  | lacks a ')'
            2*        | not a number
            sqr(2)    | no function
            sqrt(0,5) | one argument
            3 & 2     | cannot be read
            """)
    void saysWhatIsWrong(String text, String reason) {
        assertThatThrownBy(() -> valueOf(text)).hasMessageContaining(reason);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> valueOf("(".repeat(900) + "1" + ")".repeat(900)))
                .hasMessageContaining("nested");
    }

    @Property(tries = 200, seed = "1")
    void readsEveryNumberBackExactly(@ForAll double value) {
        assertThat(valueOf(Double.toString(value))).isEqualTo(value);
    }

    private static double valueOf(String text) {
        return Expression.evaluate(text, name -> Quantity.bare(3)).value();
    }
}
