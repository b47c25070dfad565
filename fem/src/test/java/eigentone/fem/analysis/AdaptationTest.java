package eigentone.fem.analysis;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.mesh.generation.Refiner;
import eigentone.mesh.geometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptationTest {
    @Test
    void memoryEndsTheRefinementWithTheBestResult() {
        Model model = read(BOX, "mesh.accuracy=1e-7");
        Result result = Adaptation.solve(model, Execution.DEFAULT, 8_000_000);
        assertThat(result.succeeded()).isFalse();
        assertThat(result.modes()).hasSize(4);
        // No measured solve has done with less than 1,700 bytes for an unknown.
        assertThat(result.unknowns()).isBetween(1500, 8_000_000 / 1700);
        assertThat(result.warnings()).singleElement().asString().contains("would not fit in memory");
    }

    /**
     * Rounding moves the null vectors of the tiniest triangles farthest from zero, where they must not hold up the
     * search.
     */
    @Test
    void theDisplacementFormulationIsCountedOnAStronglyGradedMesh() {
        MeshedModel even =
                Meshing.forSolving(read(POOL, "formulation=displacement", "modes={count: 2}"), Execution.DEFAULT);
        Point focus = new Point(0.7, 0.4);
        MeshedModel graded = even.withMesh(Refiner.refine(
                even.mesh(),
                (triangle, generation, centroid) ->
                        generation < 38 && centroid.distance(focus) < 1.5 * Math.pow(0.5, generation / 2.0),
                50_000,
                () -> {}));
        Result result = Discretization.solve(graded, 0, Execution.DEFAULT);
        assertThat(result.succeeded()).isTrue();
        assertThat(result.work().iterations()).isLessThanOrEqualTo(36);
        assertThat(result.modes().get(0).frequencyHz()).isCloseTo(1500 / 4.0, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solver.method=lanczos",
                "solver.method=nonlinear-arnoldi",
                "solver.method=jacobi-davidson",
                "solver.method=rayleigh-iteration;modes={near_hz: 200, count: 1}",
                "solver.method=nonlinear-arnoldi;materials.steel.loss_factor=0.02"
            })
    void theLastMeshsModesSaveStepsAndChangeNoFrequency(String settings) {
        MeshedModel coarse = Meshing.forSolving(
                read(BOX, ("modes.count=6;mesh.size=0.15;" + settings).split(";")), Execution.DEFAULT);
        MeshedModel fine = coarse.withMesh(Refiner.refine(
                coarse.mesh(),
                (triangle, generation, centroid) -> generation < 1 && centroid.y() > 1.05,
                10_000,
                () -> {}));
        WarmStart start = new WarmStart(
                coarse, Discretization.solve(coarse, 0, Execution.DEFAULT).modes());
        Result cold = Discretization.solve(fine, 0, Execution.DEFAULT);
        Result warm = Discretization.solve(fine, 0, Execution.DEFAULT, start, shares -> {});
        assertThat(warm.work().iterations()).isLessThan(cold.work().iterations());
        assertThat(warm.succeeded()).isTrue();
        for (int k = 0; k < cold.modes().size(); k++) {
            assertThat(warm.modes().get(k).frequencyHz())
                    .isCloseTo(cold.modes().get(k).frequencyHz(), withinPercentage(1e-7));
        }
    }
}
