package eigentone.eigensolvers.twofield;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Expansion;
import eigentone.eigensolvers.projection.Family;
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
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Nonlinear Arnoldi and Jacobi–Davidson for a {@link Pencil}, after Stammberger and Voss. Each field has a basis of its
 * own, so the Ritz values are real, and upper bounds that fall as the space grows. The result is proved by inertia.
 */
public final class PencilProjection extends PencilFinder {
    /** The projected problem is solved again if the wanted values lie this far above the scale that was expected. */
    private static final double OUT_OF_SCALE = 1e3;

    /** How the space grows. */
    public enum Method {
        /** By the preconditioned residual. */
        NONLINEAR_ARNOLDI,
        /** By an approximate solution of the correction equation. */
        JACOBI_DAVIDSON,
        /** The same with one basis for both fields. It is there for comparison: its Ritz values bound nothing. */
        UNDIVIDED_JACOBI_DAVIDSON
    }

    private final boolean undivided;
    private final RealSearch search;
    /** The highest wanted Ritz value of the last iteration. */
    private double top;

    private PencilProjection(Pencil pencil, Method method, Settings settings, Monitor monitor) {
        super(pencil, monitor);
        undivided = method == Method.UNDIVIDED_JACOBI_DAVIDSON;
        top = typicalEigenvalue();
        Family family = SymmetricForm.of(pencil, undivided);
        Subspace space = new Subspace(
                family,
                Complex.real(top),
                undivided ? pencil.size() : pencil.split(),
                undivided ? zeroPairs().stream().map(Eigenpair::vector).toList() : pencil.nullSpace());
        Preconditioner preconditioner = new Preconditioner(
                new PencilFactors(pencil, shifted, monitor::checkpoint), settings, Complex.ZERO, top, effort);
        Expansion expansion = method == Method.NONLINEAR_ARNOLDI
                ? new Cayley(preconditioner, pencil.split())
                : new CorrectionEquation(pencil, family, preconditioner, monitor::checkpoint);
        ProjectionLoop loop = new ProjectionLoop(space, preconditioner, expansion, settings, effort, monitor);
        search = new RealSearch(loop, preconditioner, this::ritzPairs, top);
    }

    /** No pair with λ ≠ 0 in the result has a residual above the settings' tolerance. */
    public static Iterated<Spectrum> solve(
            Pencil pencil, Selection selection, Method method, Settings settings, Monitor monitor) {
        return solve(pencil, selection, monitor, () -> new PencilProjection(pencil, method, settings, monitor));
    }

    @Override
    public int sliceSize() {
        return RealSearch.SLICE_SIZE;
    }

    @Override
    public int reach() {
        return search.reach();
    }

    @Override
    public List<Eigenpair> find(Task task, IntConsumer progress) {
        List<ComplexPair> pairs = search.find(task, progress);
        return measure(
                pairs.stream().mapToDouble(pair -> pair.value().re()).toArray(),
                pairs.stream().map(ComplexPair::re).toList());
    }

    private List<Ritz> ritzPairs(Subspace space, Task task) {
        if (task instanceof Slice slice) {
            return ritzPairs(space, slice.low(), slice.high());
        } else if (task instanceof Around around) {
            return ritzPairs(space, around.value(), around.value());
        }
        List<Ritz> pairs = ritzPairs(space, 0, top);
        double used = top;
        if (!pairs.isEmpty()) {
            top = pairs.get(Math.min(task.count(), pairs.size()) - 1).value().re();
        }
        return top > OUT_OF_SCALE * used ? ritzPairs(space, 0, top) : pairs;
    }

    private List<Ritz> ritzPairs(Subspace space, double low, double high) {
        return undivided
                ? UndividedPencil.pairs(space, high)
                : new ProjectedPencil(space, zeroPairs().size()).pairs(low, high);
    }
}
