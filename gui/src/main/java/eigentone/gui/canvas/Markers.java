package eigentone.gui.canvas;

import eigentone.gui.sketch.Marker;
import eigentone.gui.tool.Hit;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.Optional;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;

/** Paints forces, probes, the ground's acceleration and the centre of rotation. */
final class Markers {
    private Markers() {}

    /** In its own colour, unless another is given. */
    static void paint(Pen pen, Marker marker, Point place, Optional<Color> instead) {
        Inks inks = pen.inks();
        Line body = Hit.bodyOf(marker, place, pen.camera());
        Point tail = pen.pixel(body.from());
        Point tip = pen.pixel(body.to());
        Color color = instead.orElse(
                switch (marker.kind()) {
                    case FORCE, GROUND -> inks.load();
                    case PROBE -> inks.probe();
                    case ROTATION -> inks.muted();
                });
        Point label = tip.plus(new Point(12, -12));
        if (marker.kind() == Marker.Kind.ROTATION) {
            rotation(pen.use(color, 1.5), tip, marker.direction().x());
            return;
        } else if (tail.distance(tip) < 1) {
            pen.use(color, 1.8).ring(tip, 5.5, inks.paper());
            pen.ring(tip, 1.2, color);
        } else {
            pen.use(color, 2.4).arrow(tail, tip, 12);
            double width = Pen.widthOf(marker.caption()) + 10;
            label = marker.kind() == Marker.Kind.GROUND
                    ? new Point(Math.max(tail.x(), tip.x()) + 4 - width, Math.min(tail.y(), tip.y()) - 16)
                    : tail.plus(new Point(tip.x() > tail.x() + 1 ? -width - 5 : 5, 0));
        }
        if (!marker.caption().isEmpty() && pen.sees(body.bounds())) {
            pen.plate(marker.caption(), label, color, Inks.faint(inks.paper(), 0.85));
        }
    }

    /** {@code sense} is 1 for anticlockwise. */
    private static void rotation(Pen pen, Point at, double sense) {
        double radius = 12;
        pen.context()
                .strokeArc(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius, 90, -270 * sense, ArcType.OPEN);
        pen.arrow(at.plus(new Point(sense, -radius)), at.plus(new Point(-7 * sense, 1 - radius)), 7);
        pen.line(at.plus(new Point(-4, 0)), at.plus(new Point(4, 0)));
        pen.line(at.plus(new Point(0, -4)), at.plus(new Point(0, 4)));
    }
}
