package eigentone.eigensolvers.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void theVectorKernelsAreTheDefault() {
        assertThat(Kernels.fastest().vectorized()).isTrue();
    }

    @Property(tries = 40, seed = "1")
    void vectorKernelsAgreeWithPlainLoops(@ForAll @IntRange(max = 40) int rows, @ForAll long seed) {
        Random random = new Random(seed);
        double[] a = random.doubles(400).toArray();
        double[] b = random.doubles(400).toArray();
        int[] index = random.ints(rows, 0, 45).toArray();
        DMatrixSparseCSC sparse = Matrices.indefinite(45, 3, 0.5, random);
        List<BiConsumer<Kernels, double[]>> calls = List.of(
                (kernels, out) -> kernels.subtractGram(a, 3, b, 5, rows, out, 7),
                (kernels, out) -> kernels.subtractProduct(a, 3, rows, b, 5, out, 7),
                (kernels, out) -> kernels.subtractRows(b, 11, a, 3, rows, b, 5, out, 7),
                (kernels, out) -> kernels.solveLower(a, 3, out, 7),
                (kernels, out) -> kernels.solveUpper(a, 3, out, 7),
                (kernels, out) -> kernels.gather(a, index, rows, out),
                (kernels, out) -> kernels.scatterAdd(a, 3, index, out),
                (kernels, out) ->
                        kernels.sparseProduct(sparse.col_idx, sparse.nz_rows, sparse.nz_values, 2, 2 + rows, a, out));
        for (BiConsumer<Kernels, double[]> call : calls) {
            double[] plain = random.doubles(400).toArray();
            double[] vector = plain.clone();
            call.accept(new PlainKernels(), plain);
            call.accept(Kernels.fastest(), vector);
            assertThat(vector).containsExactly(plain, within(1e-13));
        }
    }

    @Test
    void blockProductsAgreeWithDenseOnes() {
        int n = Block.GRAIN + 301;
        Random random = new Random(2);
        List<double[]> vectors = new ArrayList<>();
        for (int k = 0; k < 16; k++) {
            vectors.add(random.doubles(n, -1, 1).toArray());
        }
        DMatrixRMaj v = CommonOps_DDRM.transpose(new DMatrixRMaj(vectors.toArray(new double[0][])), null);
        DMatrixRMaj x = CommonOps_DDRM.extract(v, 0, n, 8, 16);
        List<Block> blocks = Block.of(vectors);

        double[] c = blocks.get(1).dot(blocks);
        assertThat(c).containsExactly(CommonOps_DDRM.multTransA(v, x, null).data, within(1e-10));
        Block.combine(blocks, new double[][] {c});
        assertThat(blocks.get(0).data())
                .containsExactly(CommonOps_DDRM.mult(v, DMatrixRMaj.wrap(16, 8, c), null).data, within(1e-10));
    }
}
