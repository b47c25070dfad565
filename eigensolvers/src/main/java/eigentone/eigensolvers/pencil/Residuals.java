package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.FieldErrors;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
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
        List<Eigenpair> pairs = new ArrayList<>();
        for (int k = 0; k < values.length; k += WIDTH) {
            List<double[]> batch = vectors.subList(k, Math.min(k + WIDTH, values.length));
            Block x = pool.take();
            x.setColumns(batch);
            double[] lambda = Arrays.copyOfRange(values, k, k + WIDTH);
            double[][][] sums = sums(x, lambda);
            if (refine && step(lambda, sums[0], sums[1])) {
                sums = sums(x, lambda);
            }
            pool.release(x);
            pairs.addAll(pairs(lambda, batch, sums[0], sums[1]));
        }
        return pairs;
    }

    private List<Eigenpair> pairs(double[] lambda, List<double[]> vectors, double[][] first, double[][] second) {
        Eigenpair[] pairs = new Eigenpair[vectors.size()];
        Parallel.each(pairs.length, r -> pairs[r] = pair(lambda[r], vectors.get(r), first[r], second[r]));
        return List.of(pairs);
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

    /** For each field and vector. */
    private double[][][] sums(Block x, double[] lambda) {
        return new double[][][] {sums(x, lambda, 0, pencil.split()), sums(x, lambda, pencil.split(), pencil.size())};
    }

    private double[][] sums(Block x, double[] lambda, int first, int end) {
        double[][][] parts = new double[(end - first + Block.GRAIN - 1) / Block.GRAIN][WIDTH][SUMS];
        Parallel.ranges(end - first, Block.GRAIN, (from, to) -> {
            double[][] products = new double[3][Block.CACHED * WIDTH];
            for (int row = first + from; row < first + to; row += Block.CACHED) {
                int last = Math.min(row + Block.CACHED, first + to);
                Block.product(pencil.a(), x, row, last, products[0], 0);
                Block.product(pencil.b(), x, row, last, products[1], 0);
                Block.product(pencil.coupling(), x, row, last, products[2], 0);
                for (int r = 0; r < WIDTH; r++) {
                    Columns.add(
                            1, sumsOfVector(x.data(), products, r, lambda[r], row, last), parts[from / Block.GRAIN][r]);
                }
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

    /** {@code products} holds those rows of AX, BX and CX. */
    private double[] sumsOfVector(double[] x, double[][] products, int r, double lambda, int from, int to) {
        double[] ax = products[0];
        double[] bx = products[1];
        double[] cx = products[2];
        double couplingWeight = from < pencil.split() ? 1 : lambda;
        double scale = scaleAt(lambda);
        double residual = 0;
        double size = 0;
        double aEnergy = 0;
        double bEnergy = 0;
        double aOnDiagonal = 0;
        double defect = 0;
        for (int i = from; i < to; i++) {
            int k = (i - from) * WIDTH + r;
            double entry = x[i * WIDTH + r];
            double unit = aDiagonal[i] + scale * bDiagonal[i];
            double error = ax[k] - lambda * bx[k] + couplingWeight * cx[k];
            residual += error * error / unit;
            defect += entry * error;
            size += entry * entry * unit;
            aEnergy += entry * ax[k];
            bEnergy += entry * bx[k];
            aOnDiagonal += entry * entry * aDiagonal[i];
        }
        return new double[] {residual, size, aEnergy, bEnergy, aOnDiagonal, defect};
    }
}
