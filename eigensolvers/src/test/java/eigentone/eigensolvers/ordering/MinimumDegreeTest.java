package eigentone.eigensolvers.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.Matrices;
import java.util.List;
import org.ejml.data.DMatrixSparseTriplet;
import org.junit.jupiter.api.Test;

class MinimumDegreeTest {
    /** The blocks are numbered from the root down, the order in which elimination would fill everything. */
    @Test
    void aNestedArrowheadIsEliminatedWithoutFill() {
        int block = 32;
        int n = 15 * block;
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, n * n / 2);
        long unfilled = 0;
        for (int node = 1; node <= 15; node++) {
            int rows = 0;
            for (int above = node; above > 0; above /= 2, rows += block) {
                for (int k = 0; k < block * block; k++) {
                    Matrices.link(entries, (node - 1) * block + k / block, (above - 1) * block + k % block, 1);
                }
            }
            unfilled += AssemblyTree.entries(block, rows);
        }
        AssemblyTree tree = NestedDissection.order(List.of(Matrices.sum(entries)), null, () -> {});
        assertThat(tree.entries()).isEqualTo(unfilled);
    }
}
