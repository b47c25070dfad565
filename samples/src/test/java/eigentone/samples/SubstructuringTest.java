package eigentone.samples;

import static eigentone.samples.Solving.sample;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.result.Completeness.Status;
import eigentone.fem.result.Result;
import eigentone.samples.validation.ModeErrors;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method {@code amls} against the default solver, on the same mesh. */
class SubstructuringTest {
    private static final String FREE_AND_LOSSY = "materials.alloy.loss_factor=0.1;boundaries=[]";

    @ParameterizedTest
    @CsvSource({
        "steel-box-water, 0.12, modes={count: 8}, PROVED",
        "sloshing-basin, 0.3, 'modes={near_hz: 1, count: 3}', PROVED",
        "rotating-wheel, 0.06, 'modes={range_hz: [150, 300]}', PROVED",
        "viscoelastic-clamp, 0.1, modes={count: 3};" + FREE_AND_LOSSY + ", CHECKED",
        "damped-cavity, 0.15, 'modes={range_hz: [0, 300]}', CHECKED"
    })
    void approximatesAndThenRefines(String name, double size, String settings, Status refinedStatus) {
        String mesh = "mesh={size: " + size + "};" + settings;
        Result exact = solve(name, mesh);
        Result cheap = solve(name, mesh + ";solver.method=amls");
        assertThat(cheap.method()).isEqualTo("amls");
        assertThat(cheap.completeness().status()).isEqualTo(Status.APPROXIMATE);
        assertThat(cheap.details().reduction().orElseThrow().unknowns()).isLessThan(cheap.unknowns());
        assertThat(ModeErrors.worst(cheap, exact)).isLessThan(0.01);

        Result refined = solve(name, mesh + ";solver.method=amls;solver.tolerance=1e-9");
        assertThat(refined.completeness().status()).isEqualTo(refinedStatus);
        assertThat(refined.modes()).allMatch(mode -> mode.residual() <= 1e-9);
        assertThat(ModeErrors.worst(refined, exact)).isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"viscoelastic-clamp, 0.12", "rotating-wheel, 0.09", "damped-cavity, 0.2"})
    void aNonlinearProblemIsExactWithNothingTruncated(String name, double size) {
        String mesh = "mesh={size: " + size + ", order: 1};modes={count: 4}";
        Result exact = solve(name, mesh);
        for (String projection : List.of("substructure-modes", "ritz-vectors")) {
            Result whole =
                    solve(name, mesh + ";solver.method=amls;solver.cutoff_hz=1e9;solver.projection=" + projection);
            assertThat(ModeErrors.worst(whole, exact)).isLessThan(1e-7);
        }
    }

    @Test
    void enrichmentRepairsTheTubeBundle() {
        String mesh = "mesh={size: 0.5, order: 1};modes={count: 18}";
        String apart = mesh + ";solver.method=amls;solver.coupling=false;solver.cutoff_hz=1";
        Result exact = solve("tube-bundle", mesh);
        Result plain = solve("tube-bundle", apart + ";solver.enrichment=false");
        assertThat(ModeErrors.worst(plain, exact)).isGreaterThan(0.02);
        assertThat(plain.warnings()).anyMatch(warning -> warning.contains("more than 1 %"));
        assertThat(ModeErrors.worst(solve("tube-bundle", apart), exact)).isLessThan(0.01);
    }

    private static Result solve(String name, String settings) {
        List<String> all = new ArrayList<>(List.of(settings.split(";")));
        all.add("solver.estimate_error=false");
        return ModalAnalysis.solve(sample(name, all.toArray(String[]::new)));
    }
}
