package eigentone.samples;

import static eigentone.samples.Decaying.sqrt;
import static eigentone.samples.Solving.model;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.model.Model;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Relaxation and loss factors against closed forms, checked and certified. */
class LossyMaterialsTest {
    /** Between rollers, the bar's modulus is λ + 2μ. */
    private static final String BAR = """
            regions: [{name: bar, material: solid, rectangle: [[0, 0], [1, 0.1]]}]
            boundaries:
              - {name: guides, type: roller, outline: bar}
              - {name: foot, type: clamped, segment: [[0, 0], [0, 0.1]]}
              - {name: tip, type: free, segment: [[1, 0], [1, 0.1]]}
            mesh: {size: 0.025}
            modes: {count: 3}
            """;

    /** ΔE = 1 and Δν = 0.25 give λ + 2μ = 1.2 in plane strain, and 16/15 in plane stress. */
    private static final String RELAXING = "materials.solid.relaxation={young: 1, poisson: 0.25, time: 0.2}";

    private static Complex relaxed(double modulus, double loss, double time, Complex s) {
        return Complex.real(-loss).over(s.times(time).plus(1)).plus(modulus);
    }

    /** ρs² + (1 + iη)(M − ΔM/(1 + bs))k² = 0, for odd quarter waves k. */
    @ParameterizedTest
    @CsvSource({
        "plane-strain, 4, 1.2, 0, false",
        "plane-strain, 4, 1.2, 0, true",
        "plane-stress, 3, 1.0666666667, 0.1, false",
        "plane-stress, 3, 1.0666666667, 0.1, true"
    })
    void aRelaxingBar(String section, double modulus, double loss, double eta, boolean certify) {
        Result result = Decaying.checked(model(
                BAR,
                RELAXING,
                "section=" + section,
                "materials.solid.loss_factor=" + eta,
                "solver.certify=" + certify));
        List<Complex> exact = DoubleStream.of(0.5 * PI, 1.5 * PI, 2.5 * PI)
                .mapToObj(k -> Decaying.newton(
                        s -> relaxed(modulus, loss, 0.2, s)
                                .times(new Complex(1, eta))
                                .times(k * k)
                                .plus(s.times(s)),
                        new Complex(0, 2 * k)))
                .toList();
        Decaying.assertClose(result, exact, 1e-5);
        assertThat(result.modes()).allMatch(mode -> mode.kind() == ModeKind.STRUCTURAL && mode.fluidShare() == 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoMaterialsWithTheirOwnTimes(boolean certify) {
        Model model = model(
                """
                regions:
                  - {name: root, material: solid, rectangle: [[0, 0], [1, 0.1]]}
                  - {name: tip, material: steel, rectangle: [[1, 0], [1.6, 0.1]]}
                boundaries:
                  - {name: top, type: roller, segment: [[0, 0.1], [1.6, 0.1]]}
                  - {name: bottom, type: roller, segment: [[0, 0], [1.6, 0]]}
                  - {name: foot, type: clamped, segment: [[0, 0], [0, 0.1]]}
                mesh: {size: 0.025}
                modes: {count: 4}
                """,
                RELAXING,
                "materials.steel={young: 3, poisson: 0, density: 2, relaxation: {young: 2, poisson: 0, time: 1.5}}",
                "solver.certify=" + certify);
        List<Complex> exact = Decaying.roots(4, 15, (s, share) -> {
            Complex root = sqrt(relaxed(4, 1.2 * share, 0.2, s));
            Complex tip = sqrt(relaxed(3, 2 * share, 1.5, s).times(0.5));
            return Column.clamped(s.times(root), s.over(root))
                    .against(Column.of(s.times(tip).times(2), s.over(tip).times(0.6), Complex.ZERO));
        });
        Decaying.assertClose(Decaying.checked(model), exact, 1e-5);
    }

    /** One loss factor throughout turns each iω into iω√(1 + iη), on any mesh; modes at 0 Hz are not listed. */
    @ParameterizedTest
    @CsvSource({
        "solid, pressure, false",
        "solid, pressure, true",
        "gas, pressure, false",
        "gas, pressure, true",
        "gas, displacement, false",
        "gas, displacement, true"
    })
    void aUniformLossFactorTurnsTheSpectrum(String material, String formulation, boolean certify) {
        String text = """
                regions: [{name: disc, material: %s, circle: {center: [0, 0], radius: 1}}]
                formulation: %s
                mesh: {size: 0.2}
                modes: {count: 6}
                """.formatted(material, formulation);
        List<Complex> exact = DoubleStream.of(Solving.hertz(model(text, "modes.count=9")))
                .filter(f -> f > 0)
                .limit(6)
                .mapToObj(f -> new Complex(0, 2 * PI * f).times(sqrt(new Complex(1, 0.3))))
                .toList();
        Model lossy = model(text, "materials." + material + ".loss_factor=0.3", "solver.certify=" + certify);
        Decaying.assertClose(Decaying.checked(lossy), exact, 1e-8);
    }

    /** The surface is a spring ρg, without loss, on a lossy column over a lining. */
    @ParameterizedTest
    @CsvSource({"pressure, false", "pressure, true", "displacement, false", "displacement, true"})
    void aFreeSurfaceTakesNoLoss(String formulation, boolean certify) {
        Model model = model(
                """
                regions: [{name: column, material: heavy, rectangle: [[0, 0], [0.02, 2]]}]
                boundaries:
                  - {name: top, type: free-surface, segment: [[0, 2], [0.02, 2]]}
                  - {name: bed, type: absorbing, alpha: 20, beta: 1, segment: [[0, 0], [0.02, 0]]}
                gravity: 4
                mesh: {grid: [1, 200]}
                modes: {count: 3}
                """, "materials.heavy.loss_factor=0.2", "formulation=" + formulation, "solver.certify=" + certify);
        List<Complex> exact = Decaying.roots(3, 12, (s, share) -> {
            Complex speed = sqrt(new Complex(4, 0.8 * share));
            return Column.of(
                            s.times(speed).times(3),
                            s.over(speed).times(2),
                            s.times(share).plus(20))
                    .against(new Column(Complex.real(12), Complex.ONE));
        });
        Decaying.assertClose(Decaying.checked(model), exact, 2e-4);
    }
}
