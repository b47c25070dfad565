package eigentone.mesh.topology;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.List;

/** A smooth curve that edges lie on, traced by a parameter. */
public interface Track {
    Point point(double t);

    /** A tangent that points towards larger parameters. */
    Point tangent(double t);

    boolean isStraight();

    static Track of(Curve curve) {
        return new Track() {
            @Override
            public Point point(double t) {
                return curve.point(t);
            }

            @Override
            public Point tangent(double t) {
                return curve.velocity(t);
            }

            @Override
            public boolean isStraight() {
                return curve instanceof Line;
            }
        };
    }

    /** The polynomial through points at evenly spaced parameters from 0 to 1. */
    static Track through(List<Point> points) {
        return new PolynomialTrack(points);
    }
}
