package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Answer.Quality;
import eigentone.eigensolvers.damped.Certificate;
import eigentone.eigensolvers.damped.DampedSolver;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.ComplexLdl;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.ComplexSpectrum.Evidence;
import eigentone.eigensolvers.split.Eligible;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Automated multi-level substructuring of a split form, after Elssel and Voss. No theorem bounds its errors, so they
 * are estimated from the residuals, and an automatic cut-off is raised until they are small. The work runs on the
 * caller's fork-join pool, or on the common one.
 */
public final class SplitAmls {
    /** The largest estimated error of s that an automatic cut-off accepts. */
    private static final double AIM = 0.005;

    /** The reduced problem is searched this share past each edge, for pairs that its error has moved across. */
    private static final double WIDER = 0.02;

    /** So many pairs more than a count are refined, so that the last one has neighbours. */
    private static final int SPARE = 2;

    private final SplitForm form;
    private final Request request;
    private final Options options;
    private final boolean conservative;
    private final Monitor monitor;
    private final EssentialPencil essential;
    /** Of T(iω) if that is Hermitian, and otherwise of the essential pencil, which only sets the cut-off. */
    private final Census census;

    private final Census.Range range;
    private @Nullable ComplexLdl ldl;

    private SplitAmls(SplitForm form, Request request, Options options, boolean conservative, Monitor monitor) {
        this.form = form;
        this.request = request;
        this.options = options;
        this.conservative = conservative;
        this.monitor = monitor;
        essential = new EssentialPencil(form, monitor::checkpoint);
        census = conservative
                ? essential.census(value -> ldl().inertia(form.weights(new Complex(0, Math.sqrt(value))))
                        .negative())
                : essential.census(essential::countBelow);
        range = census.range(request.selection(), census.zeros());
    }

    /** The oscillating eigenpairs of a complex symmetric problem. Only refined pairs are certified. */
    public static Answer<ComplexSpectrum> solve(SplitForm form, Request request, Options options, Monitor monitor) {
        return solve(form, request, options, false, monitor);
    }

    /** The eigenpairs s = iω, ω > 0, of K + sG + s²M, with their true count; a band's answer has that many pairs. */
    public static Answer<ComplexSpectrum> solveConservative(
            SplitForm form, Selection selection, Options options, Monitor monitor) {
        return solve(
                form, new Request(selection, Math.sqrt(0.5), ReducedModel.TOLERANCE, false), options, true, monitor);
    }

    private static Answer<ComplexSpectrum> solve(
            SplitForm form, Request request, Options options, boolean conservative, Monitor monitor) {
        if (form.size() == 0) {
            return new Answer<>(DampedSolver.solve(form, request, monitor), Quality.REFINED, new double[0], 0, 0, 0);
        }
        return new SplitAmls(form, request, options, conservative, monitor).solve();
    }

    private ComplexLdl ldl() {
        if (ldl == null) {
            boolean[] skew = new boolean[form.terms().size()];
            for (int j = 0; j < skew.length; j++) {
                skew[j] = form.terms().get(j).skew();
            }
            ldl = new ComplexLdl(
                    form.terms().stream().map(Term::matrix).toList(), skew, form.xy(), monitor::checkpoint);
        }
        return ldl;
    }

    private Answer<ComplexSpectrum> solve() {
        int asked = asked();
        monitor.progress(0, asked);
        Monitor relay = new Relay(monitor, asked);
        var reduction = new SplitReduction(form, essential, options, range.top(), relay);
        double cutoff = CutoffRule.first(options, range.top(), range.end(), form.size());
        SplitReduction.Solved solved = reduction.solve(cutoff, small -> solveSmall(small, ReducedModel.TOLERANCE));
        for (int reductions = 1;
                reductions < CutoffRule.MOST_REDUCTIONS
                        && options.cutoff().isEmpty()
                        && (isShort(solved) || worstError(solved) > AIM);
                reductions++) {
            cutoff *= CutoffRule.RAISE;
            solved = reduction.solve(cutoff, small -> solveSmall(small, ReducedModel.TOLERANCE));
        }

        ComplexSpectrum spectrum;
        Quality quality;
        if (options.tolerance().isPresent()) {
            spectrum = refine(solved, options.tolerance().getAsDouble());
            quality = spectrum.complete() ? Quality.REFINED : Quality.FAILED;
        } else {
            spectrum = describe(listed(solved), solved.spectrum().evidence(), solved.spectrum());
            quality = !solved.spectrum().complete()
                    ? Quality.FAILED
                    : isRough(solved, cutoff) ? Quality.ROUGH : Quality.APPROXIMATE;
        }
        if (isShort(solved) && spectrum.pairs().size() < asked) {
            quality = Quality.SHORT;
            spectrum = new ComplexSpectrum(
                    spectrum.pairs(),
                    spectrum.evidence(),
                    false,
                    spectrum.low(),
                    spectrum.high(),
                    asked,
                    spectrum.found(),
                    spectrum.work(),
                    spectrum.remarks());
        }
        monitor.progress(spectrum.pairs().size(), spectrum.pairs().size());
        double[] bounds = new double[spectrum.pairs().size()];
        Arrays.fill(bounds, Double.NaN);
        return new Answer<>(spectrum, quality, bounds, solved.size(), solved.levels(), cutoff);
    }

    /** The number of pairs to list; for the band of a damped problem, only that of the essential pencil. */
    private int asked() {
        int inRange = Math.max(0, range.end() - Math.max(range.first(), census.zeros()));
        return request.selection() instanceof Selection.Nearest near ? Math.min(near.count(), inRange) : inRange;
    }

    /** Whether the reduced problem lacks pairs that the full one has, or may have. */
    private boolean isShort(SplitReduction.Solved solved) {
        boolean known = conservative || !(request.selection() instanceof Selection.Between);
        return known && solved.size() < form.size() && listed(solved).size() < asked();
    }

    /** Pairs above the cut-off may be absent altogether, and then no residual tells of them. */
    private boolean isRough(SplitReduction.Solved solved, double cutoff) {
        return worstError(solved) > CutoffRule.PROMISE || (cutoff < range.top() && solved.size() < form.size());
    }

    private double worstError(SplitReduction.Solved solved) {
        List<ComplexPair> listed = listed(solved);
        return IntStream.range(0, solved.pairs().size())
                .filter(k -> listed.contains(solved.pairs().get(k)))
                .mapToDouble(k -> solved.errors()[k])
                .max()
                .orElse(0);
    }

    /** Solves a reduced or projected problem for a little more than is asked for. */
    private ComplexSpectrum solveSmall(SplitForm small, double tolerance) {
        Selection selection = request.selection();
        int spare = options.tolerance().isPresent() ? SPARE : 0;
        if (selection instanceof Selection.Nearest near) {
            selection = new Selection.Nearest(near.value(), Math.min(near.count(), form.size()) + spare);
        } else if (selection instanceof Selection.Between band && !conservative) {
            selection =
                    new Selection.Between(band.low() * Math.pow(1 - WIDER, 2), band.high() * Math.pow(1 + WIDER, 2));
        } else {
            selection = new Selection.Lowest(Math.max(1, range.end() - census.zeros() + spare));
        }
        Monitor relay = new Relay(monitor, asked());
        double ratio = request.maxDampingRatio();
        double wider = spare == 0 ? ratio : Math.min(ratio * (1 + WIDER), (1 + ratio) / 2);
        return conservative
                ? DampedSolver.solveConservative(small, selection, tolerance, relay)
                : DampedSolver.solve(small, new Request(selection, wider, tolerance, false), relay);
    }

    /** In a band without a count, a pair is judged by where its estimated error puts the true value. */
    private List<ComplexPair> listed(SplitReduction.Solved solved) {
        List<ComplexPair> pairs = solved.pairs();
        if (!(request.selection() instanceof Selection.Between between)) {
            return select(pairs);
        }
        if (conservative) {
            return pairs.stream()
                    .skip(Math.max(0, range.first() - census.zeros()))
                    .limit(asked())
                    .toList();
        }
        Band band = Band.of(between, Double.POSITIVE_INFINITY);
        return IntStream.range(0, pairs.size())
                .filter(k -> band.holds(pairs.get(k).value().im() * (1 - Math.min(WIDER, solved.errors()[k]))))
                .mapToObj(pairs::get)
                .toList();
    }

    private Eligible eligible(List<ComplexPair> pairs) {
        double ratio = request.maxDampingRatio();
        return new Eligible(() -> pairs, ratio / Math.sqrt(1 - ratio * ratio));
    }

    private List<ComplexPair> select(List<ComplexPair> pairs) {
        Selection selection = request.selection();
        if (selection instanceof Selection.Between between) {
            return eligible(pairs).in(Band.of(between, Double.POSITIVE_INFINITY));
        }
        return selection instanceof Selection.Nearest near
                ? eligible(pairs).nearest(Math.sqrt(near.value()), near.count())
                : eligible(pairs).nearest(0, ((Selection.Lowest) selection).count());
    }

    /** The band that must be complete for the listed pairs to be those selected. */
    private Band band(List<ComplexPair> listed) {
        if (request.selection() instanceof Selection.Between between) {
            return Band.of(between, Double.POSITIVE_INFINITY);
        }
        double centre = request.selection() instanceof Selection.Nearest near ? Math.sqrt(near.value()) : 0;
        return listed.isEmpty()
                ? new Band(0, 0)
                : Band.around(centre, eligible(listed).radius(centre, listed.size()))
                        .widened(Census.EQUAL);
    }

    /** Gives listed pairs their band and, where there is one, its true count. */
    private ComplexSpectrum describe(List<ComplexPair> listed, Evidence evidence, ComplexSpectrum source) {
        Band band = band(listed);
        int expected = listed.size();
        if (conservative && request.selection() instanceof Selection.Between) {
            expected = asked();
        } else if (conservative && !listed.isEmpty()) {
            expected = census.below(band.high() * band.high())
                    - Math.max(census.zeros(), census.below(band.low() * band.low()));
        }
        return new ComplexSpectrum(
                listed,
                evidence,
                source.complete(),
                band.low(),
                band.high(),
                expected,
                listed.size(),
                source.work().plusFactorizations(census.factorizations()),
                source.remarks());
    }

    private ComplexSpectrum refine(SplitReduction.Solved solved, double tolerance) {
        double inner = Math.max(1e-13, Math.min(1e-9, tolerance / 10));
        var iteration = new ProjectedIteration(form, essential, ldl(), small -> solveSmall(small, inner), monitor);
        List<ComplexPair> found = iteration.refine(solved.pairs(), tolerance);
        Evidence evidence = conservative ? Evidence.INERTIA : Evidence.RITZ_VALUES;
        ComplexSpectrum counted = describe(select(found), evidence, solved.spectrum());
        int inside = eligible(found).in(new Band(counted.low(), counted.high())).size();
        int expected = conservative ? counted.expected() : inside;
        ComplexSpectrum spectrum = new ComplexSpectrum(
                counted.pairs(),
                evidence,
                iteration.converged() && solved.spectrum().complete() && expected == inside,
                counted.low(),
                counted.high(),
                expected,
                inside,
                iteration.work().plusFactorizations(census.factorizations()),
                List.of());
        return request.certify() && spectrum.complete()
                ? Certificate.certify(form, request, found, spectrum, monitor)
                : spectrum;
    }
}
