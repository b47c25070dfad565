package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The default solver of split forms. It searches the wanted sector with shifts of its own choice, and where a count
 * disagrees it searches again. The work runs on the caller's fork-join pool, or on the common one.
 */
public final class DampedSolver {
    /** The sector reaches this slope past the imaginary axis, so that undamped eigenvalues lie well inside it. */
    private static final double PAST_AXIS = 0.0231;

    private static final int MOST_SEARCHES = 3;

    /**
     * An inertia is taken no nearer to zero than this many times the distance that rounding moves a zero eigenvalue.
     */
    private static final double COUNT_NOISES = 30;

    private DampedSolver() {}

    /** The oscillating eigenpairs of a complex symmetric problem. */
    public static ComplexSpectrum solve(SplitForm form, Request request, Monitor monitor) {
        return solve(form, request, pair -> pair.residual() <= request.tolerance(), monitor);
    }

    static ComplexSpectrum solve(SplitForm form, Request request, Predicate<ComplexPair> acceptable, Monitor monitor) {
        if (form.size() == 0) {
            return nothing(ComplexSpectrum.Evidence.KRYLOV_BOUND);
        }
        SplitMatrix matrix = prepare(form, monitor);
        double slope = Cell.slope(request.maxDampingRatio());
        Cell sector = new Cell(matrix.floor(), 3 * matrix.ceiling(), -PAST_AXIS, slope * (1 + 2 * Certificate.MARGIN));
        SectorSearch search = new SectorSearch(matrix, sector, false, request.tolerance(), acceptable, monitor);
        Inquiry inquiry = new Inquiry(search, request.selection(), slope, matrix.ceiling());
        ComplexSpectrum spectrum = request.certify()
                ? counted(
                        inquiry,
                        search,
                        answer -> Certificate.certify(
                                matrix, request, search.found(), answer, search.lowestSeen(), monitor))
                : inquiry.answer();
        double lowest = spectrum.pairs().isEmpty()
                ? spectrum.high()
                : spectrum.pairs().get(0).value().im();
        return spectrum.evidence() == ComplexSpectrum.Evidence.KRYLOV_BOUND
                ? spectrum.startingAt(Math.max(spectrum.low(), Math.min(search.lowestSeen(), lowest)))
                : spectrum;
    }

    /**
     * The eigenpairs s = iω, ω > 0, of K + sG + s²M with K semi-definite and G skew or absent. T(iω) is Hermitian, and
     * has a negative eigenvalue for each null vector of K and for each eigenvalue below ω, which proves the count. The
     * nullity has to be exact.
     */
    public static ComplexSpectrum solveConservative(
            SplitForm form, Selection selection, double tolerance, Monitor monitor) {
        return solveConservative(form, selection, tolerance, pair -> pair.residual() <= tolerance, monitor);
    }

    static ComplexSpectrum solveConservative(
            SplitForm form, Selection selection, double tolerance, Predicate<ComplexPair> acceptable, Monitor monitor) {
        if (form.size() == 0) {
            return nothing(ComplexSpectrum.Evidence.INERTIA);
        }
        SplitMatrix matrix = prepare(form, monitor);
        Cell sector = new Cell(matrix.floor(), 3 * matrix.ceiling(), -PAST_AXIS, 1.3 * PAST_AXIS);
        SectorSearch search = new SectorSearch(matrix, sector, true, tolerance, acceptable, monitor);
        Inquiry inquiry = new Inquiry(search, selection, 1, matrix.ceiling());
        return counted(inquiry, search, answer -> byInertia(matrix, search.found(), answer, monitor));
    }

    private static SplitMatrix prepare(SplitForm form, Monitor monitor) {
        SplitMatrix[] matrix = new SplitMatrix[1];
        Parallel.each(2, k -> {
            if (k == 0) {
                matrix[0] = new SplitMatrix(form, monitor::checkpoint);
            } else {
                ComplexEigen.prepare();
            }
        });
        return matrix[0];
    }

    private static ComplexSpectrum counted(Inquiry inquiry, SectorSearch search, UnaryOperator<ComplexSpectrum> count) {
        for (int searches = 1; ; searches++) {
            ComplexSpectrum answer = inquiry.answer();
            if (!answer.complete() && !inquiry.hasFixedBand()) {
                return answer;
            }
            ComplexSpectrum counted = count.apply(answer);
            if (counted.complete() || !answer.complete() || searches == MOST_SEARCHES) {
                return counted;
            }
            search.reopen();
        }
    }

    private static ComplexSpectrum byInertia(
            SplitMatrix matrix, List<ComplexPair> found, ComplexSpectrum answer, Monitor monitor) {
        monitor.progress(answer.found(), answer.found());
        int zeros = matrix.form().nullity();
        double floor = zeros == 0 ? 0 : COUNT_NOISES * matrix.noise();
        Band around = Certificate.around(matrix, answer, found);
        double low = around.low();
        double high = Math.max(floor, around.high());
        Band counted = new Band(low > floor ? low : 0, high);
        int inside = below(matrix, high) - (low > floor ? below(matrix, low) : zeros);
        int missed = inside
                - (int) found.stream()
                        .filter(pair -> counted.holds(pair.value().im()))
                        .count();
        return new ComplexSpectrum(
                answer.pairs(),
                ComplexSpectrum.Evidence.INERTIA,
                missed == 0,
                answer.low(),
                answer.high(),
                answer.found() + missed,
                answer.found(),
                answer.work().plusFactorizations(low > floor ? 2 : 1),
                answer.remarks());
    }

    private static int below(SplitMatrix matrix, double omega) {
        return matrix.ldl()
                .inertia(matrix.form().weights(new Complex(0, omega)))
                .negative();
    }

    private static ComplexSpectrum nothing(ComplexSpectrum.Evidence evidence) {
        return new ComplexSpectrum(
                List.of(), evidence, true, 0, 0, 0, 0, new ComplexSpectrum.Work(0, 0, 0, 0), List.of());
    }
}
