package eigentone.gui.tool;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Silhouette;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.List;

/** What a tool can show over the model. */
public interface Overlay {
    /** The outline of what is about to be made. */
    void ghost(Silhouette silhouette);

    /** Curves that do not close yet. */
    void trail(List<Curve> curves);

    /** A line of construction. */
    void guide(Point from, Point to);

    void dot(Point at);

    void snap(Snap snap);

    /** A rubber band. */
    void band(Box box);

    /** The part that a click would select. */
    void hover(Silhouette silhouette);

    /** The edges that a click would pick. */
    void hover(List<Edge> edges);

    void marker(Marker marker, Point at);

    /** A few words beside a point. */
    void caption(Point at, String text);
}
