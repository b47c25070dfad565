package eigentone.eigensolvers.ldl;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.ordering.NestedDissection;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class IncompleteLdlTest {
    private static final Pencil PENCIL = CoupledGrids.chains(2, false, 0.6);
    private static final int SPLIT = PENCIL.split();
    private static final List<DMatrixSparseCSC> TERMS = List.of(
            Columns.only(PENCIL.a(), 0, SPLIT),
            Columns.only(PENCIL.a(), SPLIT, PENCIL.size()),
            Columns.only(PENCIL.b(), 0, SPLIT),
            Columns.only(PENCIL.b(), SPLIT, PENCIL.size()),
            PENCIL.coupling());
    private static final double[] QUASI_DEFINITE = {1, -2, 0.5, -1, 1};

    @Test
    void dropsLessAndSolvesBetterAsItsToleranceFalls() {
        int[] position = NestedDissection.order(TERMS, null, () -> {}).position();
        double[] x = new Random(1).doubles(PENCIL.size(), -1, 1).toArray();
        double[] load = new double[x.length];
        for (int j = 0; j < TERMS.size(); j++) {
            Columns.add(QUASI_DEFINITE[j], Columns.product(TERMS.get(j), x), load);
        }
        int entries = 0;
        for (double drop : new double[] {1e-1, 1e-2, 1e-3, 0}) {
            IncompleteLdl factor = new IncompleteLdl(TERMS, QUASI_DEFINITE, position, drop, () -> {});
            List<Block> block = Block.of(List.of(load));
            factor.solve(block.get(0));
            double[] error = Block.vectors(block, 1).get(0);
            Columns.add(-1, x, error);
            assertThat(Math.abs(error[Columns.largest(error)])).isLessThan(1e-13 + 20 * drop);
            assertThat(factor.entries()).isGreaterThan(entries);
            entries = factor.entries();
        }
    }
}
