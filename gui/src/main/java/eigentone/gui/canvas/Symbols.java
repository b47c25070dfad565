package eigentone.gui.canvas;

import eigentone.gui.sketch.EdgeType;
import eigentone.gui.tool.Camera;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;

/**
 * The draughtsman's signs for what holds on an edge. They keep their size on the screen, and lie on a curve's right.
 */
final class Symbols {
    /** A place on an edge, with unit vectors along it and away from the material; all in pixels. */
    private record Site(Point origin, Point along, Point out) {
        Point at(double ahead, double away) {
            return origin.plus(along.times(ahead)).plus(out.times(away));
        }
    }

    /** A stretch longer than this many pixels is halved, so that what is out of view is passed over. */
    private static final double STRETCH = 200;

    private final Pen pen;
    /** The way still to go to the next sign, which carries over from one short curve to the next. */
    private double owed;

    private Symbols(Pen pen) {
        this.pen = pen;
    }

    /** A small picture of a type, for a button. */
    static Canvas icon(EdgeType type, Inks inks) {
        Canvas canvas = new Canvas(26, 20);
        Pen pen = new Pen(canvas.getGraphicsContext2D(), new Camera(new Point(13, -10), 1, 26, 20), inks);
        sample(pen, type, new Point(1, 10), 24);
        return canvas;
    }

    /** A level stretch of a type from a pixel to the right, centred in height. */
    static void sample(Pen pen, EdgeType type, Point pixel, double width) {
        double drop = switch (type) {
            case SPRING -> -8;
            case CLAMPED, ROLLER, ABSORBING -> -4;
            case FREE_SURFACE -> 1;
            default -> 0;
        };
        Point left = pen.camera().at(pixel.x(), pixel.y() + drop);
        Point right = pen.camera().at(pixel.x() + width, pixel.y() + drop);
        condition(pen, type, List.of(type == EdgeType.FREE_SURFACE ? new Line(right, left) : new Line(left, right)));
    }

    static void condition(Pen pen, EdgeType type, List<Curve> curves) {
        Symbols symbols = new Symbols(pen);
        switch (type) {
            case OPEN -> pen.use(pen.inks().of(type), 2.6, 7, 4);
            case FREE -> pen.use(pen.inks().of(type), 2.6, 2, 3);
            default -> pen.use(pen.inks().of(type), type == EdgeType.RIGID ? 3.4 : 2.2);
        }
        pen.stroke(curves);
        pen.use(pen.inks().of(type), 1.1);
        switch (type) {
            case CLAMPED -> symbols.repeat(curves, 7, site -> pen.line(site.at(3.5, 0), site.at(-3.5, 8)));
            case ROLLER -> symbols.repeat(curves, 12, symbols::roller);
            case SPRING -> symbols.repeat(curves, 18, symbols::spring);
            case ABSORBING -> symbols.repeat(curves, 8, symbols::wedge);
            case FREE_SURFACE -> symbols.repeat(curves, 150, symbols::waterLine);
            default -> {}
        }
    }

    /** Beads on a line: two fields that are stitched together. */
    static void coupling(Pen pen, List<Curve> curves) {
        pen.use(pen.inks().coupling(), 1.6).stroke(curves);
        new Symbols(pen)
                .repeat(curves, 14, site -> pen.solid(site.at(-3, 0), site.at(0, 3), site.at(3, 0), site.at(0, -3)));
    }

    static void wallLoad(Pen pen, List<Curve> curves) {
        pen.use(pen.inks().load(), 2.2).stroke(curves);
        pen.use(pen.inks().load(), 1.4);
        new Symbols(pen).repeat(curves, 24, site -> pen.arrow(site.at(0, 0), site.at(0, -18), 7));
    }

    private void roller(Site site) {
        pen.ring(site.at(0, 4.7), 3.4, pen.inks().paper());
        pen.line(site.at(-6.3, 8.8), site.at(6.3, 8.8));
    }

    private void spring(Site site) {
        pen.line(
                site.at(0, 0),
                site.at(0, 3),
                site.at(4, 4.5),
                site.at(-4, 7),
                site.at(4, 9.5),
                site.at(-4, 12),
                site.at(0, 13.5),
                site.at(0, 16));
        pen.line(site.at(-9.5, 16), site.at(9.5, 16));
    }

    private void wedge(Site site) {
        pen.solid(site.at(-4, 9), site.at(0, 0), site.at(4, 9));
    }

    private void waterLine(Site site) {
        pen.solid(site.at(0, 1), site.at(-5.5, 10), site.at(5.5, 10));
        pen.line(site.at(-9, -4), site.at(9, -4));
        pen.line(site.at(-4.5, -7.5), site.at(4.5, -7.5));
    }

    /** Fits a whole number of signs into all the curves together, about a spacing apart. */
    private void repeat(List<Curve> curves, double spacing, Consumer<Site> sign) {
        boolean fragments = curves.stream().anyMatch(curve -> !(curve instanceof Line)) || curves.size() > 12;
        for (List<Curve> run :
                fragments ? List.of(curves) : curves.stream().map(List::of).toList()) {
            double length =
                    run.stream().mapToDouble(curve -> lengthOf(curve, 0, 1)).sum();
            double pitch = length / Math.max(1, Math.rint(length / spacing));
            owed = pitch / 2;
            if (length >= Math.min(spacing / 2, 12)) {
                run.forEach(curve -> walk(curve, 0, 1, pitch, sign));
            }
        }
    }

    private double lengthOf(Curve curve, double from, double to) {
        return Pen.lengthOf(curve, from, to) * pen.camera().scale();
    }

    private void walk(Curve curve, double from, double to, double pitch, Consumer<Site> sign) {
        double length = lengthOf(curve, from, to);
        Point middle = pen.pixel(curve.point((from + to) / 2));
        Point center = new Point(pen.camera().width(), pen.camera().height()).times(0.5);
        if (middle.distance(center) > center.length() + length + 20) {
            owed = ((owed - length) % pitch + pitch) % pitch;
        } else if (length > STRETCH || (length > pitch && curve.turning(from, to) > 0.2)) {
            walk(curve, from, (from + to) / 2, pitch, sign);
            walk(curve, (from + to) / 2, to, pitch, sign);
        } else {
            for (; owed < length; owed += pitch) {
                double t = from + (to - from) * owed / length;
                Point along = curve.velocity(t).times(1 / curve.velocity(t).length());
                sign.accept(new Site(
                        pen.pixel(curve.point(t)), new Point(along.x(), -along.y()), new Point(along.y(), along.x())));
            }
            owed -= length;
        }
    }
}
