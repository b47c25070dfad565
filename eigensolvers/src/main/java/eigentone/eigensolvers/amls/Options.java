package eigentone.eigensolvers.amls;

import java.util.OptionalDouble;

/**
 * The variant of the method.
 *
 * @param cutoff the ω² above which substructure modes are dropped; if empty, it is chosen for errors below 1 %
 * @param coupling whether a pencil's coupling shapes the basis; otherwise its fields are reduced apart
 * @param enrichment whether the unknowns that a carried term of low rank touches go into the top interface
 * @param ritzVectors whether carried terms are projected on the Ritz vectors of the essential pencil, (20) in Elssel
 *     and Voss, and not on the whole basis, (19)
 * @param tolerance the residual to which the pairs are refined on the full matrices; if empty, they are not
 */
public record Options(
        OptionalDouble cutoff, boolean coupling, boolean enrichment, boolean ritzVectors, OptionalDouble tolerance) {
    public static final Options DEFAULT =
            new Options(OptionalDouble.empty(), true, true, false, OptionalDouble.empty());
}
