package eigentone.assembly.element;

import java.util.ArrayList;
import java.util.List;

/** A rule on the reference triangle, or along one of its sides. */
public record Quadrature(List<Point> points) {
    /** The highest degree that a rule here integrates exactly. */
    public static final int HIGHEST_DEGREE = 6;

    /** The weights add up to the reference triangle's area, ½, or to 1 along a side. */
    public record Point(double xi, double eta, double weight) {}

    /** The smallest rule here that is exact up to a degree. */
    public static Quadrature triangle(int degree) {
        if (degree <= 1) {
            return new Quadrature(List.of(new Point(1.0 / 3, 1.0 / 3, 0.5)));
        }
        List<Point> points = new ArrayList<>();
        if (degree == 2) {
            addOrbit(points, 1.0 / 6, 1.0 / 6);
        } else if (degree <= 4) {
            double spread = Math.sqrt(38 - 44 * Math.sqrt(0.4));
            double imbalance = Math.sqrt(213125 - 53320 * Math.sqrt(10));
            addOrbit(points, (8 - Math.sqrt(10) + spread) / 18, (620 + imbalance) / 7440);
            addOrbit(points, (8 - Math.sqrt(10) - spread) / 18, (620 - imbalance) / 7440);
        } else if (degree == 5) {
            double root = Math.sqrt(15);
            points.add(new Point(1.0 / 3, 1.0 / 3, 9.0 / 80));
            addOrbit(points, (6 - root) / 21, (155 - root) / 2400);
            addOrbit(points, (6 + root) / 21, (155 + root) / 2400);
        } else if (degree <= HIGHEST_DEGREE) {
            // The square's Gauss rule, with one side of the square collapsed to a corner.
            for (Point s : side(0).points()) {
                for (Point t : side(0).points()) {
                    points.add(new Point(s.xi, (1 - s.xi) * t.xi, (1 - s.xi) * s.weight * t.weight));
                }
            }
        } else {
            throw new IllegalArgumentException("no rule of degree " + degree);
        }
        return new Quadrature(List.copyOf(points));
    }

    /** The corners and then the sides' middles, which alone have weight; exact up to degree 2. */
    public static Quadrature places() {
        return new Quadrature(List.of(
                new Point(0, 0, 0),
                new Point(1, 0, 0),
                new Point(0, 1, 0),
                new Point(0.5, 0, 1.0 / 6),
                new Point(0.5, 0.5, 1.0 / 6),
                new Point(0, 0.5, 1.0 / 6)));
    }

    private static void addOrbit(List<Point> points, double a, double weight) {
        points.add(new Point(a, a, weight));
        points.add(new Point(1 - 2 * a, a, weight));
        points.add(new Point(a, 1 - 2 * a, weight));
    }

    /** Four Gauss points on a side, exact up to degree 7. Points 2k and 2k + 1 mirror each other. */
    public static Quadrature side(int side) {
        List<Point> points = new ArrayList<>();
        for (int outer = -1; outer <= 1; outer += 2) {
            double root = Math.sqrt((3 + 2 * outer * Math.sqrt(1.2)) / 7);
            double weight = (18 - outer * Math.sqrt(30)) / 72;
            for (double t : new double[] {(1 - root) / 2, (1 + root) / 2}) {
                points.add(
                        switch (side) {
                            case 0 -> new Point(t, 0, weight);
                            case 1 -> new Point(1 - t, t, weight);
                            default -> new Point(0, 1 - t, weight);
                        });
            }
        }
        return new Quadrature(List.copyOf(points));
    }
}
