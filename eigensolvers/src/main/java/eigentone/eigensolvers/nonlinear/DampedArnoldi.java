package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.damped.Certificate;
import eigentone.eigensolvers.damped.SplitMatrix;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Eligible;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import java.util.List;

/**
 * Nonlinear Arnoldi for a complex symmetric split form. The bases are real and separate for the two fields, so each
 * projection is a passive system like the full one. No minmax principle numbers the eigenvalues: the evidence is that
 * every Ritz value in the sector has converged, or on request the winding number.
 */
public final class DampedArnoldi {
    /**
     * The search covers more than the band by this share, so that it knows every eigenvalue inside a count's contour.
     */
    private static final double SURPLUS = 1.0137e-3;

    private static final int MOST_SEARCHES = 3;

    private DampedArnoldi() {}

    /**
     * The oscillating eigenpairs of a form. The request's tolerance holds, not that of the settings.
     */
    public static ComplexSpectrum solve(SplitForm form, Request request, Settings settings, Monitor monitor) {
        if (form.size() == 0) {
            return new ComplexSpectrum(
                    List.of(),
                    ComplexSpectrum.Evidence.RITZ_VALUES,
                    true,
                    0,
                    0,
                    0,
                    0,
                    Forms.work(new Effort()),
                    List.of());
        }
        SplitMatrix matrix = new SplitMatrix(form, monitor::checkpoint);
        double ratio = request.maxDampingRatio();
        double slope = ratio / Math.sqrt(1 - ratio * ratio);
        Ascent ascent = new Ascent(matrix, slope, settings.withTolerance(request.tolerance()), monitor);
        for (int searches = 1; ; searches++) {
            ComplexSpectrum answer = search(ascent, request.selection(), slope, matrix.ceiling());
            if (!request.certify() || !answer.complete()) {
                return answer;
            }
            ComplexSpectrum proof = Certificate.certify(form, request, ascent.found(), answer, monitor);
            if (proof.complete() || searches == MOST_SEARCHES) {
                return proof;
            }
            ascent.startOver(proof.work().factorizations() - answer.work().factorizations());
        }
    }

    private static ComplexSpectrum search(Ascent ascent, Selection selection, double slope, double ceiling) {
        Eligible eligible = new Eligible(ascent::found, slope);
        List<ComplexPair> pairs;
        Band band;
        boolean complete;
        if (selection instanceof Selection.Between between) {
            band = Band.of(between, ceiling);
            Band searched = band.widened(SURPLUS);
            complete = ascent.cover(searched.low(), searched::high, 0);
            pairs = eligible.in(band);
        } else {
            double omega = selection instanceof Selection.Nearest near ? Math.min(Math.sqrt(near.value()), ceiling) : 0;
            int count =
                    selection instanceof Selection.Nearest near ? near.count() : ((Selection.Lowest) selection).count();
            double start = omega * (1 - SURPLUS);
            complete = ascent.cover(
                    start,
                    () -> eligible.reach(omega, count, ceiling).widened(SURPLUS).high(),
                    count);
            double low = eligible.reach(omega, count, ceiling).widened(SURPLUS).low();
            if (complete && low < ascent.bottom()) {
                ascent.forget();
                complete = ascent.cover(
                        low,
                        () -> Math.max(
                                        omega,
                                        eligible.reach(omega, count, ceiling).high())
                                * (1 + SURPLUS),
                        count);
            }
            band = eligible.reach(omega, count, ceiling);
            pairs = eligible.nearest(omega, count);
        }
        int found = eligible.in(band).size();
        return new ComplexSpectrum(
                pairs,
                ComplexSpectrum.Evidence.RITZ_VALUES,
                complete,
                Math.min(band.high(), Math.max(band.low(), ascent.floor())),
                band.high(),
                found,
                found,
                Forms.work(ascent.effort()),
                ascent.effort().remarks());
    }
}
