package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.ordering.AssemblyTree;
import eigentone.eigensolvers.ordering.NestedDissection;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** Factors the sums Σ wⱼAⱼ of fixed symmetric matrices, for any weights, with one ordering for all of them. */
public final class SparseLdl {
    private final List<DMatrixSparseCSC> terms;
    private final AssemblyTree tree;
    private final TreeSchedule schedule;
    private final Equilibration equilibration;
    private final Runnable checkpoint;

    /**
     * Orders and analyses the pattern.
     *
     * @param terms symmetric matrices of one size, both triangles stored
     * @param xy a point of the plane for each unknown, as a help to the ordering, or null
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public SparseLdl(List<DMatrixSparseCSC> terms, double @Nullable [] xy, Runnable checkpoint) {
        this(terms, xy, 1, checkpoint);
    }

    SparseLdl(List<DMatrixSparseCSC> terms, double @Nullable [] xy, int planes, Runnable checkpoint) {
        int n = terms.get(0).numCols;
        if (terms.stream().anyMatch(term -> term.numRows != n || term.numCols != n)) {
            throw new IllegalArgumentException("the terms must all be " + n + " × " + n);
        }
        this.terms = List.copyOf(terms);
        this.checkpoint = checkpoint;
        tree = NestedDissection.order(terms, xy, planes, checkpoint);
        schedule = new TreeSchedule(tree);
        equilibration = new Equilibration(this.terms);
    }

    /** The ordering and its supernodes. */
    public AssemblyTree tree() {
        return tree;
    }

    /**
     * Factors one sum.
     *
     * @param spent an earlier factor from this object, whose memory is taken over and which must not be used again
     * @throws ArithmeticException if the sum is not finite
     */
    public LdlFactor factor(double[] weights, @Nullable LdlFactor spent) {
        return factor(WeightedSum.real(weights), spent);
    }

    /** The inertia of one sum, from a factorization that keeps no factor. */
    public Inertia inertia(double[] weights) {
        return pivots(WeightedSum.real(weights)).inertia();
    }

    LdlFactor factor(WeightedSum sum, @Nullable LdlFactor spent) {
        LdlFactor.Storage storage = spent == null ? new LdlFactor.Storage(schedule) : spent.storage();
        Pivots pivots = start(sum, storage.parts()).eliminate(schedule, checkpoint);
        return new LdlFactor(schedule, storage, pivots.inertia());
    }

    Pivots pivots(WeightedSum sum) {
        return start(sum, null).eliminate(schedule, checkpoint);
    }

    private Multifrontal start(WeightedSum sum, FactorPart @Nullable [] parts) {
        return new Multifrontal(tree, terms, sum, equilibration.scale(sum.magnitudes()), parts);
    }
}
