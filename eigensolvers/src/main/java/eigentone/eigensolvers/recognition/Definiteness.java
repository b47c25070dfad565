package eigentone.eigensolvers.recognition;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.pencil.Products;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** The eigenvalues near 0 of a symmetric matrix that is scaled to a unit diagonal, which takes out all units. */
final class Definiteness {
    private static final int INVERSE_ITERATIONS = 8;

    private final double[] units;
    private final SparseLdl ldl;

    Definiteness(DMatrixSparseCSC matrix, Runnable checkpoint) {
        units = Sparse.units(matrix);
        ldl = new SparseLdl(List.of(matrix, CommonOps_DSCC.diag(units)), null, checkpoint);
    }

    /** How many eigenvalues lie below a value. */
    int below(double value) {
        return ldl.inertia(new double[] {1, -value}).negative();
    }

    /** A basis of the eigenvectors of the {@code count} values within a tolerance of 0, by inverse iteration. */
    List<double[]> nullSpace(int count, double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> vectors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            vectors.add(random.doubles(units.length, -1, 1).toArray());
        }
        if (count == 0) {
            return vectors;
        }
        double[] roots = Arrays.stream(units).map(Math::sqrt).toArray();
        LdlFactor factor = ldl.factor(new double[] {1, 2 * tolerance}, null);
        for (int step = 0; step < INVERSE_ITERATIONS; step++) {
            vectors.forEach(x -> Arrays.setAll(x, i -> roots[i] * x[i]));
            List<Block> blocks = Block.of(vectors);
            blocks.forEach(factor::solve);
            vectors = Block.vectors(blocks, count);
            vectors.forEach(x -> Arrays.setAll(x, i -> roots[i] * x[i]));
            orthonormalize(vectors);
        }
        vectors.forEach(x -> Arrays.setAll(x, i -> x[i] / roots[i]));
        return vectors;
    }

    private static void orthonormalize(List<double[]> vectors) {
        for (int k = 0; k < vectors.size(); k++) {
            double[] x = vectors.get(k);
            for (double[] other : vectors.subList(0, k)) {
                Columns.add(-Products.dot(other, x), other, x);
            }
            double length = Math.sqrt(Products.dot(x, x));
            Arrays.setAll(x, i -> x[i] / length);
        }
    }
}
