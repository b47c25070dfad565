package eigentone.gui.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.reader.Expressions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arithmetic on text, against the model reader's evaluation of what it writes. */
class CoordinateTest {
    private static final Expressions READER =
            Expressions.over(Map.of("a", "0.7", "e", "1.3", "r2e", "0.2", "wall", "12 mm"), LengthUnit.METRE);

    private static Coordinate of(String text) {
        return new Coordinate(text, READER.evaluate(text, "m"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1      | 0.2  | 0.3
            0.3      | -0.3 | 0
            1 + a    | 0.1  | 1.1 + a
            -a       | -0.5 | -a - 0.5
            a + 0.25 | -0.25 | a
            2*a      | a    | 3*a
            15 mm    | 0.1  | 15 mm + 0.1
            """)
    void gathersLikeTerms(String first, String second, String sum) {
        assertThat(of(first).plus(of(second)).text()).isEqualTo(sum);
    }

    @Test
    void whatIsWrittenHasTheValueThatIsCarried() {
        List<String> texts = List.of(
                "1e-3",
                "2e-1*a",
                "e-1",
                "r2e-1",
                "-a^2",
                "2^-a",
                "2**a",
                "a*-e",
                "a - -e",
                "2*a/e",
                "2*-a",
                "1/2*a",
                "-(a - e)",
                "3*(a + 1) - e",
                "max(a, -e) − 1",
                "15 mm",
                "2*wall - 3 in",
                "(a + 1) cm",
                "+a",
                "2*3^a");
        for (String first : texts) {
            for (String second : texts) {
                Coordinate result =
                        of(first).times(-0.75).minus(of(second).times(2)).plus(Coordinate.of(0.125));
                double expected = -0.75 * of(first).value() - 2 * of(second).value() + 0.125;
                assertThat(READER.evaluate(result.text(), "m"))
                        .as(result.text())
                        .isCloseTo(expected, within(1e-10));
                assertThat(result.value()).isCloseTo(expected, within(1e-10));
            }
        }
    }

    @Test
    void draggingKeepsAnExpressionAndLetsANumberTakeOne() {
        assertThat(of("a").draggedTo(of("1")).text()).isEqualTo("a + 0.3");
        assertThat(of("a").draggedTo(of("e")).text()).isEqualTo("a + 0.6");
        assertThat(of("a  *1").draggedTo(of("0.7")).text()).isEqualTo("a  *1");
        assertThat(of("1").draggedTo(of("e")).text()).isEqualTo("e");
    }
}
