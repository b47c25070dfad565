package eigentone.samples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.ArnoldiSep;
import eigentone.eigensolvers.sep.ArnoldiSep.Outcome;
import eigentone.eigensolvers.sep.ArnoldiSep.Settings;
import eigentone.eigensolvers.sep.ArnoldiSep.Variant;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.fem.model.Formulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinedCavityTest {
    /** The first rows of the paper's Tables 2 and 4. */
    @ParameterizedTest
    @CsvSource({"DISPLACEMENT, 5148", "PRESSURE, 1813"})
    void theCoarsestMeshHasThePublishedSizeAndRestarts(Formulation formulation, int size) {
        SplitForm form = LinedCavity.ONE_WALL.form(formulation, 0);
        Outcome outcome = ArnoldiSep.solveAtShift(form, Variant.SEP2, true, Settings.PAPER, Monitor.NONE);
        assertThat(form.size()).isEqualTo(size);
        assertThat(outcome.work().restarts()).isEqualTo(2);
        assertThat(outcome.pairs()).hasSize(10).allSatisfy(pair -> {
            Complex exact = LinedCavity.exact(pair.value());
            assertThat(pair.value().minus(exact).abs()).isLessThan(3e-3 * exact.abs());
        });
    }
}
