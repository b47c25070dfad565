package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import java.util.Optional;

/**
 * What a part is made of.
 *
 * @param name a material's, {@code void} or {@code tube}
 * @param density in kg/m³; NaN if it is not known
 * @param soundSpeed of a fluid, in m/s; NaN if it is not known
 */
public record Filling(String name, Kind kind, double density, double soundSpeed) {
    public static final Filling HOLE = new Filling("void", Kind.HOLE, Double.NaN, Double.NaN);
    public static final Filling TUBE = new Filling("tube", Kind.TUBE, Double.NaN, Double.NaN);

    /** {@code UNKNOWN} is a material that is not defined. */
    public enum Kind {
        SOLID,
        FLUID,
        HOLE,
        TUBE,
        UNKNOWN
    }

    public Optional<Medium> medium() {
        return switch (kind) {
            case SOLID -> Optional.of(Medium.SOLID);
            case FLUID -> Optional.of(Medium.FLUID);
            default -> Optional.empty();
        };
    }
}
