package eigentone.mesh.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inside of one closed outline. */
public sealed interface Shape {
    /** A rectangle along the axes, by any two opposite corners. */
    record Rectangle(Point corner, Point opposite) implements Shape {}

    /** A disc. */
    record Circle(Point center, double radius) implements Shape {}

    /** An ellipse along the axes. */
    record Ellipse(Point center, double semiAxisX, double semiAxisY) implements Shape {}

    /** Straight sides and circular arcs, in either sense of rotation; the last side ends where the first starts. */
    record Polygon(List<Side> sides) implements Shape {
        public Polygon {
            sides = List.copyOf(sides);
        }
    }

    /** A polygon's side from {@code start} to the next side's start: an arc through {@code via}, or straight. */
    record Side(Point start, @Nullable Point via) {}
}
