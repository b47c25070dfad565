package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.damped.SplitMatrix;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Preconditioner;
import eigentone.eigensolvers.projection.ProjectionLoop;
import eigentone.eigensolvers.projection.RealSearch;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.slicing.Finder;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.SplitForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Nonlinear Arnoldi for K + sG + s²M with K and M definite and G skew. With s = i√λ the matrix is Hermitian and its
 * eigenvalues λ obey a minmax principle, so safeguarded iteration solves the projections and inertia proves the count.
 * The basis and the preconditioner K − λM are real.
 */
public final class GyroscopicArnoldi implements Finder {
    private final SplitMatrix matrix;
    private final Family family;
    private final Monitor monitor;
    private final Effort effort = new Effort();
    private final RealSearch search;
    private List<Ritz> last = List.of();

    private GyroscopicArnoldi(SplitForm form, Settings settings, Monitor monitor) {
        this.monitor = monitor;
        matrix = new SplitMatrix(form, monitor::checkpoint);
        family = new Family(Forms.members(form), lambda -> form.weights(rootOf(lambda.re())), form.split(), true);
        double typical = typicalEigenvalue();
        Preconditioner preconditioner = new Preconditioner(
                new RealFactors(family, form.xy(), scale -> 0, monitor::checkpoint),
                settings,
                Complex.ZERO,
                typical,
                effort);
        Subspace space = new Subspace(family, Complex.real(typical), form.split(), List.of());
        ProjectionLoop loop =
                new ProjectionLoop(space, preconditioner, Forms.expansion(preconditioner), settings, effort, monitor);
        search = new RealSearch(loop, preconditioner, this::ritzPairs, typical);
    }

    /** The s with s² = −λ. */
    private static Complex rootOf(double lambda) {
        return lambda >= 0 ? new Complex(0, Math.sqrt(lambda)) : Complex.real(Math.sqrt(-lambda));
    }

    /**
     * The eigenpairs s = iω, ω > 0, of a form that has unknowns.
     *
     * @throws IllegalArgumentException if K has a null space
     */
    public static ComplexSpectrum solve(SplitForm form, Selection selection, Settings settings, Monitor monitor) {
        if (form.nullity() > 0) {
            throw new IllegalArgumentException("the stiffness must be definite");
        }
        GyroscopicArnoldi finder = new GyroscopicArnoldi(form, settings, monitor);
        Spectrum spectrum = SpectrumSlicer.solve(finder, selection, monitor);
        int n = form.size();
        List<ComplexPair> pairs = spectrum.pairs().stream()
                .map(pair -> new ComplexPair(
                        rootOf(pair.value()),
                        Arrays.copyOf(pair.vector(), n),
                        Arrays.copyOfRange(pair.vector(), n, 2 * n),
                        pair.residual()))
                .toList();
        return new ComplexSpectrum(
                pairs,
                ComplexSpectrum.Evidence.INERTIA,
                spectrum.proved(),
                Math.sqrt(spectrum.low()),
                Math.sqrt(spectrum.high()),
                spectrum.expected(),
                spectrum.found(),
                Forms.work(finder.effort),
                finder.effort.remarks());
    }

    @Override
    public int size() {
        return family.size();
    }

    @Override
    public double typicalEigenvalue() {
        return matrix.spacing() / 2;
    }

    @Override
    public List<Eigenpair> zeroPairs() {
        return List.of();
    }

    @Override
    public int countBelow(double sigma) {
        effort.factorized();
        return matrix.ldl().inertia(matrix.form().weights(rootOf(sigma))).negative();
    }

    /** A complex vector takes two places in the basis. */
    @Override
    public int sliceSize() {
        return RealSearch.SLICE_SIZE / 2;
    }

    @Override
    public int reach() {
        return search.reach() / 2;
    }

    /** The ledger holds a complex vector as its real part followed by its imaginary part. */
    @Override
    public List<Eigenpair> find(Task task, IntConsumer progress) {
        return search.find(task, progress).stream()
                .map(pair -> new Eigenpair(
                        pair.value().re(),
                        DoubleStream.concat(Arrays.stream(pair.re()), Arrays.stream(pair.im()))
                                .toArray(),
                        pair.residual(),
                        matrix.roundoff(pair.re(), pair.im()),
                        0))
                .toList();
    }

    private List<Ritz> ritzPairs(Subspace space, Task task) {
        double start =
                last.isEmpty() ? typicalEigenvalue() : last.get(0).value().re();
        SafeguardedIteration projected =
                new SafeguardedIteration(space, 0, Double.POSITIVE_INFINITY, start, monitor::checkpoint);
        int first = 0;
        int end = task.count();
        if (task instanceof Slice slice) {
            end = projected.numberAbove(slice.high());
            first = projected.numberAbove(slice.low());
        } else if (task instanceof Around around) {
            end += projected.numberAbove(around.value());
            first = Math.max(0, end - 2 * task.count());
        }
        last = projected.pairs(first, Math.min(space.size(), end + family.width()), last);
        return last;
    }
}
