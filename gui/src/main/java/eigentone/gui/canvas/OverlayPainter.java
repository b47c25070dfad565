package eigentone.gui.canvas;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Silhouette;
import eigentone.gui.tool.Overlay;
import eigentone.gui.tool.Snap;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/** Paints what the active tool shows. */
final class OverlayPainter implements Overlay {
    private final Pen pen;
    private final Inks inks;

    OverlayPainter(Pen pen) {
        this.pen = pen;
        inks = pen.inks();
    }

    @Override
    public void ghost(Silhouette silhouette) {
        pen.fill(silhouette, Inks.faint(inks.accent(), 0.08));
        pen.use(inks.accent(), 1.3, 5, 3).stroke(silhouette);
    }

    @Override
    public void trail(List<Curve> curves) {
        pen.use(inks.accent(), 1.8).stroke(curves);
    }

    @Override
    public void guide(Point from, Point to) {
        pen.use(inks.load(), 1, 5, 4).line(pen.pixel(from), pen.pixel(to));
    }

    @Override
    public void dot(Point at) {
        pen.use(inks.accent(), 1.4).ring(pen.pixel(at), 3.2, inks.paper());
    }

    /** A square on a vertex or an edge, and a cross elsewhere. */
    @Override
    public void snap(Snap snap) {
        snap.level().forEach(from -> guide(from, snap.point()));
        snap.plumb().forEach(from -> guide(from, snap.point()));
        Point at = pen.pixel(snap.point());
        if (snap.onGeometry()) {
            pen.use(inks.load(), 1.6).context().strokeRect(at.x() - 5, at.y() - 5, 10, 10);
        } else {
            pen.use(inks.accent(), 1.4).line(at.plus(new Point(-4, 0)), at.plus(new Point(4, 0)));
            pen.line(at.plus(new Point(0, -4)), at.plus(new Point(0, 4)));
        }
    }

    @Override
    public void band(Box box) {
        Point corner = pen.pixel(new Point(box.minX(), box.maxY()));
        double width = box.width() * pen.camera().scale();
        double height = box.height() * pen.camera().scale();
        pen.use(inks.accent(), 1).context().setFill(Inks.faint(inks.accent(), 0.1));
        pen.context().fillRect(corner.x(), corner.y(), width, height);
        pen.context().strokeRect(Math.floor(corner.x()) + 0.5, Math.floor(corner.y()) + 0.5, width, height);
    }

    @Override
    public void hover(Silhouette silhouette) {
        pen.use(Inks.faint(inks.accent(), 0.35), 3.5).stroke(silhouette);
    }

    @Override
    public void hover(List<Edge> edges) {
        pen.use(Inks.faint(inks.accent(), 0.45), 7)
                .stroke(edges.stream().map(Edge::curve).toList());
    }

    @Override
    public void marker(Marker marker, Point at) {
        Markers.paint(pen, marker, at, Optional.empty());
    }

    @Override
    public void caption(Point at, String text) {
        pen.plate(text, pen.pixel(at).plus(new Point(14, -18)), inks.paper(), Inks.faint(inks.line(), 0.88));
    }
}
