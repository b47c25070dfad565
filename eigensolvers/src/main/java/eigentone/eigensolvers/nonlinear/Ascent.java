package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.damped.SplitMatrix;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Factors;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Preconditioner;
import eigentone.eigensolvers.projection.ProjectionLoop;
import eigentone.eigensolvers.projection.Ranking;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.SplitForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenvalues of a damped form by ascending Im s, a window of them at a time. A window ends in a gap between
 * converged values, and restarts then forget what lies far below it, which keeps the projected problem small.
 */
final class Ascent {
    private static final int WINDOW = 8;

    /** So many values must converge beyond the last wanted one, since Ritz values mostly come from above. */
    private static final int GUARDS = 2;

    /** Of the values below a window, a restart keeps so many, and so many again of those beside it. */
    private static final int NEIGHBOURS = 2;

    /** A preconditioner without a pole must keep all lower eigenvectors in the space; this many at most. */
    private static final int LONGEST_CLIMB = 20;

    /** The search gives up after so many eigenvalues in a row that are too strongly damped to be listed. */
    private static final int MOST_UNWANTED = 200;

    /** The search starts at this many times the distance by which rounding can move a zero eigenvalue. */
    private static final double FLOOR_NOISES = 30;

    /** One shift of the projected problem resolves values over this ratio. */
    private static final double WIDEST_WINDOW = 1e3;

    /** A window does not end in a gap narrower than this share. */
    private static final double NARROW = 1e-5;

    private final SplitMatrix matrix;
    private final Monitor monitor;
    private final Effort effort = new Effort();
    private final ProjectedForm projected;
    private final Preconditioner preconditioner;
    private final ProjectionLoop loop;
    private final double slope;
    private final double floor;
    private final List<ComplexPair> found = new ArrayList<>();
    /** The size of the values in the present window. */
    private double scale;

    private double bottom;

    /** {@code slope} is the largest −Re s/Im s that is wanted. */
    Ascent(SplitMatrix matrix, double slope, Settings settings, Monitor monitor) {
        this.matrix = matrix;
        this.monitor = monitor;
        this.slope = slope;
        SplitForm form = matrix.form();
        floor = form.nullity() == 0 ? 0 : FLOOR_NOISES * matrix.noise();
        scale = Math.sqrt(matrix.spacing());
        projected = new ProjectedForm(form);
        Family family = new Family(Forms.members(form), form::weights, form.split(), true);
        Complex pole = new Complex(0.1 * scale, 0.3 * scale);
        preconditioner = new Preconditioner(new ComplexFactors(matrix, family, monitor), settings, pole, scale, effort);
        Subspace space = new Subspace(family, Complex.real(scale), form.split(), List.of());
        loop = new ProjectionLoop(space, preconditioner, Forms.expansion(preconditioner), settings, effort, monitor);
    }

    /** The exact factors are complex; the definite ones are real, at a real s, where a passive system is definite. */
    private static final class ComplexFactors implements Factors {
        private final SplitMatrix matrix;
        private final RealFactors real;
        private @Nullable LdlFactor factor;

        ComplexFactors(SplitMatrix matrix, Family family, Monitor monitor) {
            this.matrix = matrix;
            real = new RealFactors(family, matrix.form().xy(), size -> 0.3 * size, monitor::checkpoint);
        }

        @Override
        public Consumer<Block> exact(Complex pole) {
            LdlFactor fresh = matrix.ldl().factor(matrix.form().weights(pole), factor);
            factor = fresh;
            return fresh::solve;
        }

        @Override
        public Consumer<Block> blockCholesky(double size) {
            return real.blockCholesky(size);
        }

        @Override
        public Consumer<Block> incomplete(double size, double dropTolerance) {
            return real.incomplete(size, dropTolerance);
        }
    }

    /** By ascending Im s. */
    List<ComplexPair> found() {
        return List.copyOf(found);
    }

    Effort effort() {
        return effort;
    }

    /** The least Im s that can be told from zero. */
    double floor() {
        return floor;
    }

    /** Where the last ascent began; 0 if at the floor. */
    double bottom() {
        return bottom;
    }

    void forget() {
        found.clear();
    }

    /** Forgets the pairs after a count that has contradicted them, and took so many factorizations. */
    void startOver(int factorizations) {
        forget();
        for (int k = 0; k < factorizations; k++) {
            effort.factorized();
        }
    }

    /**
     * Finds all from one Im s up to another, and tells whether they converged.
     *
     * @param high asked anew as pairs are found
     * @param count how many pairs are wanted; 0 if the band alone decides
     */
    boolean cover(double low, DoubleSupplier high, int count) {
        boolean climbs = low <= floor || (!preconditioner.isExact() && low * low < LONGEST_CLIMB * matrix.spacing());
        bottom = climbs ? 0 : low;
        double cut = climbs ? floor : low;
        if (!climbs) {
            scale = low;
            preconditioner.moveTo(new Complex(-0.01 * low, 1.01 * low));
        }
        int size = WINDOW;
        while (true) {
            int before = found.size();
            int listed = (int) found.stream()
                    .filter(pair -> pair.value().im() >= low && isListed(pair))
                    .count();
            int most = count > listed && size == WINDOW ? Math.min(size, count - listed + GUARDS) : size;
            ProjectionLoop.Outcome outcome = window(cut, high.getAsDouble(), most, listed, count);
            found.addAll(outcome.pairs());
            if (!outcome.satisfied()) {
                return !outcome.stalled();
            }
            if (im(found.size() - 1) > high.getAsDouble()) {
                return true;
            }
            int end = gap(before);
            size = end < 0 ? 2 * Math.max(size, most) : WINDOW;
            cut = end < 0 ? cut : (im(end - 1) + im(end)) / 2;
            found.subList(end < 0 ? before : end, found.size()).clear();
            if (found.size() >= MOST_UNWANTED
                    && found.subList(found.size() - MOST_UNWANTED, found.size()).stream()
                            .noneMatch(this::isListed)
                    && count > 0) {
                effort.remark("the search ended after " + MOST_UNWANTED
                        + " eigenvalues in a row beyond the largest damping ratio");
                return false;
            }
            if (!preconditioner.isExact() && found.size() > LONGEST_CLIMB) {
                preconditioner.moveTo(new Complex(-0.01 * cut, 1.01 * cut));
            }
        }
    }

    private boolean isListed(ComplexPair pair) {
        return -pair.value().re() <= slope * pair.value().im();
    }

    private double im(int k) {
        return found.get(k).value().im();
    }

    /** The first pair above the last gap of a window that is not narrow, or −1. */
    private int gap(int first) {
        for (int k = found.size() - 1; k > first; k--) {
            if (im(k) - im(k - 1) > NARROW * im(k)) {
                return k;
            }
        }
        return -1;
    }

    private ProjectionLoop.Outcome window(double cut, double high, int most, int listed, int count) {
        Complex near = new Complex(0, scale);
        loop.guess(cut * cut, Double.POSITIVE_INFINITY, most);
        loop.seed(near);
        return loop.run(
                near,
                space -> rank(projected.pairs(space, scale), cut, high, most),
                locked -> monitor.progress(listed + locked, Math.max(count, listed + locked + 1)));
    }

    private Ranking rank(List<Ritz> pairs, double cut, double high, int most) {
        double widest = Math.max(1, 1.1 * slope + 0.1);
        List<Ritz> above = pairs.stream()
                .filter(pair -> pair.value().im() > cut
                        && -pair.value().re() <= widest * pair.value().im())
                .sorted(Comparator.comparingDouble(pair -> pair.value().im()))
                .toList();
        double limit = above.isEmpty() || most > WINDOW
                ? high
                : Math.min(high, WIDEST_WINDOW * above.get(0).value().im());
        int needed = (int) Math.min(
                most, above.stream().filter(pair -> pair.value().im() <= limit).count() + GUARDS);
        List<Ritz> wanted = above.subList(0, Math.min(needed, above.size()));
        if (!wanted.isEmpty()) {
            scale = Math.sqrt(wanted.get(0).value().abs()
                    * wanted.get(wanted.size() - 1).value().abs());
        }
        List<Ritz> others = pairs.stream().filter(pair -> !above.contains(pair)).toList();
        Stream<Ritz> below = others.stream()
                .filter(pair -> pair.value().im() > floor
                        && -pair.value().re() <= widest * pair.value().im())
                .sorted(Comparator.comparingDouble(pair -> -pair.value().im()))
                .limit(preconditioner.isExact() ? NEIGHBOURS : LONGEST_CLIMB + WINDOW);
        Stream<Ritz> lowest = others.stream()
                .sorted(Comparator.comparingDouble(pair -> pair.value().abs()))
                .limit(
                        preconditioner.isExact() && cut > floor
                                ? 0
                                : matrix.form().nullity());
        Stream<Ritz> beside = others.stream()
                .filter(pair -> pair.value().im() > cut)
                .sorted(Comparator.comparingDouble(
                        pair -> -pair.value().re() / pair.value().im()))
                .limit(NEIGHBOURS);
        return new Ranking(
                wanted,
                needed,
                above.subList(wanted.size(), Math.min(above.size(), wanted.size() + Ranking.LOOKAHEAD / 2)),
                Stream.of(below, lowest, beside).flatMap(part -> part).toList());
    }
}
