package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.hertz;
import static eigentone.samples.Solving.lowest;
import static eigentone.samples.Solving.model;
import static eigentone.samples.Solving.overPairs;
import static eigentone.samples.Solving.proved;
import static eigentone.samples.Solving.sample;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptivityTest {
    /** The root of the L-shape's first Neumann eigenvalue, by Dauge's benchmark value. */
    private static final double L_SHAPE = Math.sqrt(1.47562182408);

    private static final String SQUARE = "regions: [{material: gas, rectangle: [[0, 0], [1, 1]]}]\n";

    private static Result lShape(String mesh) {
        return proved(sample("l-shaped-cavity", "modes={count: 2}", "mesh={" + mesh + "}"));
    }

    private static List<Refinement.Step> steps(Result result) {
        return result.details().refinement().orElseThrow().steps();
    }

    /** The exponent r in error ∝ unknowns⁻ʳ. */
    private static double rate(Result coarse, Result fine) {
        Function<Result, Double> error = result -> hertz(result)[1] / L_SHAPE - 1;
        return Math.log(error.apply(coarse) / error.apply(fine))
                / Math.log((double) fine.unknowns() / coarse.unknowns());
    }

    @Test
    void onTheLShapeOnlyAdaptiveMeshesConvergeAtTheOptimalRate() {
        Result coarse = lShape("size: 0.5, accuracy: 1e-4");
        Result fine = lShape("size: 0.5, accuracy: 3e-7");
        assertClose(hertz(coarse), new double[] {0, L_SHAPE}, 1e-4);
        assertClose(hertz(fine), new double[] {0, L_SHAPE}, 3e-7);
        assertThat(rate(coarse, fine)).isBetween(1.8, 2.3);
        assertThat(rate(lShape("size: 0.2"), lShape("size: 0.05"))).isBetween(0.55, 0.8);
        assertThat(steps(fine)).hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void curvesStayTrueAndEqualFrequenciesAreRefinedTogether() {
        Result result = proved(model(
                "regions: [{material: gas, circle: {center: [0, 0], radius: 1}}]",
                "mesh={size: 1, accuracy: 3e-6}",
                "modes={count: 2}"));
        assertClose(hertz(result), lowest(2, Solving.discWaveNumbers()), 3e-6);
        assertThat(steps(result)).hasSizeGreaterThan(1);
        assertThat(result.succeeded()).isTrue();
        assertThat(result.meshed().model().modes()).isEqualTo(new ModeRequest.Lowest(2));
    }

    @Test
    void aCountThatEndsAmongEqualFrequenciesIsProvedToTheirEnd() {
        Result result = proved(model(SQUARE, "mesh={size: 0.2, accuracy: 1e-6}", "modes={count: 2}"));
        assertThat(result.modes()).hasSize(2);
        assertThat(result.completeness().found()).isEqualTo(3);
    }

    @Test
    void aModeThatEntersTheBandIsFound() {
        String band = "modes={range_hz: [0.1, " + 1.0002 * L_SHAPE + "]}";
        assertThat(hertz(sample("l-shaped-cavity", band, "mesh={size: 0.5}"))).isEmpty();
        Result result = proved(sample("l-shaped-cavity", band, "mesh={size: 0.5, accuracy: 1e-4}"));
        assertThat(steps(result).get(0).frequenciesHz()).isEmpty();
        assertClose(hertz(result), new double[] {L_SHAPE}, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh={size: 10, accuracy: 1e-3}           | formulation=pressure
            mesh={size: 10, accuracy: 3e-3, order: 1} | formulation=pressure
            mesh={grid: [1, 1], accuracy: 3e-3}       | formulation=displacement
            """)
    void twoTrianglesGrowIntoAMeshThatHasTheModes(String mesh, String formulation) {
        Result result = proved(model(SQUARE, mesh, formulation, "modes={near_hz: 1.1, count: 2}"));
        double target = result.details().refinement().orElseThrow().target();
        assertClose(hertz(result), new double[] {Math.sqrt(5) / 2, Math.sqrt(5) / 2}, target);
    }

    @Test
    void rayleighIterationKeepsItsModesPlaceInTheSpectrum() {
        Result result = ModalAnalysis.solve(sample(
                "l-shaped-cavity",
                "mesh={size: 0.5, accuracy: 1e-3}",
                "modes={near_hz: 1.2, count: 1}",
                "solver.method=rayleigh-iteration"));
        assertClose(hertz(result), new double[] {L_SHAPE}, 1e-3);
        assertThat(result.modes().get(0).number()).isEqualTo(2);
    }

    @Test
    void aMeshWithTooFewUnknownsIsRefined() {
        Result result = proved(model(SQUARE, "mesh={grid: [1, 1], accuracy: 0.01}", "modes={count: 11}"));
        assertClose(hertz(result), lowest(11, overPairs(0, (m, n) -> Math.PI * Math.hypot(m, n))), 0.01);
    }

    /** The neck decides the lowest mode, and the mesh that follows from the geometry alone misses it by 0.4 %. */
    @Test
    void aModelWithoutAMeshKeyGetsATenthOfAPerCent() {
        String rooms = """
                regions:
                  - {material: air, rectangle: [[0, 0], [1, 1]]}
                  - {material: air, rectangle: [[1, 0.5], [1.002, 0.505]]}
                  - {material: air, rectangle: [[1.002, 0], [1.5, 1]]}
                modes: {count: 2}
                """;
        double[] exact = hertz(model(rooms, "mesh={size: 0.3, accuracy: 2e-5}"));
        assertClose(hertz(model(rooms)), exact, 1e-3);
        assertThat(hertz(model(rooms, "solver.estimate_error=false"))[1] / exact[1])
                .isGreaterThan(1.001);
    }

    @ParameterizedTest
    @CsvSource({"max_steps: 2, mesh.max_steps", "max_unknowns: 700, mesh.max_unknowns"})
    void aLimitLeavesTheBestResultAndSaysSo(String limit, String named) {
        Result result = lShape("size: 1, accuracy: 1e-8, " + limit);
        assertThat(result.succeeded()).isFalse();
        assertThat(result.unknowns()).isBetween(100, 700);
        assertThat(result.warnings()).singleElement().asString().contains("was not reached", named);
        assertClose(
                hertz(result),
                new double[] {0, L_SHAPE},
                2 * result.modes().get(1).errorEstimate().orElseThrow());
    }

    @Test
    void aMeshTooCoarseForTheBandDrawsAWarningThatNamesTheFix() {
        String band = "modes={range_hz: [0, 2]}";
        assertThat(proved(model(SQUARE, band, "mesh={size: 0.1}")).warnings()).isEmpty();
        for (boolean estimate : new boolean[] {true, false}) {
            assertThat(proved(model(SQUARE, band, "mesh={size: 0.3}", "solver.estimate_error=" + estimate))
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("too coarse", "mesh.accuracy", "below 0.17 m");
        }
    }
}
