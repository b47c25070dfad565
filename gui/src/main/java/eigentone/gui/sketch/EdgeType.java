package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of boundary, in the order in which they are offered. */
public enum EdgeType {
    CLAMPED(Medium.SOLID, "The edge cannot move"),
    ROLLER(Medium.SOLID, "The edge slides along itself"),
    SPRING(Medium.SOLID, "The edge rests on an elastic bed"),
    FREE(Medium.SOLID, "Nothing holds the edge, as without a condition; this only names it"),
    FREE_SURFACE(Medium.FLUID, "The level top of a liquid, with gravity waves"),
    OPEN(Medium.FLUID, "The pressure is zero"),
    ABSORBING(Medium.FLUID, "A lining that damps the sound"),
    RIGID(Medium.FLUID, "A hard wall, as without a condition; this only names it");

    private final Medium medium;
    private final String meaning;

    EdgeType(Medium medium, String meaning) {
        this.medium = medium;
        this.meaning = meaning;
    }

    static Optional<EdgeType> named(String label) {
        return Stream.of(values()).filter(type -> type.label().equals(label)).findFirst();
    }

    public static List<EdgeType> on(Medium medium) {
        return Stream.of(values()).filter(type -> type.medium == medium).toList();
    }

    public Medium medium() {
        return medium;
    }

    public String meaning() {
        return meaning;
    }

    /** As in model files, such as {@code free-surface}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Such as "Free surface". */
    public String title() {
        return name().charAt(0) + label().substring(1).replace('-', ' ');
    }
}
