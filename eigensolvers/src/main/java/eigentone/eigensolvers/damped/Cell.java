package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Band;
import java.util.List;

/**
 * A trapezoid of the plane: the points s = ω(i − t) with ω from {@code low} to {@code high} and the slope t, which is
 * the decay rate over the angular frequency, from {@code least} to {@code most}.
 */
record Cell(double low, double high, double least, double most) {
    /** Cuts are off centre by an odd amount, so that they meet no eigenvalue of a tidy model. */
    private static final double CUT = 0.4937;

    /** The slope of a damping ratio. */
    static double slope(double dampingRatio) {
        return dampingRatio / Math.sqrt(1 - dampingRatio * dampingRatio);
    }

    static Complex point(double omega, double slope) {
        return new Complex(-slope * omega, omega);
    }

    boolean holds(Complex s) {
        return s.im() > low && s.im() <= high && -s.re() > least * s.im() && -s.re() <= most * s.im();
    }

    boolean overlaps(Band band) {
        return low < band.high() && high > band.low();
    }

    /** Anticlockwise from the upper right. */
    List<Complex> corners() {
        return List.of(point(high, least), point(high, most), point(low, most), point(low, least));
    }

    Complex center() {
        return point((low + high) / 2, (least + most) / 2);
    }

    double size() {
        return Math.max(high - low, (most - least) * high);
    }

    Cell between(double from, double to) {
        return new Cell(from, to, least, most);
    }

    /** Two halves; a cell that reaches towards the apex is cut across, so that only one piece does. */
    List<Cell> halves() {
        if (low < high / 4 || high - low > (most - least) * high) {
            double cut = low + CUT * (high - low);
            return List.of(between(low, cut), between(cut, high));
        }
        double cut = least + CUT * (most - least);
        return List.of(new Cell(low, high, least, cut), new Cell(low, high, cut, most));
    }
}
