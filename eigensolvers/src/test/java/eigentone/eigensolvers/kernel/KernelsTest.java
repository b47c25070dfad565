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
    void vectorKernelsAgreeWithPlainLoops(@ForAll @IntRange(max = 40) int rows, @ForAll long seed) throws Exception {
        Random random = new Random(seed);
        double[] a = random.doubles(400).toArray();
        double[] b = random.doubles(400).toArray();
        int[] index = random.ints(rows + 2, 0, 45).toArray();
        DMatrixSparseCSC sparse = Matrices.indefinite(45, 3, 0.5, random);
        List<BiConsumer<Kernels, double[]>> calls = List.of(
                (kernels, out) -> kernels.subtractGram(a, 3, b, 5, rows, out, 7),
                (kernels, out) -> kernels.subtractProduct(a, 3, rows, b, 5, out, 7),
                (kernels, out) -> kernels.subtractRows(b, 11, a, 3, rows, b, 5, out, 7),
                (kernels, out) -> kernels.scaleRows(a, 3, rows, b, 5, out, 7),
                (kernels, out) -> kernels.addTurned(a, 3, rows, 0.7, out, 7),
                (kernels, out) -> kernels.gather(a, index, 2, rows, out, 7),
                (kernels, out) -> kernels.scatterAdd(a, 3, index, 2, rows, out),
                (kernels, out) -> kernels.addSparseProduct(
                        sparse.col_idx, sparse.nz_rows, sparse.nz_values, 2, 2 + rows, a, out, 7));
        for (BiConsumer<Kernels, double[]> call : calls) {
            double[] before = random.doubles(400).toArray();
            double[] plain = before.clone();
            call.accept(new PlainKernels(), plain);
            for (Kernels kernels : List.of(kernels("PairKernels"), kernels("WideKernels"))) {
                double[] vector = before.clone();
                call.accept(kernels, vector);
                assertThat(vector).containsExactly(plain, within(1e-13));
            }
        }
    }

    private static Kernels kernels(String name) throws ReflectiveOperationException {
        return KernelLoader.named(name).getDeclaredConstructor().newInstance();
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
