package eigentone.eigensolvers.twofield;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import eigentone.eigensolvers.pencil.RayleighFunctional;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Guess;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.projection.PencilFinder;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Rayleigh functional iteration: x ← (K − ρM)⁻¹Mx with ρ the {@link RayleighFunctional} of x, which converges cubically
 * at the price of a factorization for each step. Where it converges to is erratic, so it starts after a few steps of
 * inverse iteration, and counts decide whether a nearer eigenvalue was passed over. If so, they enclose that one, and
 * the iteration starts again there.
 */
public final class RayleighIteration extends PencilFinder {
    private static final int START_STEPS = 3;
    private static final int MOST_STEPS = 20;
    private static final int SPARE_ATTEMPTS = 6;

    /** A step that moves the functional by less than this share leaves it exact, as the error is cubed. */
    private static final double SETTLED = 1e-5;

    /** Eigenvalues closer than this share count as one multiple one. */
    private static final double EQUAL = 1e-6;

    /**
     * The result of a solve.
     *
     * @param below how many eigenvalues, zero ones included, lie below the one that was found and do not equal it
     */
    public record Found(Spectrum spectrum, int below) {}

    private final double tolerance;
    private final List<Guess> guesses;
    private final Block x;
    private final Block weighted;
    private final Block next;
    private int starts;

    private RayleighIteration(Pencil pencil, Settings settings, Monitor monitor) {
        super(pencil, monitor);
        tolerance = settings.tolerance();
        guesses = settings.start();
        x = new Block(pencil.size());
        weighted = new Block(pencil.size());
        next = new Block(pencil.size());
    }

    /**
     * The eigenpair whose square root is nearest to that of a value, with its place in the spectrum. Of the settings,
     * the tolerance and the start apply.
     */
    public static Iterated<Found> solve(Pencil pencil, double value, Settings settings, Monitor monitor) {
        Selection nearest = new Selection.Nearest(value, 1);
        if (pencil.size() == 0) {
            return new Iterated<>(
                    new Found(SpectrumSlicer.solve(pencil, nearest, settings.tolerance(), monitor), 0), new Effort());
        }
        RayleighIteration finder = new RayleighIteration(pencil, settings, monitor);
        Spectrum spectrum = SpectrumSlicer.solve(finder, nearest, monitor);
        int below = spectrum.pairs().stream()
                .filter(pair -> pair.value() > 0)
                .mapToInt(pair -> finder.countBelow(
                        pair.value() - Math.min(pair.value() / 2, EQUAL * pair.value() + pair.roundoff())))
                .sum();
        return new Iterated<>(new Found(spectrum, below), finder.effort);
    }

    @Override
    public int sliceSize() {
        return 2;
    }

    @Override
    public int reach() {
        return 0;
    }

    @Override
    public List<Eigenpair> find(Task task, IntConsumer progress) {
        if (task instanceof Around around) {
            double[] start = guesses.stream()
                    .min(Comparator.comparingDouble(guess -> guess.distance(around.value(), around.value())))
                    .map(guess -> guess.parts().get().get(0))
                    .orElseGet(() -> start(around.value(), List.of(), START_STEPS));
            return iterate(start, List.of()).stream().toList();
        }
        Slice slice = (Slice) task;
        List<Eigenpair> known = new ArrayList<>();
        List<Eigenpair> inside = new ArrayList<>();
        for (int attempt = 0; inside.size() < slice.count() && attempt < slice.count() + SPARE_ATTEMPTS; attempt++) {
            // Every eigenvalue of the slice is nearer to its middle than any other is.
            double middle = (slice.low() + slice.high()) / 2;
            iterate(start(middle, known, START_STEPS * (1 + attempt - inside.size())), known)
                    .ifPresent(pair -> {
                        known.add(pair);
                        if (pair.value() + pair.roundoff() > slice.low()
                                && pair.value() - pair.roundoff() < slice.high()) {
                            inside.add(pair);
                        }
                    });
            progress.accept(inside.size());
        }
        return inside;
    }

    /** A right vector from inverse iteration at a fixed shift. That runs on left vectors, where zero modes drop out. */
    private double[] start(double shift, List<Eigenpair> known, int steps) {
        shifted.moveTo(shift);
        effort.factorized();
        shifted.randomize(x, ++starts);
        for (int step = 0; step < steps; step++) {
            monitor.checkpoint();
            shifted.confine(x);
            double[] left = first(x);
            for (Eigenpair pair : known) {
                Columns.add(-Products.dot(left, pencil.timesMass(pair.vector())), pencil.leftVector(pair), left);
            }
            x.setColumns(List.of(normalized(left)));
            shifted.weigh(x, weighted);
            shifted.apply(x, weighted, next);
            effort.solved(1);
            x.setScaled(1, next, 0, pencil.size());
        }
        shifted.confine(x);
        double[] vector = normalized(first(x));
        double lambda = RayleighFunctional.atLeft(pencil, vector);
        for (int i = pencil.split(); i < vector.length; i++) {
            vector[i] *= lambda;
        }
        return vector;
    }

    /** Empty if the iteration does not settle, or settles on 0. The known pairs are kept out of it. */
    private Optional<Eigenpair> iterate(double[] start, List<Eigenpair> known) {
        double[] vector = start;
        double last = Double.NaN;
        for (int step = 0; step < MOST_STEPS; step++) {
            monitor.checkpoint();
            double[] mass = pencil.timesMass(vector);
            for (Eigenpair pair : known) {
                Columns.add(-Products.dot(pencil.leftVector(pair), mass), pair.vector(), vector);
            }
            double rho = RayleighFunctional.at(pencil, vector);
            if (!(rho > 0 && Double.isFinite(rho))) {
                break;
            }
            Eigenpair pair = measure(new double[] {rho}, List.of(vector)).get(0);
            effort.iterated();
            monitor.residual(pair.residual());
            if (pair.residual() <= tolerance && Math.abs(rho - last) <= SETTLED * rho + pair.roundoff()) {
                return isZero(pair) ? Optional.empty() : Optional.of(pair);
            }
            last = rho;
            vector = step(pencil, shifted, rho, vector);
            effort.factorized();
            effort.solved(1);
        }
        return Optional.empty();
    }

    /** (K − ρM)⁻¹Mx, with its largest entry 1. */
    static double[] step(Pencil pencil, ShiftedPencil shifted, double rho, double[] x) {
        Block load = Block.of(List.of(pencil.timesMass(x))).get(0);
        shifted.moveTo(rho);
        shifted.solve(load);
        return normalized(first(load));
    }

    /** Whether the zero eigenvalues account for most of a vector, whatever rounding has made of its value. */
    private boolean isZero(Eigenpair pair) {
        x.setColumns(List.of(pencil.leftVector(pair)));
        shifted.confine(x);
        return !(Math.abs(Products.dot(first(x), pencil.timesMass(pair.vector())) - 1) < 0.5);
    }

    private static double[] first(Block block) {
        return Block.vectors(List.of(block), 1).get(0);
    }

    private static double[] normalized(double[] vector) {
        double largest = vector[Columns.largest(vector)];
        Arrays.setAll(vector, i -> vector[i] / largest);
        return vector;
    }
}
