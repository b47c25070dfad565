package eigentone.eigensolvers;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Test matrices, and dense answers to compare with. */
public final class Matrices {
    private Matrices() {}

    /** The graph Laplacian of a grid, with the eigenvalues 4 sin²(iπ/2m) + 4 sin²(jπ/2n). */
    public static DMatrixSparseCSC grid(int m, int n) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(m * n, m * n, 8 * m * n);
        for (int v = 0; v < m * n; v++) {
            if (v % m > 0) {
                link(entries, v, v - 1, 1);
            }
            if (v >= m) {
                link(entries, v, v - m, 1);
            }
        }
        return sum(entries);
    }

    public static double[] gridEigenvalues(int m, int n) {
        return IntStream.range(0, m * n)
                .mapToDouble(v -> pathEigenvalue(v % m, m) + pathEigenvalue(v / m, n))
                .sorted()
                .toArray();
    }

    private static double pathEigenvalue(int k, int length) {
        return 4 * Math.pow(Math.sin(k * Math.PI / (2 * length)), 2);
    }

    public static double[] gridPoints(int m, int n) {
        return IntStream.range(0, 2 * m * n)
                .mapToDouble(k -> k % 2 == 0 ? k / 2 % m : k / 2 / m)
                .toArray();
    }

    /** Adds a spring between two unknowns. */
    public static void link(DMatrixSparseTriplet entries, int a, int b, double stiffness) {
        entries.addItem(a, a, stiffness);
        entries.addItem(b, b, stiffness);
        entries.addItem(a, b, -stiffness);
        entries.addItem(b, a, -stiffness);
    }

    public static DMatrixSparseCSC sum(DMatrixSparseTriplet entries) {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix;
    }

    /** Symmetric and indefinite, with a share of its diagonal zero or tiny. */
    public static DMatrixSparseCSC indefinite(int n, int perRow, double hollow, Random random) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, 2 * n * perRow + n);
        for (int i = 0; i < n; i++) {
            if (random.nextDouble() >= hollow) {
                entries.addItem(i, i, random.nextGaussian() * (random.nextInt(4) == 0 ? 1e-6 : 1));
            }
            for (int k = 0; k < perRow; k++) {
                int j = Math.floorMod(i + 1 + (k == 0 ? 0 : random.nextInt(k < 3 ? 12 : n)), n);
                double value = random.nextGaussian();
                entries.addItem(i, j, value);
                entries.addItem(j, i, value);
            }
        }
        return sum(entries);
    }

    public static DMatrixRMaj dense(DMatrixSparseCSC matrix) {
        return DConvertMatrixStruct.convert(matrix, (DMatrixRMaj) null);
    }

    /** The real parts, ascending. */
    public static double[] eigenvalues(DMatrixRMaj matrix, boolean symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, false, symmetric);
        if (!eigen.decompose(matrix.copy())) {
            throw new AssertionError("the dense eigensolver failed");
        }
        return IntStream.range(0, matrix.numRows)
                .mapToDouble(k -> eigen.getEigenvalue(k).real)
                .sorted()
                .toArray();
    }
}
