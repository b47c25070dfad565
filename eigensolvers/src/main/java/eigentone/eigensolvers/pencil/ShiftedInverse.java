package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Block;

/**
 * A shift-and-invert operator Op, whose eigenvalues are θ = 1/(λ − σ), on the span of its eigenvectors with λ ≠ 0.
 * There it is self-adjoint in a definite inner product xᵀWy.
 */
public interface ShiftedInverse {
    /** σ. */
    double shift();

    /** The dimension of the space that the operator acts on. */
    int dimension();

    /** Y ← Op·X, given WX too. Y may need {@link #confine}. */
    void apply(Block x, Block wx, Block y);

    /** WX. */
    void weigh(Block x, Block wx);

    /** Removes what lies along the eigenvectors with λ = 0. */
    void confine(Block x);

    /** Fills a block with noise, from a seed, that excites every field alike. */
    void randomize(Block x, long seed);
}
