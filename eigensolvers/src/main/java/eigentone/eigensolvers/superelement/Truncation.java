package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.lanczos.BlockLanczos;
import eigentone.eigensolvers.lanczos.Goal;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Collects the lowest modes of several eigenproblems together, up to a value or a number. Each problem is solved only
 * as far as those before it leave room. Modes of the null space are always kept.
 */
final class Truncation {
    /** The modes that one Lanczos run seeks. */
    private static final int BATCH = 40;

    private final List<BasisMode> modes = new ArrayList<>();
    private final double cutoff;
    private final int most;
    private final double tolerance;
    private final Monitor monitor;
    private int steps;
    private boolean complete = true;

    /** The selection is {@code Lowest}, or {@code Between} for everything up to its upper end. */
    Truncation(Selection selection, List<BasisMode> nullModes, double tolerance, Monitor monitor) {
        modes.addAll(nullModes);
        cutoff = selection instanceof Selection.Between band ? band.high() : Double.POSITIVE_INFINITY;
        most = selection instanceof Selection.Lowest lowest
                ? Math.max(lowest.count(), nullModes.size())
                : Integer.MAX_VALUE;
        this.tolerance = tolerance;
        this.monitor = monitor;
    }

    /** By ascending value. */
    List<BasisMode> modes() {
        return List.copyOf(modes);
    }

    /** The block solves of all problems. */
    int steps() {
        return steps;
    }

    /** Whether every problem gave all the modes that it was asked for. */
    boolean complete() {
        return complete;
    }

    /** The value above which no mode can be kept. */
    private double bound() {
        return modes.size() < most
                ? cutoff
                : most == 0 ? 0 : modes.get(most - 1).value();
    }

    private void offer(BasisMode mode) {
        if (mode.value() > 0 && mode.value() <= bound()) {
            modes.add(mode);
            modes.sort(Comparator.comparingDouble(BasisMode::value));
            modes.subList(Math.min(most, modes.size()), modes.size()).clear();
        }
    }

    /** Adds the modes of a part within one field, which serve on the left as on the right. */
    void add(Part part, BasisMode.Family family) {
        double bound = bound();
        if (part.size() == 0 || bound == 0) {
            return;
        }
        int zeros = part.pencil().nullSpace().size();
        int below = Double.isFinite(bound)
                ? new ShiftedPencil(part.pencil(), monitor::checkpoint).countBelow(bound)
                : part.size();
        int count = Math.min(below - zeros, most);
        if (count > 0) {
            Spectrum spectrum =
                    SpectrumSlicer.solve(part.pencil(), new Selection.Lowest(count + zeros), tolerance, monitor);
            steps += spectrum.steps();
            complete &= spectrum.proved();
            for (Eigenpair pair : spectrum.pairs()) {
                double[] vector = part.embed(pair.vector());
                offer(new BasisMode(family, pair.value(), vector, vector));
            }
        }
    }

    /**
     * Adds the modes of an operator that has only the shift 0, in runs that stay orthogonal to those before.
     *
     * @param reading makes a mode of an eigenvalue and its vector, which it must not change
     */
    void add(ShiftedInverse operator, int rows, BiFunction<Double, double[], BasisMode> reading) {
        List<double[]> found = new ArrayList<>();
        BlockLanczos lanczos = new BlockLanczos(operator, tolerance, new BlockPool(rows));
        while (found.size() < operator.dimension() && bound() > 0) {
            int batch = Math.min(BATCH, Math.min(most, operator.dimension() - found.size()));
            BlockLanczos.Harvest harvest = lanczos.run(
                    new Goal(0, bound(), 0, batch, batch, false),
                    found,
                    value -> value > 0,
                    found.size() + 1,
                    (converged, next) -> {
                        monitor.checkpoint();
                        monitor.progress(found.size() + converged, found.size() + batch);
                    });
            steps += harvest.steps();
            found.addAll(harvest.vectors());
            for (int k = 0; k < harvest.values().length; k++) {
                offer(reading.apply(harvest.values()[k], harvest.vectors().get(k)));
            }
            double bound = bound();
            boolean passed = Arrays.stream(harvest.values()).anyMatch(value -> value >= bound)
                    && Arrays.stream(harvest.estimates()).allMatch(value -> value >= bound);
            if (passed || harvest.values().length == 0) {
                complete &= passed;
                return;
            }
        }
    }
}
