package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.pencil.Sliceable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Solves a pencil for a selection of its eigenpairs, and proves by inertia that none is missing. Each kind of selection
 * comes down to a window of the spectrum, which a sweep fills. The work runs on the caller's fork-join pool, or on the
 * common one, and its result does not depend on the number of threads.
 */
public final class SpectrumSlicer {
    /** Eigenvalues closer than this share are equal: a window does not end between them. */
    private static final double EQUAL = 1e-6;

    private final Sweep sweep;
    private final Ledger ledger;
    private final int size;

    SpectrumSlicer(Pencil pencil, double tolerance, Predicate<Eigenpair> acceptable, Monitor monitor) {
        this(new ShiftedPencil(pencil, monitor::checkpoint), tolerance, acceptable, monitor);
    }

    private SpectrumSlicer(Sliceable pencil, double tolerance, Predicate<Eigenpair> acceptable, Monitor monitor) {
        this(new LanczosSweep(pencil, new BlockPool(pencil.size()), tolerance, acceptable, monitor), pencil.size());
    }

    private SpectrumSlicer(Sweep sweep, int size) {
        this.sweep = sweep;
        this.size = size;
        ledger = sweep.ledger();
    }

    /** No pair with λ ≠ 0 in the result has a residual above {@code tolerance}. */
    public static Spectrum solve(Pencil pencil, Selection selection, double tolerance, Monitor monitor) {
        if (pencil.size() == 0) {
            return new Spectrum(List.of(), true, 0, 0, 0, 0, 0, 0);
        }
        return new SpectrumSlicer(pencil, tolerance, pair -> pair.residual() <= tolerance, monitor).solve(selection);
    }

    /** The same for any problem that can be shifted and counted; it must have an unknown. */
    public static Spectrum solve(Sliceable problem, Selection selection, double tolerance, Monitor monitor) {
        return new SpectrumSlicer(problem, tolerance, pair -> pair.residual() <= tolerance, monitor).solve(selection);
    }

    /** The same with another method than Lanczos. The spectrum has no steps, and the counts' factorizations only. */
    public static Spectrum solve(Finder finder, Selection selection, Monitor monitor) {
        return new SpectrumSlicer(new FinderSweep(finder, monitor), finder.size()).solve(selection);
    }

    Spectrum solve(Selection selection) {
        if (selection instanceof Selection.Lowest lowest) {
            return lowest(Math.min(lowest.count(), size));
        }
        if (selection instanceof Selection.Nearest nearest) {
            return nearest(Math.sqrt(nearest.value()), Math.min(nearest.count(), size));
        }
        Selection.Between band = (Selection.Between) selection;
        Window window = new Window(band.low(), band.high());
        boolean proved = sweep.fill(() -> window, 0);
        return spectrum(ledger.pairsIn(window), window, proved, 0);
    }

    private Spectrum lowest(int count) {
        boolean proved = fillLowest(count);
        List<Eigenpair> pairs = List.copyOf(
                ledger.pairs().subList(0, Math.min(count, ledger.pairs().size())));
        return spectrum(pairs, span(pairs, true), proved, count);
    }

    /** The cut above the zero eigenvalues is safe only at the scale of the next one, so that is always found. */
    private boolean fillLowest(int count) {
        int wanted = Math.min(size, Math.max(count, sweep.zeros() + 1));
        return sweep.fill(
                () -> ledger.pairs().size() < wanted
                        ? new Window(0, Double.POSITIVE_INFINITY)
                        : span(ledger.pairs().subList(0, wanted), true),
                wanted);
    }

    private Spectrum nearest(double root, int count) {
        boolean proved;
        if (sweep.probe(root * root, count + 2)) {
            double radius = bracket(root, count);
            proved = sweep.fill(() -> reach(root, count, radius), 0);
        } else {
            proved = fillLowest(count + sweep.zeros());
        }
        List<Eigenpair> pairs = nearestFound(root, count).stream()
                .sorted(Comparator.comparingDouble(Eigenpair::value))
                .toList();
        return spectrum(pairs, span(pairs, false), proved && pairs.size() == count, count);
    }

    private List<Eigenpair> nearestFound(double root, int count) {
        return ledger.pairs().stream()
                .sorted(Comparator.comparingDouble(pair -> distance(pair, root)))
                .limit(count)
                .toList();
    }

    private static double distance(Eigenpair pair, double root) {
        return Math.abs(Math.sqrt(Math.max(0, pair.value())) - root);
    }

    /** The window that must be complete for the nearest pairs found to be the nearest of all. */
    private Window reach(double root, int count, double radius) {
        List<Eigenpair> nearest = nearestFound(root, count);
        if (nearest.size() < count || distance(nearest.get(count - 1), root) > radius) {
            return Window.around(root, radius);
        }
        Window around = Window.around(root, distance(nearest.get(count - 1), root));
        Window span = span(nearest, false);
        return new Window(Math.min(around.low(), span.low()), Math.max(around.high(), span.high()));
    }

    /** A radius that holds at least {@code count} eigenvalues, and not many more unless they are all but equal. */
    private double bracket(double root, int count) {
        List<Eigenpair> found = nearestFound(root, count).stream()
                .filter(pair -> pair.value() != 0)
                .toList();
        double radius = found.isEmpty()
                ? root / 2
                : Math.max(Window.EDGE * root, distance(found.get(found.size() - 1), root) * count / found.size());
        double tooSmall = 0;
        double tooLarge = Double.POSITIVE_INFINITY;
        while (tooLarge - tooSmall > EQUAL * root) {
            int inside = sweep.count(Window.around(root, radius));
            if (inside < count) {
                tooSmall = radius;
            } else if (inside > 2L * count + sweep.runSize()) {
                tooLarge = radius;
            } else {
                return radius;
            }
            radius = Math.min(1.5 * radius + EQUAL * root, (tooSmall + tooLarge) / 2);
        }
        return tooLarge;
    }

    /** From the least to the greatest of some pairs, and on through the found values that equal those. */
    private Window span(List<Eigenpair> pairs, boolean fromZero) {
        double low = fromZero
                ? 0
                : Math.max(0, pairs.stream().mapToDouble(Eigenpair::value).min().orElse(0));
        double high =
                Math.max(0, pairs.stream().mapToDouble(Eigenpair::value).max().orElse(0));
        Window equal = new Window(low * (1 - EQUAL), high * (1 + EQUAL));
        for (Eigenpair pair : ledger.pairsIn(equal)) {
            low = Math.max(0, Math.min(low, pair.value()));
            high = Math.max(high, pair.value());
        }
        return new Window(low, high);
    }

    private Spectrum spectrum(List<Eigenpair> pairs, Window window, boolean proved, int asked) {
        int found = ledger.pairsIn(window).size();
        Ledger.Slice counted = ledger.around(window);
        int expected = proved || Double.isFinite(counted.high()) ? found + counted.missing() : Math.max(found, asked);
        return new Spectrum(
                pairs, proved, window.low(), window.high(), expected, found, sweep.steps(), sweep.factorizations());
    }
}
