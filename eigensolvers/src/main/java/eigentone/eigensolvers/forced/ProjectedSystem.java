package eigentone.eigensolvers.forced;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.DenseSolve;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.OrthonormalBlocks;
import eigentone.eigensolvers.split.Term;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.ZMatrixRMaj;

/**
 * VᵀT(iω)V y = Vᵀf(iω), on a growing basis of {@link Moments}. V is real, so each term keeps its symmetry and its sign.
 *
 * <p>The residual on the full matrices is known at any frequency without a long vector: each row of f and of every AⱼV
 * is added, scaled and with a random sign, to one of a few hundred sums. That keeps the norm of any one combination
 * within some percent, and, unlike a Gram matrix, does not square the cancellation in it.
 */
final class ProjectedSystem {
    /** The dense solve at each frequency grows with the cube of this. */
    private static final int CAPACITY = 128;

    private static final int SUMS = 256;

    /**
     * The solution at one frequency.
     *
     * @param coordinates y, with real and imaginary parts interleaved
     * @param residual from the random sums
     */
    record Estimate(double omega, double[] coordinates, double residual) {}

    private final ForcedSystem system;
    private final List<Term> terms;
    private final List<Forcing> forcings;
    private final Moments moments;
    private final double[] scale;
    private final OrthonormalBlocks basis;
    private final Block x;
    private final Block r;

    /** For each row, the sum that it joins and its factor there. */
    private final int[] sumOfRow;

    private final double[] factorOfRow;

    /** VᵀAⱼV by rows, and the sums of AⱼV by columns. */
    private final double[][][] matrices;

    private final double[][][] matrixSums;

    /** Vᵀb and the sums of b, for each forcing. */
    private final double[][] loads;

    private final double[][] loadSums;

    /** The vectors on which the system has been projected. */
    private int size;

    ProjectedSystem(ForcedSystem system, double shift) {
        this.system = system;
        terms = system.form().terms();
        forcings = system.forcings();
        scale = system.scale(shift);
        moments = new Moments(system, shift, scale, CAPACITY);
        basis = moments.basis();
        x = new Block(scale.length);
        r = new Block(scale.length);
        matrices = new double[terms.size()][CAPACITY][CAPACITY];
        matrixSums = new double[terms.size()][CAPACITY][SUMS];
        loads = new double[forcings.size()][CAPACITY];
        loadSums = new double[forcings.size()][SUMS];
        sumOfRow = new int[scale.length];
        factorOfRow = new double[scale.length];
        SplittableRandom random = new SplittableRandom(system.factorizations());
        for (int i = 0; i < scale.length; i++) {
            sumOfRow[i] = random.nextInt(SUMS);
            factorOfRow[i] = (random.nextBoolean() ? 1 : -1) / Math.sqrt(scale[i]);
            for (int l = 0; l < forcings.size(); l++) {
                loadSums[l][sumOfRow[i]] += factorOfRow[i] * forcings.get(l).vector()[i];
            }
        }
    }

    int size() {
        return size;
    }

    /** Projects on one more block of vectors, and tells whether there was room and any was left. */
    boolean grow() {
        boolean more = size < CAPACITY && size % WIDTH == 0;
        if (!more) {
            return false;
        }
        while (more && basis.size() < size + WIDTH) {
            more = moments.step();
        }
        int first = size;
        size = Math.min(basis.size(), size + WIDTH);
        for (int j = 0; j < terms.size() && size > first; j++) {
            projectTerm(j, first);
        }
        for (int l = 0; l < forcings.size(); l++) {
            double[] load = forcings.get(l).vector();
            for (int i = 0; i < load.length; i++) {
                for (int k = first; k < size && load[i] != 0; k++) {
                    loads[l][k] += load[i] * basis.entry(i, k);
                }
            }
        }
        return size > first;
    }

    /** Extends a term's small matrices by the block that starts with one vector. */
    private void projectTerm(int j, int first) {
        double sign = terms.get(j).skew() ? -1 : 1;
        r.setProduct(terms.get(j).matrix(), basis.blocks().get(first / WIDTH));
        double[] products = r.dot(basis.blocks());
        double[] sums = new double[SUMS * WIDTH];
        double[] data = r.data();
        for (int i = 0; i < scale.length; i++) {
            for (int k = 0; k < WIDTH; k++) {
                sums[sumOfRow[i] * WIDTH + k] += factorOfRow[i] * data[i * WIDTH + k];
            }
        }
        for (int k = first; k < size; k++) {
            for (int i = 0; i <= k; i++) {
                matrices[j][k][i] = products[i * WIDTH + k - first];
                matrices[j][i][k] = sign * products[i * WIDTH + k - first];
            }
            for (int s = 0; s < SUMS; s++) {
                matrixSums[j][k][s] = sign * sums[s * WIDTH + k - first];
            }
        }
    }

    /** The residuals of up to four estimates, from the full matrices. */
    double[] exactResiduals(List<Estimate> estimates) {
        moments.expand(estimates.stream().map(Estimate::coordinates).toList(), x);
        return system.residual(estimates.stream().mapToDouble(Estimate::omega).toArray(), x, r, scale);
    }

    /** Several threads may ask at once. */
    Estimate at(double omega) {
        List<Complex> weights = system.form().weights(new Complex(0, omega));
        double[] y = solveSmall(omega, weights);
        double[][] sums = new double[2][SUMS];
        for (int l = 0; l < forcings.size(); l++) {
            add(forcings.get(l).weight(omega), loadSums[l], sums);
        }
        double load = Math.hypot(Moments.length(sums[0]), Moments.length(sums[1]));
        for (int j = 0; j < terms.size(); j++) {
            for (int k = 0; k < size; k++) {
                add(weights.get(j).times(new Complex(-y[2 * k], -y[2 * k + 1])), matrixSums[j][k], sums);
            }
        }
        return new Estimate(
                omega,
                y,
                system.measure(Math.hypot(Moments.length(sums[0]), Moments.length(sums[1])), load, Moments.length(y)));
    }

    private double[] solveSmall(double omega, List<Complex> weights) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
        ZMatrixRMaj load = new ZMatrixRMaj(size, 1);
        for (int j = 0; j < terms.size(); j++) {
            for (int i = 0; i < size; i++) {
                addInterleaved(weights.get(j), matrices[j][i], size, matrix.data, 2 * i * size);
            }
        }
        for (int l = 0; l < forcings.size(); l++) {
            addInterleaved(forcings.get(l).weight(omega), loads[l], size, load.data, 0);
        }
        try {
            return DenseSolve.solve(matrix, load).data;
        } catch (ArithmeticException singular) {
            // The residual of zero is the whole load, which sends this frequency to the full matrices.
            return new double[2 * size];
        }
    }

    /** Some rows of Vy. */
    Amplitudes rows(Estimate estimate, int[] rows) {
        double[] y = estimate.coordinates();
        double[] re = new double[rows.length];
        double[] im = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < y.length / 2; k++) {
                re[i] += basis.entry(rows[i], k) * y[2 * k];
                im[i] += basis.entry(rows[i], k) * y[2 * k + 1];
            }
        }
        return new Amplitudes(re, im, estimate.residual());
    }

    private static void addInterleaved(Complex weight, double[] real, int count, double[] sum, int at) {
        for (int k = 0; k < count; k++) {
            sum[at + 2 * k] += weight.re() * real[k];
            sum[at + 2 * k + 1] += weight.im() * real[k];
        }
    }

    private static void add(Complex weight, double[] real, double[][] planes) {
        Columns.add(weight.re(), real, planes[0]);
        Columns.add(weight.im(), real, planes[1]);
    }
}
