package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.ArnoldiSep.Settings;
import eigentone.eigensolvers.sep.SchurArnoldi.Ritz;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Algorithms 2 and 3 at one shift, and the disc in which they have found everything: it ends before the nearest Ritz
 * value that has not converged. The real eigenvalues are never waited for; they only limit the disc.
 */
final class ShiftRun {
    /** Ritz values beyond this share of the way to the real axis may belong to it, and are not waited for. */
    private static final double CLEAR_OF_AXIS = 0.95;

    /** The largest radius, over |σ|. Farther out, the dominant zero eigenvalues leave too few digits. */
    private static final double FARTHEST = 4;

    /** A disc ends this factor before an eigenvalue that it leaves out. */
    static final double MARGIN = 1.02;

    /** The most by which an unconverged Ritz value is taken to overstate its eigenvalue's distance. */
    private static final double MOST_DOUBT = 0.2;

    private final SchurArnoldi arnoldi;
    private final double tolerance;
    private Disc disc;
    private List<Ritz> pairs = List.of();

    /**
     * @param tolerance for the residual estimate and for the linear residual. The first is relative to the largest
     *     eigenvalues of the mesh, so that alone it would pass inaccurate small ones
     */
    ShiftRun(SchurArnoldi arnoldi, Complex shift, double tolerance) {
        this.arnoldi = arnoldi;
        this.tolerance = tolerance;
        disc = new Disc(shift, FARTHEST * shift.abs());
    }

    Disc disc() {
        return disc;
    }

    /** The converged pairs in the disc, the nearest first. */
    List<Ritz> found() {
        return pairs.stream().filter(pair -> disc.holds(pair.value())).toList();
    }

    /** Restarts until the nearest Ritz values have converged, as far as they lie within a radius. */
    void converge(double goal) {
        int locked = arnoldi.order();
        for (int cycle = 1; ; cycle++) {
            pairs = arnoldi.extend(locked + Settings.ORDER);
            List<Ritz> sought = pairs.stream()
                    .limit(locked + Settings.COUNT)
                    .filter(pair -> !disc.inHole(pair.value())
                            && leastDistance(pair) < goal
                            && pair.distance() < CLEAR_OF_AXIS * disc.shift().im())
                    .toList();
            Optional<Ritz> waiting = sought.stream().filter(this::isOpen).findFirst();
            arnoldi.report(waiting.map(Ritz::linearResidual)
                    .orElse(sought.stream()
                            .mapToDouble(Ritz::linearResidual)
                            .max()
                            .orElse(Double.NaN)));
            if (waiting.isEmpty() || cycle == Settings.MOST_RESTARTS) {
                break;
            }
            arnoldi.restart(
                    locked + Settings.COUNT,
                    Comparator.comparingDouble(s -> s.minus(disc.shift()).abs()));
        }
        pairs.stream().filter(this::isOpen).forEach(pair -> disc = disc.within(leastDistance(pair)));
    }

    /** Locks what is found and starts afresh, until that brings no further copy of an eigenvalue within a radius. */
    void findCopies(double radius) {
        int before = 0;
        while (countWithin(radius) > before) {
            before = countWithin(radius);
            arnoldi.lock(disc::holds);
            converge(radius);
        }
    }

    private int countWithin(double radius) {
        return (int) found().stream().filter(pair -> pair.distance() < radius).count();
    }

    private boolean isOpen(Ritz pair) {
        return !disc.inHole(pair.value()) && !(pair.estimate() <= tolerance && pair.linearResidual() <= tolerance);
    }

    private static double leastDistance(Ritz pair) {
        return pair.distance() / (MARGIN + Math.min(pair.linearResidual(), MOST_DOUBT));
    }
}
