package eigentone.eigensolvers;

import eigentone.eigensolvers.pencil.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Two-field pencils of springs and masses, and their eigenvalues by EJML's dense unsymmetric solver. */
public final class CoupledGrids {
    private static final int WIDE = 7;
    private static final int HIGH = 8;

    private CoupledGrids() {}

    /** Equal copies of a chain that is coupled to the edge of a free grid. The chain may be free too. */
    public static Pencil chains(int copies, boolean held, double strength) {
        int chain = 2 * WIDE;
        int split = copies * chain;
        int n = split + copies * WIDE * HIGH;
        DMatrixSparseTriplet a = new DMatrixSparseTriplet(n, n, 9 * n);
        DMatrixSparseTriplet c = new DMatrixSparseTriplet(n, n, n);
        double[] mass = new double[n];
        List<double[]> nullSpace = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            Random random = new Random(1);
            int first = copy * chain;
            int second = split + copy * WIDE * HIGH;
            for (int i = 0; i < chain; i++) {
                mass[first + i] = 0.5 + random.nextDouble();
                if (i > 0) {
                    Matrices.link(a, first + i - 1, first + i, 1 + random.nextDouble());
                }
                couple(c, first + i, second + i / 2, strength);
            }
            if (held) {
                a.addItem(first, first, 1);
            } else {
                nullSpace.add(constant(n, first, chain));
            }
            addGrid(a, second, mass);
            nullSpace.add(constant(n, second, WIDE * HIGH));
        }
        return new Pencil(Matrices.sum(a), CommonOps_DSCC.diag(mass), Matrices.sum(c), split, nullSpace, null);
    }

    /** Oscillators of unit mass, each pushing between two neighbours of a free grid. */
    public static Pencil oscillators(double strength, double... stiffness) {
        int split = stiffness.length;
        int n = split + WIDE * HIGH;
        DMatrixSparseTriplet a = new DMatrixSparseTriplet(n, n, 9 * n);
        DMatrixSparseTriplet c = new DMatrixSparseTriplet(n, n, n);
        double[] mass = new double[n];
        for (int i = 0; i < split; i++) {
            a.addItem(i, i, stiffness[i]);
            mass[i] = 1;
            couple(c, i, split + 8 * i, strength);
            couple(c, i, split + 8 * i + 1, -strength);
        }
        addGrid(a, split, mass);
        List<double[]> nullSpace = List.of(constant(n, split, WIDE * HIGH));
        return new Pencil(Matrices.sum(a), CommonOps_DSCC.diag(mass), Matrices.sum(c), split, nullSpace, null);
    }

    private static void addGrid(DMatrixSparseTriplet a, int first, double[] mass) {
        DMatrixSparseCSC grid = Matrices.grid(WIDE, HIGH);
        grid.createCoordinateIterator()
                .forEachRemaining(entry -> a.addItem(first + entry.row, first + entry.col, entry.value));
        Arrays.fill(mass, first, first + WIDE * HIGH, 1);
    }

    private static void couple(DMatrixSparseTriplet c, int i, int j, double value) {
        c.addItem(i, j, value);
        c.addItem(j, i, value);
    }

    private static double[] constant(int n, int first, int length) {
        double[] vector = new double[n];
        Arrays.fill(vector, first, first + length, 1);
        return vector;
    }

    /** K and M. */
    public static DMatrixRMaj[] unsymmetric(Pencil pencil) {
        DMatrixRMaj k = Matrices.dense(pencil.a());
        DMatrixRMaj m = Matrices.dense(pencil.b());
        for (int i = 0; i < pencil.split(); i++) {
            for (int j = pencil.split(); j < pencil.size(); j++) {
                k.set(i, j, pencil.coupling().get(i, j));
                m.set(j, i, -pencil.coupling().get(i, j));
            }
        }
        return new DMatrixRMaj[] {k, m};
    }

    /** Ascending. */
    public static double[] eigenvalues(Pencil pencil) {
        DMatrixRMaj[] both = unsymmetric(pencil);
        DMatrixRMaj quotient = both[0].createLike();
        CommonOps_DDRM.solve(both[1], both[0], quotient);
        return Matrices.eigenvalues(quotient, false);
    }
}
