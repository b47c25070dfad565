package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds all eigenvalues in a sector. Each run of Arnoldi clears the cells that its {@link RitzPicture} accounts for,
 * and the next shift goes where the lowest open cells are. Real eigenvalues and poles lie outside the sector, so no run
 * ever waits for them to converge.
 */
final class SectorSearch {
    private static final int MOST_STEPS = 36;
    /** The most steps between two looks at the Ritz values. */
    private static final int STRIDE = 4;

    /** With so many unknowns a step costs about as much as a look. */
    private static final int LARGE = 200_000;

    /** The digits that a step gains, hopefully. */
    private static final double DIGITS_PER_STEP = 0.75;

    /** A Ritz value this accurate is on its way to an eigenvalue. */
    private static final double SETTLING = 1e-2;

    /** About what one run converges. */
    private static final int MODES_PER_RUN = 20;

    private static final double OVERSHOOT = 5;
    private static final int MOST_IDLE_RUNS = 12;
    private static final double RITZ_MARGIN = 1;
    private static final double LOOSEST_TOLERANCE = 1e-8;

    /** A zero eigenvalue is defective, so its Ritz values scatter by the root of their error, times |σ|. */
    private static final double ZERO_SCATTER = 3e-5;

    static final double ZERO_NOISES = 10;

    private final SplitMatrix matrix;
    private final Cell sector;
    private final boolean hermitian;
    private final double tolerance;
    private final Predicate<ComplexPair> acceptable;
    private final Monitor monitor;
    private final LongBasis basis;
    private final Findings findings;
    private final double noise;
    private Coverage coverage;
    private @Nullable LdlFactor factor;
    private double zeroScatter = ZERO_SCATTER;
    private double lowestSeen;
    private double ritzMargin = RITZ_MARGIN;
    /** The height of the band that the next run may hope to clear; 0 before the first. */
    private double reach;

    private int steps;
    private int runs;

    /** {@code hermitian} keeps the shifts and the eigenvalues on the imaginary axis. */
    SectorSearch(
            SplitMatrix matrix,
            Cell sector,
            boolean hermitian,
            double tolerance,
            Predicate<ComplexPair> acceptable,
            Monitor monitor) {
        this.matrix = matrix;
        this.sector = sector;
        this.hermitian = hermitian;
        this.tolerance = Math.min(tolerance, LOOSEST_TOLERANCE);
        this.acceptable = acceptable;
        this.monitor = monitor;
        basis = new LongBasis(matrix);
        findings = new Findings(matrix);
        noise = matrix.noise();
        lowestSeen = sector.low();
        coverage = new Coverage(sector);
    }

    /** By ascending Im s; some may lie just outside what was asked. */
    List<ComplexPair> found() {
        return findings.pairs();
    }

    double roundoff() {
        return findings.roundoff();
    }

    /** Below this modulus the search could not tell an eigenvalue from zero. */
    double lowestSeen() {
        return lowestSeen;
    }

    ComplexSpectrum.Work work() {
        return new ComplexSpectrum.Work(steps, Math.max(0, runs - 1), steps * VECTORS, runs);
    }

    /** Opens the whole sector again, to be searched from new noise and closer to zero. */
    void reopen() {
        coverage = new Coverage(sector);
        zeroScatter /= 100;
        reach /= 2;
    }

    /** The height of a band above ω that should hold some modes, by the expected values or else by Weyl's law. */
    double weylHeight(double omega, int modes) {
        double[] ahead = Arrays.stream(matrix.form().expected())
                .filter(value -> value > omega)
                .limit(modes)
                .toArray();
        if (ahead.length > 0) {
            return 1.05 * ahead[ahead.length - 1] - omega;
        }
        return Math.sqrt(omega * omega + modes * matrix.spacing()) - omega;
    }

    /**
     * Searches until no cell of the band is open, and tells whether it got there.
     *
     * @param target the band, asked for anew as pairs are found
     * @param wanted how many pairs it will hold, or 0 if that is not known
     */
    boolean cover(Supplier<Band> target, int wanted) {
        int idle = 0;
        for (List<Cell> open = coverage.openIn(target.get()); !open.isEmpty(); open = coverage.openIn(target.get())) {
            if (idle == MOST_IDLE_RUNS) {
                return false;
            }
            double bottom = open.get(0).low();
            if (reach == 0) {
                reach = weylHeight(bottom, wanted == 0 ? MODES_PER_RUN : Math.min(MODES_PER_RUN, wanted + 2));
            }
            // A reach that suited far lower modes says nothing here.
            reach = idle == 0 ? Math.max(reach, bottom / 1000) : reach;
            double top = bottom;
            for (Cell cell : open) {
                top = cell.low() <= top ? Math.max(top, cell.high()) : top;
            }
            Band aim = new Band(bottom, Math.min(top, bottom + reach));
            int known = found().size();
            Run run = new Run(shiftFor(aim, open));
            boolean cleared = run.iterate(target, aim, wanted);
            idle = cleared && (found().size() > known || !run.hadToSpare()) ? 0 : idle + 1;
            if (!run.overshot) {
                adjustReach(aim, run, found().size() > known);
            }
        }
        return true;
    }

    /** Half way up the band, in the least damped of the open stretches there. */
    private Complex shiftFor(Band aim, List<Cell> open) {
        double height = aim.high() - aim.low();
        double omega = aim.low() + 0.4813 * height;
        List<Cell> across = open.stream()
                .filter(cell -> cell.low() < omega && omega <= cell.high())
                .sorted(Comparator.comparingDouble(Cell::least))
                .toList();
        if (hermitian || across.isEmpty()) {
            return new Complex(0, omega);
        }
        double least = across.get(0).least();
        double most = least;
        for (Cell cell : across) {
            most = cell.least() <= most ? cell.most() : most;
        }
        // Lightly damped modes crowd along the axis, so the shift stays near it.
        double middle = (least + most) / 2;
        return Cell.point(omega, least < 0 ? Math.min(middle, 0.3 * height / omega) : middle);
    }

    private void adjustReach(Band aim, Run run, boolean fruitful) {
        double height = aim.high() - aim.low();
        double slope = -run.shift.re() / run.shift.im();
        double left = 0;
        for (Cell cell : coverage.openIn(aim)) {
            left += cell.least() < slope && slope <= cell.most() ? cell.high() - cell.low() : 0;
        }
        if (left > height / 2) {
            reach = Math.max(height - left, height / 4);
        } else if (left == 0 && run.arnoldi.steps() < MOST_STEPS) {
            reach = Math.max(reach, (fruitful ? 1.5 : 4) * height);
        }
    }

    /** Arnoldi at one shift. */
    private final class Run {
        private final Complex shift;
        private final CompactArnoldi arnoldi;
        private final double zero;
        /** Eigenvalues that this run cannot settle. */
        private final List<Complex> spared = new ArrayList<>();

        private boolean overshot;

        Run(Complex shift) {
            this.shift = shift;
            factor = matrix.ldl().factor(matrix.form().weights(shift), factor);
            arnoldi =
                    new CompactArnoldi(matrix.form(), shift, factor, basis, MOST_STEPS, ++runs, ritzMargin * tolerance);
            zero = Math.max(zeroScatter * shift.abs(), ZERO_NOISES * noise);
        }

        boolean hadToSpare() {
            return !spared.isEmpty();
        }

        /** Tells whether it cleared anything. */
        boolean iterate(Supplier<Band> target, Band aim, int wanted) {
            int n = matrix.form().size();
            boolean cleared = false;
            double blur = hermitian && matrix.form().nullity() == 0 ? ZERO_NOISES * noise : 0;
            int nextLook = STRIDE;
            int settled = 0;
            while (arnoldi.steps() < MOST_STEPS && !arnoldi.exhausted()) {
                arnoldi.step(arnoldi.steps() + 1 < Math.min(nextLook, MOST_STEPS));
                steps++;
                monitor.checkpoint();
                int known = found().size() + settled;
                monitor.progress(known, Math.max(wanted, known + 1));
                boolean last = arnoldi.exhausted() || arnoldi.steps() == MOST_STEPS;
                if (!last && arnoldi.steps() < nextLook) {
                    monitor.residual(Double.NaN);
                    continue;
                }
                RitzPicture picture = new RitzPicture(arnoldi, n, ritzMargin * tolerance, blur);
                monitor.residual(residual(picture, target.get()));
                if (hasOvershot(picture, aim, wanted)) {
                    break;
                }
                double[] errors = errorsIn(picture, coverage.openIn(aim));
                double digits = Math.log10(Arrays.stream(errors).max().orElse(0) / (ritzMargin * tolerance));
                int least = arnoldi.steps() < MOST_STEPS / 2 ? STRIDE : (LARGE + n - 1) / n;
                nextLook = arnoldi.steps() + Math.min(STRIDE, Math.max(least, (int) (digits / DIGITS_PER_STEP)));
                settled = (int) Arrays.stream(errors)
                        .filter(e -> e <= ritzMargin * tolerance)
                        .count();
                // While the run cannot end, eigenvectors wait: later they are better, and share one sweep.
                if (!last && digits > 0 && (wanted == 0 || found().size() + settled < wanted)) {
                    continue;
                }
                settled = 0;
                boolean gained = look(target.get(), picture);
                cleared |= gained;
                if (coverage.openIn(target.get()).isEmpty()
                        || (!gained && coverage.openIn(aim).isEmpty())) {
                    break;
                }
            }
            return cleared;
        }

        /** Those of the Ritz values that are settling in some cells. */
        private double[] errorsIn(RitzPicture picture, List<Cell> cells) {
            return picture.values().stream()
                    .filter(ritz -> ritz.seen()
                            && ritz.error() < SETTLING
                            && ritz.value().abs() > zero)
                    .filter(ritz -> cells.stream().anyMatch(cell -> cell.holds(ritz.value())))
                    .mapToDouble(RitzPicture.Ritz::error)
                    .toArray();
        }

        /** That of the open Ritz value in the band that is nearest to the shift, or else the largest there. */
        private double residual(RitzPicture picture, Band band) {
            List<RitzPicture.Ritz> inside = picture.values().stream()
                    .filter(ritz -> ritz.seen()
                            && sector.holds(ritz.value())
                            && ritz.value().abs() > zero)
                    .filter(ritz ->
                            ritz.value().im() >= band.low() && ritz.value().im() <= band.high())
                    .toList();
            return inside.stream()
                    .filter(picture::isOpen)
                    .min(Comparator.comparingDouble(
                            ritz -> ritz.value().minus(shift).abs()))
                    .or(() -> inside.stream().max(Comparator.comparingDouble(RitzPicture.Ritz::error)))
                    .map(RitzPicture.Ritz::error)
                    .orElse(Double.NaN);
        }

        /**
         * Weyl's law knows nothing of slender parts or surface waves. If the Ritz values show enough modes far below
         * the shift, they set the reach instead.
         */
        private boolean hasOvershot(RitzPicture picture, Band aim, int wanted) {
            List<RitzPicture.Ritz> zeros = zeros(picture);
            double[] below = picture.values().stream()
                    .filter(ritz -> !zeros.contains(ritz))
                    .map(RitzPicture.Ritz::value)
                    .filter(s -> sector.holds(s) && s.im() < aim.high() / OVERSHOOT)
                    .mapToDouble(Complex::im)
                    .sorted()
                    .toArray();
            int enough = Math.min(Math.max(wanted, VECTORS), MODES_PER_RUN);
            overshot = wanted > 0 && aim.low() == sector.low() && below.length >= enough;
            if (overshot) {
                reach = 1.2 * below[enough - 1];
            }
            return overshot;
        }

        private boolean look(Band band, RitzPicture picture) {
            List<RitzPicture.Ritz> zeros = zeros(picture);
            List<Cell> cells = coverage.clear(band, picture, zeros, spared);
            if (!zeros.isEmpty() && cells.stream().anyMatch(cell -> cell.low() == sector.low())) {
                lowestSeen = Math.max(zero, sector.low());
            }
            List<RitzPicture.Ritz> ripe = picture.values().stream()
                    .filter(ritz -> picture.hasConverged(ritz) && !zeros.contains(ritz))
                    .filter(ritz -> cells.stream().anyMatch(cell -> cell.holds(ritz.value())))
                    .toList();
            List<ComplexPair> accepted = new ArrayList<>();
            List<double[]> vectors = arnoldi.vectors(IntStream.range(0, (ripe.size() + VECTORS - 1) / VECTORS)
                    .mapToObj(k ->
                            picture.coefficients(ripe.subList(k * VECTORS, Math.min((k + 1) * VECTORS, ripe.size()))))
                    .toList());
            for (int k = 0; k < ripe.size(); k++) {
                ComplexPair pair = measure(ripe.get(k).value(), vectors.get(2 * k), vectors.get(2 * k + 1));
                if (acceptable.test(pair)) {
                    accepted.add(pair);
                } else {
                    spared.add(ripe.get(k).value());
                    ritzMargin = RITZ_MARGIN / 1000;
                }
            }
            spared.addAll(findings.add(accepted));
            List<Cell> unsettled = cells.stream()
                    .filter(cell -> spared.stream().anyMatch(cell::holds))
                    .toList();
            unsettled.forEach(coverage::reopen);
            return !cells.isEmpty();
        }

        /**
         * The Ritz values too small to tell from zero; but in the sector, only the two that each null vector accounts
         * for.
         */
        private List<RitzPicture.Ritz> zeros(RitzPicture picture) {
            List<RitzPicture.Ritz> small = picture.values().stream()
                    .filter(ritz -> ritz.value().abs() < zero)
                    .sorted(Comparator.comparingDouble(ritz -> ritz.value().abs()))
                    .toList();
            long accounted = 2L * matrix.form().nullity();
            return IntStream.range(0, small.size())
                    .filter(k -> k < accounted || !mayBelong(small.get(k)))
                    .mapToObj(small::get)
                    .toList();
        }

        /**
         * A value this small is not placed exactly, so all count that are nearer to the imaginary axis than to the
         * real.
         */
        private boolean mayBelong(RitzPicture.Ritz ritz) {
            return sector.holds(ritz.value())
                    || Math.abs(ritz.value().im()) > Math.abs(ritz.value().re());
        }

        /** Within the rounding of the stiffness, the Rayleigh functional may have no root. */
        private double frequency(Complex ritzValue, double[] re, double[] im) {
            double root = matrix.rayleighFunctional(re, im);
            return root > ritzValue.im() / 2 || ritzValue.im() > ZERO_NOISES * noise ? root : ritzValue.im();
        }

        private ComplexPair measure(Complex ritzValue, double[] re, double[] im) {
            Complex value =
                    hermitian ? new Complex(0, frequency(ritzValue, re, im)) : matrix.refined(ritzValue, re, im);
            return new ComplexPair(value, re, im, matrix.residuals().of(value, re, im));
        }
    }
}
