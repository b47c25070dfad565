package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;

/** The stretch of a true curve under an edge, by the parameters of the edge's start, middle and end. */
public record Trace(Track track, double start, double middle, double end) {
    /** The track from parameter 0 to 1. */
    public static Trace whole(Track track) {
        return new Trace(track, 0, 0.5, 1);
    }

    /** The point a share t of the way along. */
    public Point point(double t) {
        return track.point(parameter(t));
    }

    /** A tangent there that points towards the end. */
    public Point tangent(double t) {
        return track.tangent(parameter(t)).times(Math.signum(end - start));
    }

    public Trace reversed() {
        return new Trace(track, end, middle, start);
    }

    /** The stretch between two shares of the way. */
    public Trace part(double from, double to) {
        return new Trace(track, parameter(from), parameter((from + to) / 2), parameter(to));
    }

    /** The same with its middle moved by a share of its length. */
    Trace slid(double share) {
        return new Trace(track, start, middle + share * (end - start), end);
    }

    private double parameter(double t) {
        return t <= 0.5 ? start + 2 * t * (middle - start) : end + (2 - 2 * t) * (middle - end);
    }
}
