package eigentone.eigensolvers.amls;

import java.util.Arrays;

/**
 * What a subtree has left out, as bounds on 1/ω² of the modes dropped.
 *
 * @param byLevel for each level, from the leaves up
 * @param merged for the merging of small subtrees, which counts as one more level
 */
record Truncation(double[] byLevel, double merged) {
    static final Truncation NONE = new Truncation(new double[0], 0);

    int levels() {
        return byLevel.length;
    }

    /** That of two subtrees side by side. */
    Truncation beside(Truncation other) {
        double[] both = Arrays.copyOf(byLevel, Math.max(levels(), other.levels()));
        for (int level = 0; level < other.levels(); level++) {
            both[level] = Math.max(both[level], other.byLevel[level]);
        }
        return new Truncation(both, Math.max(merged, other.merged));
    }

    Truncation under(double dropped) {
        double[] more = Arrays.copyOf(byLevel, levels() + 1);
        more[levels()] = dropped;
        return new Truncation(more, merged);
    }

    Truncation afterMerging(double dropped) {
        return new Truncation(byLevel, dropped);
    }

    /**
     * For a definite pencil, the bound on (ω̃ − ω)/ω. Each level raises 1/λ̃ by no more than the largest 1/λ that it
     * drops, so λ̃/λ ≤ 1 + λ̃ Σ 1/λᵥ. This is Theorem 1 of Elssel and Voss, with a sum where they have a product.
     */
    double definiteBound(double value) {
        return Math.sqrt(1 + value * (Arrays.stream(byLevel).sum() + merged)) - 1;
    }

    /**
     * For two coupled fields, the bound on |ω̃ − ω|/ω from |1/ω̃ − 1/ω| ≤ Σ 1/ωᵥ, which is Voss's Theorem 6. It needs
     * ω Σ 1/ωᵥ < 1; the answer is NaN unless ω̃ makes that certain.
     */
    double coupledBound(double value) {
        double bound =
                Math.sqrt(value) * (Arrays.stream(byLevel).map(Math::sqrt).sum() + Math.sqrt(merged));
        return bound < 0.5 ? bound : Double.NaN;
    }
}
