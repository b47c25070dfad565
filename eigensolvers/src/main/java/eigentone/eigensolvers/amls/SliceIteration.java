package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.SymmetricEigen;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Sliceable;
import eigentone.eigensolvers.slicing.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Refines approximate eigenpairs by subspace iteration on the full matrices. The spectrum is cut into slices whose
 * counts are known. With the shift in the middle of a slice, its eigenvalues are exactly those nearest to the shift; so
 * when that many Ritz pairs have converged inside it, none is missing. The approximations on either side guard them.
 */
final class SliceIteration {
    /** The approximations taken along on each side of a slice. */
    static final int GUARD = 16;

    private static final int MOST_PAIRS = 32;

    /** A slice that needs more steps has neighbours too close, and is halved; but only so often in all. */
    private static final int MOST_STEPS = 25;

    private static final int MOST_STALLS = 24;

    /** Eigenvalues this much smaller than a slice's upper end would be lost in the rounding of its shift. */
    private static final double DYNAMIC_RANGE = 1e-4;

    private static final double DEPENDENT = 1e-13;

    private final Sliceable full;
    private final Census census;
    private final PencilReduction.Solved start;
    private final double[] estimates;
    private final double tolerance;
    private final BlockPool pool;
    private final Monitor monitor;
    private boolean converged = true;
    private int stalls;
    private int steps;
    private int factorizations;

    SliceIteration(
            Sliceable full,
            Census census,
            PencilReduction.Solved start,
            double tolerance,
            BlockPool pool,
            Monitor monitor) {
        this.full = full;
        this.census = census;
        this.start = start;
        this.tolerance = tolerance;
        this.pool = pool;
        this.monitor = monitor;
        estimates = start.pairs().stream().mapToDouble(Eigenpair::value).toArray();
    }

    boolean converged() {
        return converged;
    }

    int steps() {
        return steps;
    }

    int factorizations() {
        return factorizations;
    }

    /** A value with at most {@code count} eigenvalues below it, and close to that many. */
    double cutBelow(int count) {
        double cut = count < estimates.length ? estimates[count] : 0;
        for (double step = 1.003; census.below(cut) > count; step *= step) {
            cut /= step;
        }
        return cut * (1 - 1e-4);
    }

    /** A value with at least {@code count} eigenvalues below it; {@code top} is known to be one. */
    double cutAbove(int count, double top) {
        double cut = estimates[count - 1] * (1 + 1e-3);
        return census.below(cut) >= count ? cut : top * (1 + 1e-3);
    }

    /** The eigenpairs with λ > 0 between two values, ascending. */
    List<Eigenpair> fill(double low, double high) {
        int first = Math.max(census.zeros(), census.below(low));
        int end = census.below(high);
        if (end <= first) {
            return List.of();
        }
        boolean divisible = high - low > 100 * Census.EQUAL * high;
        double lowest = Math.max(low, first < estimates.length ? estimates[first] : high);
        if (lowest < DYNAMIC_RANGE * high) {
            return halves(low, Math.sqrt(lowest * high), high);
        }
        if (end - first > MOST_PAIRS && divisible) {
            return halves(low, gapNear(low, high), high);
        }
        Slice slice = new Slice(low, high, first, end);
        if (!slice.converge()) {
            if (++stalls <= MOST_STALLS && divisible) {
                return halves(low, gapNear(low, high), high);
            }
            converged = false;
        }
        return slice.pairs;
    }

    private List<Eigenpair> halves(double low, double cut, double high) {
        List<Eigenpair> pairs = new ArrayList<>(fill(low, cut));
        pairs.addAll(fill(cut, high));
        return pairs;
    }

    /** The middle of the widest gap that the estimates leave in the middle third of a range. */
    private double gapNear(double low, double high) {
        double from = low + (high - low) / 3;
        double to = high - (high - low) / 3;
        double cut = from;
        double widest = 0;
        for (int k = 0; k <= estimates.length; k++) {
            double next = k < estimates.length ? Math.min(to, estimates[k]) : to;
            if (next - from > widest) {
                widest = next - from;
                cut = from + widest / 2;
            }
            from = Math.max(from, next);
        }
        return cut;
    }

    /** The eigenvalues numbered from {@code first} up to {@code end}, which lie between two values. */
    private final class Slice {
        private final double low;
        private final double high;
        private final int count;
        private Span x;
        private List<Eigenpair> pairs = List.of();

        Slice(double low, double high, int first, int end) {
            this.low = low;
            this.high = high;
            count = end - first;
            int guard = Math.min(GUARD, Math.max(Kernels.WIDTH, count));
            int from = Math.max(census.zeros(), first - guard);
            int to = Math.min(full.size(), end + guard);
            List<Eigenpair> known = start.pairs().stream()
                    .limit(to)
                    .skip(from)
                    .filter(pair -> pair.value() > 0)
                    .toList();
            List<double[]> vectors = new ArrayList<>(start.expansion().apply(known));
            while (vectors.size() < to - from) {
                Block noise = new Block(full.size());
                full.randomize(noise, first + vectors.size());
                vectors.addAll(Block.vectors(List.of(noise), Math.min(Kernels.WIDTH, to - from - vectors.size())));
            }
            x = Span.of(vectors, full.size());
        }

        boolean converge() {
            // Not quite the middle, where a band that is given round an eigenvalue has it.
            full.moveTo(low + 0.5000001 * (high - low));
            factorizations++;
            for (int step = 0; step < MOST_STEPS; step++) {
                List<Eigenpair> before = pairs;
                step();
                if (pairs.size() == count
                        && before.size() == count
                        && IntStream.range(0, count).allMatch(k -> hasConverged(pairs.get(k), before.get(k)))) {
                    return true;
                }
            }
            return false;
        }

        private boolean hasConverged(Eigenpair pair, Eigenpair before) {
            double blur = 4 * pair.roundoff() + 1e-11 * high;
            return pair.residual() <= tolerance
                    && Math.abs(pair.value() - before.value()) <= tolerance * pair.value() + blur
                    && pair.value() >= low - blur
                    && pair.value() <= high + blur;
        }

        /** Y = Op·X; then X ← YS/θ for the Ritz pairs (θ, S) of the operator on X. */
        private void step() {
            x.blocks().forEach(full::confine);
            Span wx = x.map(full::weigh);
            List<Block> images = new ArrayList<>();
            for (int b = 0; b < x.blocks().size(); b++) {
                monitor.checkpoint();
                Block y = new Block(full.size());
                full.apply(x.blocks().get(b), wx.blocks().get(b), y);
                full.confine(y);
                images.add(y);
            }
            Span y = new Span(images, full.size(), x.size());
            DMatrixRMaj basis = orthonormalizer(x.gram(wx, 1));
            SymmetricEigen ritz = SymmetricEigen.of(Blas.timesTranspose(Blas.times(basis, wx.gram(y, 1)), basis));
            double[] theta = ritz.values();
            SymmetricEigen scaled =
                    new SymmetricEigen(theta, Slices.scaleRows(Blas.times(ritz.rows(), basis), k -> 1 / theta[k]));
            List<Integer> nearestFirst = IntStream.range(0, theta.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -Math.abs(theta[k])))
                    .toList();
            x = y.combine(nearestFirst.stream().map(scaled::vector).toList());
            double[] values = nearestFirst.stream()
                    .limit(count)
                    .mapToDouble(k -> full.shift() + 1 / theta[k])
                    .toArray();
            pairs = full.measure(values, Block.vectors(x.blocks(), values.length), pool).stream()
                    .sorted(Comparator.comparingDouble(Eigenpair::value))
                    .toList();
            steps++;
            monitor.residual(
                    pairs.stream().mapToDouble(Eigenpair::residual).max().orElse(Double.NaN));
        }
    }

    /** Rows R with RGRᵀ = I for a Gram matrix G, without the directions in which its vectors are dependent. */
    private static DMatrixRMaj orthonormalizer(DMatrixRMaj gram) {
        double[] scale = new double[gram.numRows];
        Arrays.setAll(scale, k -> gram.get(k, k) > 0 ? 1 / Math.sqrt(gram.get(k, k)) : 0);
        SymmetricEigen all =
                SymmetricEigen.of(Slices.scaleColumns(Slices.scaleRows(gram, k -> scale[k]), k -> scale[k]));
        SymmetricEigen kept = all.largest(
                (int) Arrays.stream(all.values()).filter(v -> v > DEPENDENT).count());
        return Slices.scaleColumns(Slices.scaleRows(kept.rows(), k -> 1 / Math.sqrt(kept.values()[k])), k -> scale[k]);
    }
}
