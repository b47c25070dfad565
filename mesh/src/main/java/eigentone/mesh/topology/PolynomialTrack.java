package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;
import java.util.List;

/** The side of a Lagrange element of any order, in Newton's form Σ Δᵏp₀ · C(nt, k). */
final class PolynomialTrack implements Track {
    /** The forward differences Δᵏp₀. */
    private final Point[] differences;

    PolynomialTrack(List<Point> points) {
        differences = points.toArray(Point[]::new);
        for (int k = 1; k < differences.length; k++) {
            for (int i = differences.length - 1; i >= k; i--) {
                differences[i] = differences[i].minus(differences[i - 1]);
            }
        }
    }

    @Override
    public Point point(double t) {
        int order = differences.length - 1;
        Point value = differences[order];
        for (int k = order - 1; k >= 0; k--) {
            value = differences[k].plus(value.times((order * t - k) / (k + 1)));
        }
        return value;
    }

    @Override
    public Point tangent(double t) {
        int order = differences.length - 1;
        Point value = differences[order];
        Point slope = new Point(0, 0);
        for (int k = order - 1; k >= 0; k--) {
            double factor = (order * t - k) / (k + 1);
            slope = slope.times(factor).plus(value.times((double) order / (k + 1)));
            value = differences[k].plus(value.times(factor));
        }
        return slope;
    }

    @Override
    public boolean isStraight() {
        return differences.length == 2;
    }
}
