package eigentone.mesh.generation;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The visible areas by JTS's overlay of finely sampled shapes, which shares no code with the layout. */
final class OverlayAreas {
    /** With this many chords, a sampled circle lacks (2π/n)²/6 = 3e-5 of its area. */
    private static final int SAMPLES = 500;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private OverlayAreas() {}

    static double[] of(Painting painting) {
        double[] areas = new double[painting.layers().size()];
        Geometry above = FACTORY.createPolygon();
        for (int i = areas.length - 1; i >= 0; i--) {
            Layer layer = painting.layers().get(i);
            Geometry shape = sampled(layer.shape());
            Geometry union = OverlayNGRobust.overlay(shape, above, OverlayNG.UNION);
            areas[i] = layer.hole() ? 0 : union.getArea() - above.getArea();
            above = FACTORY.buildGeometry(PolygonExtracter.getPolygons(union));
        }
        return areas;
    }

    private static Geometry sampled(Shape shape) {
        List<Coordinate> ring = new ArrayList<>();
        if (shape instanceof Shape.Rectangle r) {
            return FACTORY.toGeometry(new Envelope(coordinate(r.corner()), coordinate(r.opposite())));
        } else if (shape instanceof Shape.Circle c) {
            addArc(ring, coordinate(c.center()), c.radius(), c.radius(), 0, 2 * Math.PI);
        } else if (shape instanceof Shape.Ellipse e) {
            addArc(ring, coordinate(e.center()), e.semiAxisX(), e.semiAxisY(), 0, 2 * Math.PI);
        } else {
            List<Shape.Side> sides = ((Shape.Polygon) shape).sides();
            for (int i = 0; i < sides.size(); i++) {
                addSide(
                        ring,
                        sides.get(i),
                        coordinate(sides.get((i + 1) % sides.size()).start()));
            }
        }
        ring.add(ring.get(0));
        return GeometryFixer.fix(FACTORY.createPolygon(ring.toArray(Coordinate[]::new)));
    }

    private static void addSide(List<Coordinate> ring, Shape.Side side, Coordinate end) {
        Coordinate start = coordinate(side.start());
        if (side.via() == null) {
            ring.add(start);
            return;
        }
        Coordinate center = Triangle.circumcentreDD(start, coordinate(side.via()), end);
        double from = Math.atan2(start.y - center.y, start.x - center.x);
        double sweep = Math.atan2(end.y - center.y, end.x - center.x) - from;
        int sense = Orientation.index(start, coordinate(side.via()), end);
        double radius = center.distance(start);
        addArc(ring, center, radius, radius, from, sweep * sense > 0 ? sweep : sweep + sense * 2 * Math.PI);
    }

    private static void addArc(List<Coordinate> ring, Coordinate c, double a, double b, double from, double sweep) {
        for (int k = 0; k < SAMPLES; k++) {
            double angle = from + sweep * k / SAMPLES;
            ring.add(new Coordinate(c.x + a * Math.cos(angle), c.y + b * Math.sin(angle)));
        }
    }

    private static Coordinate coordinate(Point p) {
        return new Coordinate(p.x(), p.y());
    }
}
