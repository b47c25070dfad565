package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Guess;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.projection.PencilFinder;
import eigentone.eigensolvers.projection.Preconditioner;
import eigentone.eigensolvers.projection.ProjectionLoop;
import eigentone.eigensolvers.projection.RealSearch;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Nonlinear Arnoldi for a pencil whose first field is a set of separate oscillators, A₁ = diag(kᵢ) and B₁ = diag(mᵢ).
 * Eliminating them leaves the rational problem
 *
 * <pre>
 *   T(λ) = A₂ − λB₂ − Σ λ/(π − λ) Cπ,      Cπ = Σ cᵢcᵢᵀ/mᵢ over the rows cᵢ of C with kᵢ/mᵢ = π.
 * </pre>
 *
 * T decreases between its poles π, so each interval has a minmax principle of its own, and is solved by itself with
 * safeguarded iteration on the projections. The pairs are then completed, measured and counted on the pencil.
 */
public final class RationalArnoldi extends PencilFinder {
    /** Each pole brings an interval and a term; with more of them the pencil is the better form. */
    private static final int MOST_POLES = 16;

    /** Poles closer than this share are one. */
    private static final double EQUAL = 1e-13;

    /** The rational form is solved this much further, as its scaling grows towards a pole and the pencil's does not. */
    private static final double MARGIN = 0.01;

    private final double tolerance;
    private final double[] stiffness;
    private final double[] mass;
    private final NavigableMap<Double, List<Integer>> poles;
    private final Family family;
    private final RealSearch search;
    private List<Ritz> last = List.of();

    private RationalArnoldi(Pencil pencil, Settings settings, Monitor monitor) {
        super(pencil, monitor);
        tolerance = settings.tolerance();
        stiffness = Columns.diagonal(pencil.a());
        mass = Columns.diagonal(pencil.b());
        poles = poles(pencil);
        Pencil rest = pencil.secondField();
        List<Family.Member> members = new ArrayList<>();
        members.add(Family.Member.of(rest.a(), false));
        members.add(Family.Member.of(rest.b(), false));
        poles.values().forEach(oscillators -> members.add(Family.Member.of(residue(oscillators), false)));
        family = new Family(members, lambda -> weights(lambda.re()), rest.size(), false);
        double typical = Math.min(typicalEigenvalue(), poles.firstKey() / 2);
        Preconditioner preconditioner = new Preconditioner(
                new RealFactors(family, rest.xy(), scale -> -scale, monitor::checkpoint),
                settings.withPreconditioning(Settings.Preconditioning.EXACT),
                Complex.real(-typical),
                typical,
                effort);
        ProjectionLoop loop = new ProjectionLoop(
                new Subspace(family, Complex.real(-typical), rest.size(), rest.nullSpace()),
                preconditioner,
                Forms.expansion(preconditioner),
                settings.withTolerance(Math.min(tolerance, Math.max(MARGIN * tolerance, 1e-13)))
                        .withStart(
                                settings.start().stream().map(this::secondField).toList()),
                effort,
                monitor);
        search = new RealSearch(loop, preconditioner, this::ritzPairs, typical);
    }

    private Guess secondField(Guess whole) {
        return new Guess(
                whole.value(),
                () -> whole.parts().get().stream()
                        .map(x -> Arrays.copyOfRange(x, pencil.split(), x.length))
                        .toList());
    }

    /** Whether both fields have unknowns, and the first is a set of oscillators with few poles, none of them 0. */
    public static boolean suits(Pencil pencil) {
        int split = pencil.split();
        return split > 0
                && split < pencil.size()
                && IntStream.range(0, split).allMatch(i -> isAlone(pencil.a(), i) && isAlone(pencil.b(), i))
                && poles(pencil).size() <= MOST_POLES;
    }

    private static boolean isAlone(DMatrixSparseCSC matrix, int i) {
        return matrix.get(i, i) > 0
                && IntStream.range(matrix.col_idx[i], matrix.col_idx[i + 1])
                        .allMatch(p -> matrix.nz_rows[p] == i || matrix.nz_values[p] == 0);
    }

    /**
     * Solves with the exact preconditioner, whatever the settings name. An eigenvalue on a pole cannot be found in this
     * form; the result is then not proved.
     *
     * @throws IllegalArgumentException unless the pencil {@linkplain #suits suits}
     */
    public static Iterated<Spectrum> solve(Pencil pencil, Selection selection, Settings settings, Monitor monitor) {
        if (!suits(pencil)) {
            throw new IllegalArgumentException("the pencil has no rational form with few poles");
        }
        return solve(pencil, selection, monitor, () -> new RationalArnoldi(pencil, settings, monitor));
    }

    private static NavigableMap<Double, List<Integer>> poles(Pencil pencil) {
        NavigableMap<Double, List<Integer>> poles = new TreeMap<>();
        for (int i = 0; i < pencil.split(); i++) {
            double pole = pencil.a().get(i, i) / pencil.b().get(i, i);
            Double near = poles.ceilingKey(pole * (1 - EQUAL));
            poles.computeIfAbsent(near != null && near <= pole * (1 + EQUAL) ? near : pole, key -> new ArrayList<>())
                    .add(i);
        }
        return poles;
    }

    private DMatrixSparseCSC residue(List<Integer> oscillators) {
        DMatrixSparseCSC c = pencil.coupling();
        DMatrixSparseCSC half = new DMatrixSparseCSC(pencil.size() - pencil.split(), oscillators.size(), c.nz_length);
        for (int k = 0; k < oscillators.size(); k++) {
            int i = oscillators.get(k);
            for (int p = c.col_idx[i]; p < c.col_idx[i + 1]; p++) {
                half.nz_rows[half.nz_length] = c.nz_rows[p] - pencil.split();
                half.nz_values[half.nz_length++] = c.nz_values[p] / Math.sqrt(mass[i]);
            }
            half.col_idx[k + 1] = half.nz_length;
        }
        DMatrixSparseCSC residue = CommonOps_DSCC.mult(half, CommonOps_DSCC.transpose(half, null, null), null);
        residue.sortIndices(null);
        return residue;
    }

    private List<Complex> weights(double lambda) {
        List<Complex> weights = new ArrayList<>(List.of(Complex.ONE, Complex.real(-lambda)));
        poles.keySet().forEach(pole -> weights.add(Complex.real(lambda / (lambda - pole))));
        return weights;
    }

    @Override
    public List<Double> poles() {
        return List.copyOf(poles.keySet());
    }

    @Override
    public int sliceSize() {
        return RealSearch.SLICE_SIZE;
    }

    @Override
    public int reach() {
        return 0;
    }

    /** A first look is not worth having: the nearest eigenvalues may well lie beyond a pole. */
    @Override
    public List<Eigenpair> find(Task task, IntConsumer progress) {
        List<ComplexPair> pairs = task instanceof Slice ? search.find(task, progress) : List.of();
        return measure(
                        pairs.stream().mapToDouble(pair -> pair.value().re()).toArray(),
                        pairs.stream().map(this::completed).toList())
                .stream()
                .filter(pair -> pair.residual() <= tolerance)
                .toList();
    }

    /** x₁ = −(A₁ − λB₁)⁻¹Cx₂. */
    private double[] completed(ComplexPair pair) {
        double[] x = new double[pencil.size()];
        System.arraycopy(pair.re(), 0, x, pencil.split(), pair.re().length);
        double[] loads = Columns.product(pencil.coupling(), x);
        for (int i = 0; i < pencil.split(); i++) {
            x[i] = -loads[i] / (stiffness[i] - pair.value().re() * mass[i]);
        }
        return x;
    }

    /** The pairs of a slice and the next ones. A Ritz value may have to fall past a pole to reach its eigenvalue. */
    private List<Ritz> ritzPairs(Subspace space, Task task) {
        Slice slice = (Slice) task;
        double middle = (slice.low() + slice.high()) / 2;
        double floor = Objects.requireNonNullElse(poles.floorKey(middle), 0.0);
        List<Ritz> pairs = new ArrayList<>();
        for (int spare = family.width(); spare > 0 && Double.isFinite(floor); ) {
            double ceiling = Objects.requireNonNullElse(poles.higherKey(floor), Double.POSITIVE_INFINITY);
            boolean home = floor < middle;
            double start = home ? middle : Math.min(2 * floor, (floor + ceiling) / 2);
            SafeguardedIteration interval = new SafeguardedIteration(space, floor, ceiling, start, monitor::checkpoint);
            int end = interval.numberAbove(ceiling);
            int next = interval.numberAbove(home ? slice.high() : floor);
            int first = home ? interval.numberAbove(slice.low()) : next;
            int taken = Math.max(0, Math.min(spare, end - next));
            pairs.addAll(interval.pairs(first, next + taken, last));
            spare -= taken;
            floor = ceiling;
        }
        last = pairs;
        return pairs;
    }
}
