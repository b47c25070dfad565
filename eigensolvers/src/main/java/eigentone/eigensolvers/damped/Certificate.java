package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Proves the count of damped eigenvalues by the argument principle. */
public final class Certificate {
    /** The contour passes a zero eigenvalue at this many times the distance that rounding can move it. */
    private static final double APEX_NOISES = 30;

    /** It keeps farther off, up to this, while the errors of many zero eigenvalues add up. */
    private static final double MOST_APEX_NOISES = 10_000;

    /**
     * The contour lies outside the sector by at most this share, in the widest gap between the eigenvalues there.
     */
    static final double MARGIN = 1e-3;

    /** The margin grows to hold so many times the distance that rounding moves an eigenvalue, up to a limit. */
    private static final double ROUNDOFFS = 10;

    private static final double WIDEST_MARGIN = 0.9;

    /** Its right side keeps this slope away from the axis, along which the eigenvalues may crowd. */
    private static final double RIGHT_SLOPE = -0.4;

    private static final int RETRIES = 3;

    /** The apex stays below this share of the lowest mode. */
    private static final double FARTHEST_APEX = 0.6;

    private Certificate() {}

    /**
     * Counts the eigenvalues in the band of a result and the sector of its request.
     *
     * @param allFound the result's pairs and any others that are known, each once
     * @return the result with the verdict of the winding number; or, if the phase could not be followed with certainty,
     *     with its own evidence and a remark
     */
    public static ComplexSpectrum certify(
            SplitForm form, Request request, List<ComplexPair> allFound, ComplexSpectrum spectrum, Monitor monitor) {
        return certify(new SplitMatrix(form, monitor::checkpoint), request, allFound, spectrum, 0, monitor);
    }

    /** Below {@code blind}, the search could not tell an eigenvalue from zero. */
    static ComplexSpectrum certify(
            SplitMatrix matrix,
            Request request,
            List<ComplexPair> found,
            ComplexSpectrum spectrum,
            double blind,
            Monitor monitor) {
        monitor.progress(spectrum.found(), spectrum.found());
        Band band = around(matrix, spectrum, found);
        double high = band.high();
        double low = band.low();
        double slope = beyond(
                Cell.slope(request.maxDampingRatio()),
                1,
                MARGIN,
                found.stream()
                        .mapToDouble(pair -> -pair.value().re() / pair.value().im()));
        double lowestPair = spectrum.pairs().stream()
                .mapToDouble(pair -> pair.value().im())
                .min()
                .orElse(high);
        ReducedDeterminant determinant =
                new ReducedDeterminant(matrix, new Cell(low, high, RIGHT_SLOPE, slope), found, monitor::checkpoint);
        double bottom = Math.max(
                low,
                Math.min(
                        APEX_NOISES * matrix.noise(),
                        lowestPair * (matrix.form().nullity() == 0 ? 1e-3 : 0.3)));
        while (!isFlat(determinant, bottom) && bottom < MOST_APEX_NOISES * matrix.noise() && 6 * bottom < lowestPair) {
            bottom *= 3;
        }
        OptionalInt missed = bottom < lowestPair
                ? WindingNumber.of(determinant, new Cell(bottom, high, RIGHT_SLOPE, slope).corners())
                : OptionalInt.empty();
        // The probes can find the noise flat by chance; the walk then fails near the apex, and passes farther off.
        double farthest = FARTHEST_APEX * lowestPair;
        for (int retry = 0; retry < RETRIES && missed.isEmpty() && bottom > low && bottom < farthest; retry++) {
            bottom = Math.min(4 * bottom, farthest);
            determinant.flattenAt(bottom);
            missed = WindingNumber.of(determinant, new Cell(bottom, high, RIGHT_SLOPE, slope).corners());
        }
        if (missed.isEmpty() && bottom < lowestPair) {
            missed = WindingNumber.ofNoisy(determinant, new Cell(bottom, high, RIGHT_SLOPE, slope).corners());
        }
        int factorizations = determinant.factorizations();
        if (missed.isPresent()) {
            double unseen = Math.min(bottom, Math.max(blind, SectorSearch.ZERO_NOISES * matrix.noise()));
            if (unseen > low) {
                missed = OptionalInt.of(missed.getAsInt() + HiddenModes.below(matrix, unseen, found));
                factorizations++;
            }
            return new ComplexSpectrum(
                    spectrum.pairs(),
                    ComplexSpectrum.Evidence.WINDING_NUMBER,
                    missed.getAsInt() == 0,
                    Math.max(spectrum.low(), bottom),
                    spectrum.high(),
                    spectrum.found() + missed.getAsInt(),
                    spectrum.found(),
                    spectrum.work().plusFactorizations(factorizations),
                    spectrum.remarks());
        }
        List<String> remarks = new ArrayList<>(spectrum.remarks());
        remarks.add("the winding number could not be followed with certainty, so the count is not proved;"
                + " a lower limit on the damping ratio, or a band that starts above 0, may help");
        return new ComplexSpectrum(
                spectrum.pairs(),
                spectrum.evidence(),
                spectrum.complete(),
                spectrum.low(),
                spectrum.high(),
                spectrum.expected(),
                spectrum.found(),
                spectrum.work().plusFactorizations(factorizations),
                remarks);
    }

    /** At a radius and somewhat inside it. The determinant is left flattened for the radius. */
    private static boolean isFlat(ReducedDeterminant determinant, double radius) {
        boolean inside = determinant.flattenAt(0.6 * radius);
        return determinant.flattenAt(radius) && inside;
    }

    /** The share of an edge by which a count may lie outside it, if rounding moves |s|² by {@code roundoff}. */
    static double margin(double edge, double roundoff) {
        return roundoff == 0 ? MARGIN : Math.max(MARGIN, Math.min(WIDEST_MARGIN, ROUNDOFFS * roundoff / (edge * edge)));
    }

    /** The band of a count: past both ends of a result's, and clear of the known values. */
    static Band around(SplitMatrix matrix, ComplexSpectrum spectrum, List<ComplexPair> found) {
        double roundoff = found.stream()
                .mapToDouble(pair -> matrix.roundoff(pair.re(), pair.im()))
                .max()
                .orElse(0);
        double[] known = found.stream().mapToDouble(pair -> pair.value().im()).toArray();
        return new Band(
                beyond(spectrum.low(), -1, margin(spectrum.low(), roundoff), DoubleStream.of(known)),
                beyond(spectrum.high(), 1, margin(spectrum.high(), roundoff), DoubleStream.of(known)));
    }

    /** Half way through the widest gap between known values in a margin above (1) or below (−1) an edge. */
    private static double beyond(double edge, int direction, double margin, DoubleStream known) {
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(0, margin * edge), known.map(value -> direction * (value - edge)))
                .filter(distance -> distance >= 0 && distance <= margin * edge)
                .sorted()
                .toArray();
        int widest = 1;
        for (int k = 2; k < marks.length; k++) {
            widest = marks[k] - marks[k - 1] > marks[widest] - marks[widest - 1] ? k : widest;
        }
        return edge + direction * (marks[widest - 1] + marks[widest]) / 2;
    }
}
