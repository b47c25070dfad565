package eigentone.mesh.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inside of one closed outline, or of several. */
public sealed interface Shape {
    /** Each outline as a closed chain of curves, whether or not the shape is valid. */
    default List<List<Curve>> curves() {
        return Shapes.curves(this);
    }

    /** The image under p ↦ scale · p + shift, for a positive scale. */
    default Shape placed(double scale, Point shift) {
        return Shapes.placed(this, scale, shift);
    }

    /** A rectangle along the axes, by any two opposite corners. */
    record Rectangle(Point corner, Point opposite) implements Shape {}

    /** A disc. */
    record Circle(Point center, double radius) implements Shape {}

    /** An ellipse along the axes. */
    record Ellipse(Point center, double semiAxisX, double semiAxisY) implements Shape {}

    /** Straight sides and arcs, in either sense of rotation; the last side ends where the first starts. */
    record Polygon(List<Side> sides) implements Shape {
        public Polygon {
            sides = List.copyOf(sides);
        }
    }

    /**
     * What lies inside an odd number of outlines, so that nested ones alternate between material and hole. They may
     * touch but not cross, and one that repeats another counts once.
     */
    record Compound(List<Shape> outlines) implements Shape {
        public Compound {
            outlines = List.copyOf(outlines);
        }
    }

    /**
     * A polygon's side from {@code start} to the next side's start: an arc through {@code via}, or straight.
     *
     * @param aspect the height over the width of the arc's ellipse, which lies along the axes; 1 for a circle
     */
    record Side(Point start, @Nullable Point via, double aspect) {
        /** An arc whose radius is more chords than this has a centre too uncertain to place points on it. */
        private static final double FLATTEST_ARC = 1e6;

        /** A straight or circular side. */
        public Side(Point start, @Nullable Point via) {
            this(start, via, 1);
        }

        /** The side's curve; straight if the via point is in line with the ends. */
        public Curve to(Point end) {
            if (via == null) {
                return new Line(start, end);
            }
            Line chord = new Line(rounded(start), rounded(end));
            Point middle = rounded(via);
            // The radius of a triangle's circumcircle is the product of two sides over twice the height between them.
            double sides = middle.distance(chord.from()) * middle.distance(chord.to());
            if (!(2 * FLATTEST_ARC * chord.length(0, 1) * Math.abs(chord.offset(middle)) > sides) || sides == 0) {
                return new Line(start, end);
            }
            Arc circle = Arc.through(chord.from(), middle, chord.to());
            Point center = new Point(circle.center().x(), circle.center().y() * aspect);
            return new Arc(center, circle.a(), circle.a() * aspect, circle.start(), circle.sweep());
        }

        /** A point's image under the stretch that makes the arc circular. */
        private Point rounded(Point p) {
            return new Point(p.x(), p.y() / aspect);
        }
    }
}
