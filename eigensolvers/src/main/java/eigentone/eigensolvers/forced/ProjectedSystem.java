package eigentone.eigensolvers.forced;

import static eigentone.eigensolvers.forced.ForcedSystem.LANES;
import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.DenseSolve;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.OrthonormalBlocks;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.ZMatrixRMaj;

/**
 * VᵀT(iω)V y = Vᵀf(iω), on a basis that grows by T(iσ)⁻¹(f − TVy) from one factorization. For a linear pencil that is
 * the Krylov space of the shift σ. V is real, so each term keeps its symmetry and its sign.
 *
 * <p>The residual on the full matrices is known at any frequency without a long vector: each row of f and of every AⱼV
 * is added, scaled and with a random sign, to one of a few hundred sums. That keeps the norm of any one combination
 * within some percent, and, unlike a Gram matrix, does not square the cancellation in it.
 */
final class ProjectedSystem {
    /** The dense solve at each frequency grows with the cube of this. */
    private static final int CAPACITY = 128;

    private static final int SUMS = 256;

    /** A real or imaginary part is left out if the others give all but this share of what its vector adds. */
    private static final double PARALLEL = 0.03;

    /** What remains of a vector is rounding if it is below this share. */
    private static final double CANCELLED = 1e-14;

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
    private final LdlFactor factor;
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

    ProjectedSystem(ForcedSystem system, double shift) {
        this.system = system;
        terms = system.form().terms();
        forcings = system.forcings();
        factor = system.factor(shift);
        scale = system.scale(shift);
        basis = new OrthonormalBlocks(scale);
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
        return basis.size();
    }

    /** Adds the corrections of up to four estimates, and tells whether the basis had room and grew. */
    boolean improve(List<Estimate> estimates) {
        int first = basis.size();
        if (first + 2 * estimates.size() > CAPACITY) {
            return false;
        }
        exactResiduals(estimates);
        factor.solve(r);
        List<double[]> gained = extend(r);
        x.setColumns(gained);
        for (int j = 0; j < terms.size() && !gained.isEmpty(); j++) {
            projectTerm(j, first);
        }
        for (int l = 0; l < forcings.size(); l++) {
            double[] load = forcings.get(l).vector();
            for (int k = 0; k < gained.size(); k++) {
                double[] vector = gained.get(k);
                for (int i = 0; i < load.length; i++) {
                    loads[l][first + k] += load[i] * vector[i];
                }
            }
        }
        return !gained.isEmpty();
    }

    private List<double[]> extend(Block corrections) {
        double[] before = basis.lengths(corrections);
        basis.orthogonalize(corrections);
        double[] fresh = basis.lengths(corrections);
        double[] least = new double[WIDTH];
        for (int re = 0; re < LANES; re++) {
            int im = re + LANES;
            least[re] = Math.max(
                    PARALLEL * Math.hypot(fresh[re], fresh[im]), CANCELLED * Math.hypot(before[re], before[im]));
            least[im] = least[re];
        }
        return basis.append(corrections, least);
    }

    /** Extends a term's small matrices by the new vectors, which are in x. */
    private void projectTerm(int j, int first) {
        int count = basis.size() - first;
        double sign = terms.get(j).skew() ? -1 : 1;
        r.setProduct(terms.get(j).matrix(), x);
        double[] products = r.dot(basis.blocks());
        for (int k = 0; k < count; k++) {
            for (int i = 0; i <= first + k; i++) {
                matrices[j][first + k][i] = products[i * WIDTH + k];
                matrices[j][i][first + k] = sign * products[i * WIDTH + k];
            }
        }
        double[] sums = new double[SUMS * WIDTH];
        double[] data = r.data();
        for (int i = 0; i < scale.length; i++) {
            for (int k = 0; k < count; k++) {
                sums[sumOfRow[i] * WIDTH + k] += factorOfRow[i] * data[i * WIDTH + k];
            }
        }
        for (int k = 0; k < count; k++) {
            for (int s = 0; s < SUMS; s++) {
                matrixSums[j][first + k][s] = sign * sums[s * WIDTH + k];
            }
        }
    }

    /** The residuals of up to four estimates, from the full matrices. */
    double[] exactResiduals(List<Estimate> estimates) {
        double[] tiles = new double[basis.blocks().size() * TILE];
        for (int lane = 0; lane < estimates.size(); lane++) {
            double[] y = estimates.get(lane).coordinates();
            for (int i = 0; i < y.length / 2; i++) {
                tiles[i * WIDTH + lane] = -y[2 * i];
                tiles[i * WIDTH + LANES + lane] = -y[2 * i + 1];
            }
        }
        Arrays.fill(x.data(), 0);
        x.subtract(basis.blocks(), tiles);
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
        double load = Math.hypot(norm(sums[0]), norm(sums[1]));
        for (int j = 0; j < terms.size(); j++) {
            for (int k = 0; k < basis.size(); k++) {
                add(weights.get(j).times(new Complex(-y[2 * k], -y[2 * k + 1])), matrixSums[j][k], sums);
            }
        }
        return new Estimate(omega, y, system.measure(Math.hypot(norm(sums[0]), norm(sums[1])), load, norm(y)));
    }

    private double[] solveSmall(double omega, List<Complex> weights) {
        int size = basis.size();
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

    private static double norm(double[] x) {
        return Math.sqrt(Arrays.stream(x).map(value -> value * value).sum());
    }
}
