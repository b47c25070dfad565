package eigentone.fem.picture;

import java.util.Set;

/**
 * The choices that make a picture of a scene.
 *
 * @param quantity what the colours stand for
 * @param amplitude the motion's magnification, as a multiple of the usual one
 * @param overlays what is drawn over the colours
 * @param palette the ground and the lines
 */
public record Look(Quantity quantity, double amplitude, Set<Overlay> overlays, Palette palette) {
    /** As on the mode sheets. */
    public static final Look PLAIN = new Look(Quantity.OVERVIEW, 1, Set.of(Overlay.OUTLINE_AT_REST), Palette.LIGHT);

    /** Lines over the colours. */
    public enum Overlay {
        OUTLINE_AT_REST,
        /** Where the pressure, or the chosen component, changes its sign. */
        NODAL_LINES,
        /** Of the displacement. */
        ARROWS,
        MESH
    }

    public Look {
        overlays = Set.copyOf(overlays);
    }

    public Look withPalette(Palette other) {
        return new Look(quantity, amplitude, overlays, other);
    }

    boolean shows(Overlay overlay) {
        return overlays.contains(overlay);
    }
}
