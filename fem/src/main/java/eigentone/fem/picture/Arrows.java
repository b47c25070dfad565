package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;

/** Arrows as paths to be stroked, in pixels. */
final class Arrows {
    private Arrows() {}

    /** From {@code centre − half} to {@code centre + half}, with a head no longer than {@code head}. */
    static Path2D straight(Point centre, Point half, double head) {
        Point tip = centre.plus(half);
        Path2D path = head(tip, half.times(Math.min(0.6, head / half.length())));
        path.moveTo(centre.x() - half.x(), centre.y() - half.y());
        path.lineTo(tip.x(), tip.y());
        return path;
    }

    /** Three quarters of a circle, open at the bottom. */
    static Path2D round(Point centre, double radius, boolean anticlockwise) {
        double side = anticlockwise ? -1 : 1;
        Point tip = centre.plus(new Point(side, 1).times(radius * Math.sqrt(0.5)));
        Path2D path = head(tip, new Point(-0.33 * side, 0.62).times(radius));
        path.append(
                new Arc2D.Double(
                        centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius, -45, 270, Arc2D.OPEN),
                false);
        return path;
    }

    private static Path2D head(Point tip, Point along) {
        Point base = tip.minus(along);
        Path2D path = new Path2D.Double();
        path.moveTo(base.x() - 0.55 * along.y(), base.y() + 0.55 * along.x());
        path.lineTo(tip.x(), tip.y());
        path.lineTo(base.x() + 0.55 * along.y(), base.y() - 0.55 * along.x());
        return path;
    }
}
