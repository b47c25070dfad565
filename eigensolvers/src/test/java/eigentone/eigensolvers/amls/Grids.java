package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixSparseTriplet;

/** Pencils of two square nets of random springs and masses, each held or loose. */
final class Grids {
    private Grids() {}

    /** With two fields, the nets are coupled along an edge: with weights that cancel, or that join the null vectors. */
    static Pencil random(int side, boolean twoFields, Random random) {
        int half = side * side;
        int n = 2 * half;
        DMatrixSparseTriplet a = new DMatrixSparseTriplet(n, n, 9 * n);
        DMatrixSparseTriplet b = new DMatrixSparseTriplet(n, n, 9 * n);
        DMatrixSparseTriplet coupling = new DMatrixSparseTriplet(n, n, 2 * side);
        List<double[]> nullSpace = new ArrayList<>();
        for (int first = 0; first < n; first += half) {
            for (int i = first; i < first + half; i++) {
                b.addItem(i, i, 0.5 + random.nextDouble());
                for (int other : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
                    if (other >= first) {
                        Matrices.link(a, other, i, 0.5 + random.nextDouble());
                        b.addItem(other, i, 0.1);
                        b.addItem(i, other, 0.1);
                    }
                }
            }
            if (random.nextBoolean()) {
                a.addItem(first, first, 1);
            } else {
                double[] constant = new double[n];
                Arrays.fill(constant, first, first + half, 1);
                nullSpace.add(constant);
            }
        }
        boolean cancels = random.nextBoolean();
        for (int k = 0; twoFields && k < side / 2 * 2; k++) {
            double weight = cancels && k >= side / 2 ? -1 : 1;
            coupling.addItem(half - side + k, half + k, weight);
            coupling.addItem(half + k, half - side + k, weight);
        }
        return new Pencil(
                Matrices.sum(a), Matrices.sum(b), Matrices.sum(coupling), twoFields ? half : n, nullSpace, null);
    }
}
