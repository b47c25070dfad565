package eigentone.samples;

import static eigentone.samples.Solving.model;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Coriolis force, spin softening, stress stiffening and the critical speed against closed forms. */
class RotationTest {
    /** As good as rigid on its springs: it sways at ω₀ = √(2k/ρR) = 10 rad/s, and twists at √2 ω₀. */
    private static final String DISC = """
            regions: [{name: disc, material: steel, circle: {center: [3, -2], radius: 1}}]
            boundaries: [{name: mount, type: spring, stiffness: 50*7850, outline: disc}]
            rotation: {rpm: 0, center: [3, -2]}
            mesh: {size: 0.2}
            modes: {count: 3}
            """;

    /** Seen from the disc, a whirl has ω₀ ∓ Ω. In the twist, the stress makes up for the softening exactly. */
    @ParameterizedTest
    @CsvSource({"2, true, 200", "-2, true, 200", "2, false, 196"})
    void aDiscOnSpringsWhirls(double rate, boolean prestress, double twistSquared) {
        Result result =
                Solving.proved(model(DISC, "rotation.rpm=" + rate * 30 / PI, "rotation.prestress=" + prestress));
        double[] exact = Solving.lowest(3, DoubleStream.of(8, 12, Math.sqrt(twistSquared)));
        Solving.assertClose(Solving.hertz(result), exact, 1e-5);
        assertThat(result.modes())
                .extracting(Mode::direction)
                .containsExactly(Direction.FORWARD, Direction.BACKWARD, Direction.NONE);
        assertThat(result.modes()).allMatch(mode -> mode.decayRate() == 0);
    }

    @Test
    void atRestItIsThePlainModel() {
        Result result = Solving.proved(model(DISC, "boundaries=[]", "modes.count=4"));
        assertThat(result.method()).isEqualTo("lanczos");
        assertThat(Solving.hertz(result)).startsWith(0, 0, 0);
    }

    /**
     * To first order a blade gains Ω²(∫ Tw′²/∫ w² − 1) in ω², where w is its mode at rest and T = R(1 − x) + (1 − x²)/2
     * the tension, for a root at the radius R.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void tensionStiffensABlade(double radius) {
        String text = """
                section: plane-stress
                regions: [{name: blade, material: steel, rectangle: [[0, -0.002], [1, 0.002]]}]
                boundaries: [{name: root, type: clamped, segment: [[0, -0.002], [0, 0.002]]}]
                mesh: {size: 0.004}
                modes: {count: 1}
                """;
        double resting = 2 * PI * Solving.hertz(model(text))[0];
        Mode mode = Solving.proved(model(text, "rotation={rpm: 30/pi, center: [" + -radius + ", 0]}"))
                .modes()
                .get(0);

        double b = Solving.roots(z -> Math.cos(z) * Math.cosh(z) + 1, 3).sum();
        double c = (Math.cosh(b) + Math.cos(b)) / (Math.sinh(b) + Math.sin(b));
        // This w has ∫ w² = 1.
        double stiffening = IntStream.range(0, 1000)
                .mapToDouble(k -> (k + 0.5) / 1000)
                .map(x -> (radius * (1 - x) + (1 - x * x) / 2)
                        * Math.pow(
                                b * (Math.sinh(b * x) + Math.sin(b * x) - c * (Math.cosh(b * x) - Math.cos(b * x))), 2))
                .average()
                .orElseThrow();
        assertThat(Math.pow(2 * PI * mode.frequencyHz(), 2) - resting * resting)
                .isCloseTo(stiffening - 1, withinPercentage(0.5));
        assertThat(mode.direction()).isEqualTo(Direction.NONE);
    }

    /** The sway loses its stiffness at Ω = ω₀, which is 95.49 rpm. */
    @ParameterizedTest
    @ValueSource(doubles = {96, -1e7})
    void beyondTheCriticalSpeedItSaysSo(double rpm) {
        assertThatThrownBy(() -> ModalAnalysis.solve(model(DISC, "rotation.rpm=" + rpm)))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("rotation.rpm", "critical speed of 95.49 rpm");
    }

    /** At 1 m from the centre, the springs give by Ω²/ω₀² of that. */
    @Test
    void aLargeStaticDisplacementDrawsAWarning() {
        Result result = Solving.proved(model(DISC, "rotation={rpm: 150/pi, center: [2, -2]}"));
        assertThat(result.warnings()).singleElement().asString().contains("by up to 0.25 m");
    }

    @Test
    void anUnsupportedBodyIsExplained() {
        assertThatThrownBy(() -> ModalAnalysis.solve(model(DISC, "rotation.rpm=10", "boundaries=[]")))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("rotation.rpm", "free to move as a rigid body");
    }
}
