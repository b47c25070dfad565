package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Complex;
import java.util.List;

/** The points s = ω(i − t) with ω from {@code low} to {@code high}, and t ≥ 0 from {@code least} to {@code most}. */
record Patch(double low, double high, double least, double most) {
    /** The t of the paper's shift, −25 + 600πi, for its band from 0 to 1200π. */
    private static final double PAPER_SLOPE = 25 / (600 * Math.PI);

    boolean touchesAxis() {
        return least == 0;
    }

    /** In the middle; or just left of the imaginary axis, along which the lightly damped modes crowd. */
    Complex shift() {
        return point((low + high) / 2, touchesAxis() ? Math.min(PAPER_SLOPE, most / 2) : (least + most) / 2);
    }

    List<Complex> corners() {
        return List.of(point(low, least), point(low, most), point(high, least), point(high, most));
    }

    /** The distance from the shift to the farthest corner. */
    double radius() {
        Complex shift = shift();
        return corners().stream()
                .mapToDouble(corner -> corner.minus(shift).abs())
                .max()
                .orElseThrow();
    }

    /** Cut across its longer side, or so that only one piece reaches towards the origin. */
    List<Patch> halves() {
        if (low < high / 4 || high - low > (most - least) * high) {
            double cut = (low + high) / 2;
            return List.of(new Patch(low, cut, least, most), new Patch(cut, high, least, most));
        }
        double cut = (least + most) / 2;
        return List.of(new Patch(low, high, least, cut), new Patch(low, high, cut, most));
    }

    private static Complex point(double omega, double slope) {
        return new Complex(-slope * omega, omega);
    }
}
