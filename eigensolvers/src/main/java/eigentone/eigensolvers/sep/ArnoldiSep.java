package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.damped.Certificate;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.SchurArnoldi.Ritz;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.ComplexSpectrum.Evidence;
import eigentone.eigensolvers.split.ComplexSpectrum.Work;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's four methods, for a complex symmetric split form. They are Q1 and Q2 if the form is a polynomial, and R1
 * and R2 if it has poles.
 *
 * <p>As in the paper, the restarts that are reported count every extension of the Arnoldi decomposition, the first
 * included.
 */
public final class ArnoldiSep {
    /** At a single shift, a Ritz value whose Im s is below this share of |σ| is taken for a real or zero eigenvalue. */
    private static final double OSCILLATING = 0.01;

    private ArnoldiSep() {}

    /** The standard problem that is made of the linearization Ax = (1/μ)Bx. */
    public enum Variant {
        /** That of B⁻¹A. */
        SEP1,
        /** That of AB⁻¹. */
        SEP2
    }

    /**
     * The inputs of Algorithms 2 and 3.
     *
     * @param count the eigenvalues wanted, which are the oscillating ones nearest to the shift
     * @param order the size of the subspace
     * @param tolerance for ‖T(s)p‖ over ‖p‖ Σ |fⱼ(s)|‖Aⱼ‖, in Frobenius norms
     */
    public record Settings(Complex shift, int count, int order, int mostRestarts, double tolerance) {
        static final int COUNT = 10;
        static final int ORDER = 40;
        static final int MOST_RESTARTS = 15;

        /** Those of the paper's experiments. */
        public static final Settings PAPER =
                new Settings(new Complex(-25, 600 * Math.PI), COUNT, ORDER, MOST_RESTARTS, 5e-15);

        public Settings {
            if (count < 1 || order <= count || mostRestarts < 1) {
                throw new IllegalArgumentException(
                        "the count and the restarts must be positive, and the order larger" + " than the count");
            }
        }
    }

    /**
     * The outcome at a single shift.
     *
     * @param pairs the wanted Ritz pairs, converged or not, by ascending Im s
     * @param estimate the largest of their residual estimates
     * @param converged whether that is within the tolerance
     */
    public record Outcome(List<ComplexPair> pairs, double estimate, boolean converged, Work work) {}

    /**
     * The selected oscillating eigenpairs, from as many shifts as it takes.
     *
     * @param scaling whether to balance the norms of the matrices first
     */
    public static ComplexSpectrum solve(
            SplitForm form, Variant variant, boolean scaling, Request request, Monitor monitor) {
        if (form.size() == 0) {
            return new ComplexSpectrum(
                    List.of(), Evidence.RITZ_VALUES, true, 0, 0, 0, 0, new Work(0, 0, 0, 0), List.of());
        }
        var search = new BandSearch(new Problem(form, variant, scaling, monitor), request, monitor);
        ComplexSpectrum spectrum = search.answer();
        return request.certify() && spectrum.complete()
                ? Certificate.certify(form, request, search.found(), spectrum, monitor)
                : spectrum;
    }

    /** Algorithm 2 or 3 and nothing else: one shift, one start vector, and the residual estimates as the only test. */
    public static Outcome solveAtShift(
            SplitForm form, Variant variant, boolean scaling, Settings settings, Monitor monitor) {
        var problem = new Problem(form, variant, scaling, monitor);
        SchurArnoldi arnoldi = problem.startAt(settings.shift());
        Complex shift = settings.shift();
        Comparator<Complex> interest = Comparator.comparing((Complex s) -> s.im() < OSCILLATING * shift.abs())
                .thenComparingDouble(s -> s.minus(shift).abs());
        while (true) {
            List<Ritz> wanted = arnoldi.extend(settings.order()).stream()
                    .sorted(Comparator.comparing(Ritz::value, interest))
                    .limit(settings.count())
                    .toList();
            double estimate = wanted.stream().mapToDouble(Ritz::estimate).max().orElse(0);
            boolean converged = estimate < settings.tolerance();
            if (converged || arnoldi.cycles() == settings.mostRestarts()) {
                List<ComplexPair> pairs = wanted.stream()
                        .sorted(Comparator.comparingDouble(ritz -> ritz.value().im()))
                        .map(ritz -> problem.measure(ritz.value(), arnoldi.vector(ritz)))
                        .toList();
                return new Outcome(
                        pairs, estimate, converged, new Work(arnoldi.steps(), arnoldi.cycles(), arnoldi.steps(), 1));
            }
            arnoldi.restart(settings.count(), interest);
        }
    }
}
