package eigentone.fem.analysis;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.mesh.generation.Refiner;
import org.junit.jupiter.api.Test;

class AdaptationTest {
    @Test
    void memoryEndsTheRefinementWithTheBestResult() {
        Model model = read(BOX, "mesh.accuracy=1e-7");
        Result result = Adaptation.solve(model, Execution.DEFAULT, 8_000_000);
        assertThat(result.succeeded()).isFalse();
        assertThat(result.modes()).hasSize(4);
        assertThat(result.unknowns()).isBetween(1500, 8_000_000 / 2300);
        assertThat(result.warnings()).singleElement().asString().contains("would not fit in memory");
    }

    @Test
    void theLastMeshsModesSaveStepsAndChangeNoFrequency() {
        MeshedModel coarse = Meshing.forSolving(read(BOX, "modes.count=10"), Execution.DEFAULT);
        MeshedModel fine = coarse.withMesh(
                Refiner.refine(coarse.mesh(), (triangle, generation, centroid) -> generation < 1, 10_000, () -> {}));
        WarmStart start = new WarmStart(
                coarse, Discretization.solve(coarse, 0, Execution.DEFAULT).modes());
        Result cold = Discretization.solve(fine, 0, Execution.DEFAULT);
        Result warm = Discretization.solve(fine, 0, Execution.DEFAULT, start, shares -> {});
        assertThat(warm.work().iterations()).isLessThan(cold.work().iterations());
        for (int k = 1; k < 10; k++) {
            assertThat(warm.modes().get(k).frequencyHz())
                    .isCloseTo(cold.modes().get(k).frequencyHz(), withinPercentage(1e-7));
        }
    }
}
