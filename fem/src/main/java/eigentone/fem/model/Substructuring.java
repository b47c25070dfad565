package eigentone.fem.model;

/**
 * The variant of automated multi-level substructuring.
 *
 * @param refine whether the modes are refined on the full matrices, to the solver's tolerance
 */
public record Substructuring(boolean refine) {

    public static final Substructuring DEFAULT = new Substructuring(false);
}
