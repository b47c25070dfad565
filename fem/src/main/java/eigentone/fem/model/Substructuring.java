package eigentone.fem.model;

import java.util.Locale;

/**
 * The variant of automated multi-level substructuring.
 *
 * @param refine whether the modes are refined on the full matrices, to the solver's tolerance
 * @param coupling whether an undamped model's fluid–solid coupling shapes the basis; otherwise solid and fluid are
 *     reduced apart
 * @param enrichment whether the unknowns of tubes, linings and other small terms that the reduction only carries along
 *     go into the top interface
 * @param projection what the terms that are carried along are projected on
 */
public record Substructuring(boolean refine, boolean coupling, boolean enrichment, Projection projection) {

    public static final Substructuring DEFAULT = new Substructuring(false, true, true, Projection.SUBSTRUCTURE_MODES);

    /** The two projections of Elssel and Voss. */
    public enum Projection {
        /** Their (19): all the modes that the substructures keep. */
        SUBSTRUCTURE_MODES,
        /** Their (20): the approximate modes of the model without those terms, which are far fewer. */
        RITZ_VECTORS;

        /** The name in model files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
