package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.FieldErrors;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures approximate eigenpairs on the full matrices. The residual is that of the symmetric form S(λ) of {@link
 * ShiftedPencil}, as {@link FieldErrors} defines it.
 */
public final class Residuals {
    // The sums over one field's rows, for each vector.
    private static final int RESIDUAL = 0;
    private static final int SIZE = 1;
    private static final int A_ENERGY = 2;
    private static final int B_ENERGY = 3;
    private static final int A_DIAGONAL = 4;
    private static final int DEFECT = 5;
    private static final int SUMS = 6;

    /** A smaller share of an eigenvalue is not worth a correction. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Pencil pencil;
    private final double[] aDiagonal;
    private final double[] bDiagonal;
    private final double typicalEigenvalue;

    public Residuals(Pencil pencil) {
        this.pencil = pencil;
        aDiagonal = Columns.diagonal(pencil.a());
        bDiagonal = Columns.diagonal(pencil.b());
        double sum = 0;
        for (int i = 0; i < aDiagonal.length; i++) {
            sum += aDiagonal[i] > 0 ? bDiagonal[i] / aDiagonal[i] : 0;
        }
        typicalEigenvalue = sum > 0 ? 1 / sum : 1;
    }

    double[] aDiagonal() {
        return aDiagonal;
    }

    double[] bDiagonal() {
        return bDiagonal;
    }

    /** 1/Σ(bᵢᵢ/aᵢᵢ): by Weyl's law about the spacing of a plane problem's eigenvalues. Only its order matters. */
    public double typicalEigenvalue() {
        return typicalEigenvalue;
    }

    /** Makes eigenpairs of approximate values and right vectors of any length, which it takes over and normalizes. */
    public List<Eigenpair> measure(double[] values, List<double[]> vectors, BlockPool pool) {
        return measure(values, vectors, pool, false);
    }

    /**
     * The same after a Newton step on xᵀS(λ)x = 0, where that stands out from rounding. The solves of a Krylov method
     * err in proportion to their softest mode, and its Ritz values with them; the step squares that error.
     */
    List<Eigenpair> refine(double[] values, List<double[]> vectors, BlockPool pool) {
        return measure(values, vectors, pool, true);
    }

    private List<Eigenpair> measure(double[] values, List<double[]> vectors, BlockPool pool, boolean refine) {
        List<Block> work = List.of(pool.take(), pool.take(), pool.take(), pool.take());
        List<Eigenpair> pairs = new ArrayList<>();
        for (int k = 0; k < values.length; k += WIDTH) {
            int count = Math.min(WIDTH, values.length - k);
            Block x = work.get(0);
            x.setColumns(vectors.subList(k, k + count));
            work.get(1).setProduct(pencil.a(), x);
            work.get(2).setProduct(pencil.b(), x);
            work.get(3).setProduct(pencil.coupling(), x);
            double[] lambda = new double[WIDTH];
            System.arraycopy(values, k, lambda, 0, count);
            double[][] first = sums(work, lambda, 0, pencil.split());
            double[][] second = sums(work, lambda, pencil.split(), pencil.size());
            if (refine && step(lambda, first, second)) {
                first = sums(work, lambda, 0, pencil.split());
                second = sums(work, lambda, pencil.split(), pencil.size());
            }
            for (int r = 0; r < count; r++) {
                pairs.add(pair(lambda[r], vectors.get(k + r), first[r], second[r]));
            }
        }
        work.forEach(pool::release);
        return pairs;
    }

    /** Tells whether it moved any value. */
    private static boolean step(double[] lambda, double[][] first, double[][] second) {
        boolean moved = false;
        for (int r = 0; r < WIDTH; r++) {
            double energy = energy(lambda[r], first[r], second[r]);
            double step = (first[r][DEFECT] + second[r][DEFECT] / lambda[r]) / energy;
            double noise = Math.max(2 * rounding(lambda[r], first[r], second[r]) / energy, NEGLIGIBLE * lambda[r]);
            if (Math.abs(step) > noise && Math.abs(step) < lambda[r] / 2) {
                lambda[r] += step;
                moved = true;
            }
        }
        return moved;
    }

    /** The first of the two energies is λ times the second, and x₁ᵀA₁x₁ is the term that rounding harms most. */
    private static double energy(double lambda, double[] first, double[] second) {
        return first[B_ENERGY] + second[A_ENERGY] / (lambda * lambda);
    }

    private static double rounding(double lambda, double[] first, double[] second) {
        return Math.ulp(1.0) * (first[A_DIAGONAL] + second[A_DIAGONAL] / Math.abs(lambda));
    }

    private Eigenpair pair(double lambda, double[] vector, double[] first, double[] second) {
        // S has the second field's rows divided by λ.
        double divisor = scaleAt(lambda);
        double residual =
                FieldErrors.larger(first[RESIDUAL], first[SIZE], second[RESIDUAL] / divisor, second[SIZE] / divisor);
        if (lambda == 0) {
            return new Eigenpair(0, vector, residual, 0, second[SIZE] > 0 ? 1 : 0);
        }
        double energy = energy(lambda, first, second);
        double roundoff = rounding(lambda, first, second) / energy;
        double share = (second[B_ENERGY] / divisor + second[A_ENERGY] / (lambda * lambda)) / (2 * energy);
        double scale = 1 / Math.sqrt(energy);
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= scale;
        }
        return new Eigenpair(lambda, vector, residual, roundoff, Math.max(0, Math.min(1, share)));
    }

    private double scaleAt(double lambda) {
        return lambda == 0 ? typicalEigenvalue : Math.abs(lambda);
    }

    private double[][] sums(List<Block> work, double[] lambda, int first, int end) {
        double[][][] parts = new double[(end - first + Block.GRAIN - 1) / Block.GRAIN][WIDTH][];
        Parallel.ranges(end - first, Block.GRAIN, (from, to) -> {
            for (int r = 0; r < WIDTH; r++) {
                parts[from / Block.GRAIN][r] = sumsOfVector(work, r, lambda[r], first + from, first + to);
            }
        });
        double[][] sums = new double[WIDTH][SUMS];
        for (double[][] part : parts) {
            for (int r = 0; r < WIDTH; r++) {
                Columns.add(1, part[r], sums[r]);
            }
        }
        return sums;
    }

    private double[] sumsOfVector(List<Block> work, int r, double lambda, int from, int to) {
        double[] x = work.get(0).data();
        double[] ax = work.get(1).data();
        double[] bx = work.get(2).data();
        double[] cx = work.get(3).data();
        double couplingWeight = from < pencil.split() ? 1 : lambda;
        double scale = scaleAt(lambda);
        double residual = 0;
        double size = 0;
        double aEnergy = 0;
        double bEnergy = 0;
        double aOnDiagonal = 0;
        double defect = 0;
        for (int i = from; i < to; i++) {
            int k = i * WIDTH + r;
            double unit = aDiagonal[i] + scale * bDiagonal[i];
            double error = ax[k] - lambda * bx[k] + couplingWeight * cx[k];
            residual += error * error / unit;
            defect += x[k] * error;
            size += x[k] * x[k] * unit;
            aEnergy += x[k] * ax[k];
            bEnergy += x[k] * bx[k];
            aOnDiagonal += x[k] * x[k] * aDiagonal[i];
        }
        return new double[] {residual, size, aEnergy, bEnergy, aOnDiagonal, defect};
    }
}
