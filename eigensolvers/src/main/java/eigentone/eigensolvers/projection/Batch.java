package eigentone.eigensolvers.projection;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.FieldErrors;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A block of Ritz pairs at full size: their vectors x, their residuals r = T(θ)x, and how good they are. */
public final class Batch {
    private static final int HALF = WIDTH / 2;

    private final Family family;
    private final Block vectors;
    private final Block residuals;
    private final Block product;
    private List<Ritz> pairs = List.of();

    // One number for each pair: the backward error, Σ |wⱼ| xᴴAⱼx, and the same for the matrices' diagonals.
    private final double[] errors = new double[WIDTH];
    private final double[] energies = new double[WIDTH];
    private final double[] sizes = new double[WIDTH];

    /** An empty batch. */
    public Batch(Family family) {
        this.family = family;
        vectors = new Block(family.size());
        residuals = new Block(family.size());
        product = new Block(family.size());
    }

    public List<Ritz> pairs() {
        return pairs;
    }

    public Block vectors() {
        return vectors;
    }

    public Block residuals() {
        return residuals;
    }

    /** A pair's relative backward error, as {@link FieldErrors} defines it. */
    public double error(int pair) {
        return errors[pair];
    }

    /** The share by which the rounding of the matrices can move a pair's value. */
    double roundoff(int pair) {
        return Math.ulp(1.0) * sizes[pair] / energies[pair];
    }

    /** |rᴴt| over the pair's energy: for t = T⁻¹r, about the relative error of its value. */
    public double[] estimates(Block t) {
        double[] gram = t.dot(List.of(residuals));
        double[] estimates = new double[pairs.size()];
        for (int k = 0; k < estimates.length; k++) {
            double re = perPair(lane -> gram[lane * WIDTH + lane], k);
            double im = family.complex() ? gram[k * WIDTH + k + HALF] - gram[(k + HALF) * WIDTH + k] : 0;
            estimates[k] = Math.hypot(re, im) / energies[k];
        }
        return estimates;
    }

    private double perPair(IntToDoubleFunction ofLane, int pair) {
        return ofLane.applyAsDouble(pair) + (family.complex() ? ofLane.applyAsDouble(pair + HALF) : 0);
    }

    /** Takes up to a block of pairs. */
    public void load(Subspace space, List<Ritz> loaded) {
        pairs = List.copyOf(loaded);
        List<double[]> lanes = new ArrayList<>();
        for (int lane = 0; lane < WIDTH; lane++) {
            int k = lane % family.width();
            lanes.add(
                    k >= pairs.size()
                            ? new double[0]
                            : lane == k ? pairs.get(k).re() : pairs.get(k).im());
        }
        space.combine(lanes, vectors);
        List<List<Complex>> weights =
                pairs.stream().map(pair -> family.weights().apply(pair.value())).toList();
        double[][] magnitudes = new double[family.members().size()][WIDTH];
        double[] energy = new double[WIDTH];
        Arrays.fill(residuals.data(), 0);
        for (int j = 0; j < magnitudes.length; j++) {
            Family.Member member = family.members().get(j);
            double[] own = new double[WIDTH];
            double[] crossed = new double[WIDTH];
            for (int lane = 0; lane < WIDTH; lane++) {
                int k = lane % family.width();
                // A column serves as a row.
                Complex w = k < pairs.size() ? weights.get(k).get(j).times(member.skew() ? -1 : 1) : Complex.ZERO;
                own[lane] = w.re();
                crossed[lane] = lane < HALF ? -w.im() : w.im();
                magnitudes[j][lane] = w.abs();
            }
            double[] forms = addMember(member, own, crossed);
            for (int lane = 0; lane < WIDTH; lane++) {
                energy[lane] += magnitudes[j][lane] * Math.abs(forms[lane]);
            }
        }
        double[] first = scaledSums(magnitudes, 0, family.split());
        double[] second = scaledSums(magnitudes, family.split(), family.size());
        for (int k = 0; k < pairs.size(); k++) {
            double firstSize = perPair(lane -> first[WIDTH + lane], k);
            double secondSize = perPair(lane -> second[WIDTH + lane], k);
            errors[k] = FieldErrors.larger(
                    perPair(lane -> first[lane], k), firstSize, perPair(lane -> second[lane], k), secondSize);
            sizes[k] = firstSize + secondSize;
            energies[k] = perPair(lane -> energy[lane], k);
        }
    }

    /** R ← R + wAX, with w as its weights on each lane and on the lane's other part. Returns each lane's xᵀAx. */
    private double[] addMember(Family.Member member, double[] own, double[] crossed) {
        product.setProduct(member.matrix(), vectors, member.firstRow(), member.endRow());
        int[] rows = member.rows();
        double[] x = vectors.data();
        double[] ax = product.data();
        double[] r = residuals.data();
        return summed(rows.length, WIDTH, (from, to, forms) -> {
            for (int k = from; k < to; k++) {
                int at = rows[k] * WIDTH;
                for (int lane = 0; lane < WIDTH; lane++) {
                    r[at + lane] += own[lane] * ax[at + lane] + crossed[lane] * ax[at + (lane ^ HALF)];
                    forms[lane] += x[at + lane] * ax[at + lane];
                }
            }
        });
    }

    /** For each lane the squared norm of the scaled residual over some rows, and after those, that of the vector. */
    private double[] scaledSums(double[][] magnitudes, int first, int end) {
        double[] x = vectors.data();
        double[] r = residuals.data();
        double[][] diagonals =
                family.members().stream().map(Family.Member::diagonal).toArray(double[][]::new);
        return summed(end - first, 2 * WIDTH, (from, to, sums) -> {
            double[] unit = new double[WIDTH];
            for (int i = first + from; i < first + to; i++) {
                Arrays.fill(unit, Double.MIN_NORMAL);
                for (int j = 0; j < diagonals.length; j++) {
                    if (diagonals[j][i] != 0) {
                        Columns.add(diagonals[j][i], magnitudes[j], unit);
                    }
                }
                for (int lane = 0; lane < WIDTH; lane++) {
                    int at = i * WIDTH + lane;
                    sums[lane] += r[at] * r[at] / unit[lane];
                    sums[WIDTH + lane] += x[at] * x[at] * unit[lane];
                }
            }
        });
    }

    private interface Summand {
        void add(int from, int to, double[] sums);
    }

    private static double[] summed(int count, int length, Summand summand) {
        double[][] parts = new double[(count + Block.GRAIN - 1) / Block.GRAIN][length];
        Parallel.ranges(count, Block.GRAIN, (from, to) -> summand.add(from, to, parts[from / Block.GRAIN]));
        double[] sums = new double[length];
        for (double[] part : parts) {
            Columns.add(1, part, sums);
        }
        return sums;
    }

    /** Copies out the pairs, with their backward errors. The imaginary part of a real vector is empty. */
    public List<ComplexPair> extract() {
        List<double[]> lanes = Block.vectors(List.of(vectors), family.complex() ? WIDTH : pairs.size());
        return IntStream.range(0, pairs.size())
                .mapToObj(k -> new ComplexPair(
                        pairs.get(k).value(),
                        lanes.get(k),
                        family.complex() ? lanes.get(k + HALF) : new double[0],
                        errors[k]))
                .toList();
    }
}
