package eigentone.gui.tool;

import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Vertex;
import java.util.List;
import java.util.Optional;

/** The points given so far for one kind of shape, and the figure that they make. */
sealed interface Form permits TwoPoints, Corners {
    String hint();

    String prompt();

    /** The vertices so far. */
    List<Vertex> points();

    /** What the figure would be with the pointer's point added; empty if it would have no area. */
    Optional<Figure> with(Snap snap, Pointer pointer);

    /** Takes a clicked point, and gives the figure if that completes it. */
    Optional<Figure> click(Snap snap, Pointer pointer);

    /** Takes a typed entry, and gives the figure if that completes it. */
    Optional<Figure> type(Typed entry);

    /** The figure of the points so far, if they can make one. */
    default Optional<Figure> close() {
        return Optional.empty();
    }

    /** Drops the last point. */
    void back();

    /** Shows the construction up to the pointer, and gives its measures in words. */
    String show(Overlay overlay, Snap snap, Pointer pointer);
}
