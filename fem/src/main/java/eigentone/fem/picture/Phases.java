package eigentone.fem.picture;

import eigentone.fem.model.Formulation;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The real fields Re(x·exp(iφ)) that a mode passes through in one period, its decay left aside. The phase of a complex
 * eigenvector is arbitrary; φ = 0 is put where its leading field is largest.
 */
final class Phases {
    /** A field that falls below this share of its size, in the root mean square, passes for being at rest. */
    private static final double AT_REST = 0.1;

    private final ModeShape real;
    private final Optional<ModeShape> imaginary;
    private final double origin;
    private final boolean standing;

    /** The sums of Re², Im² and Re·Im over the values of one field. */
    private static final class Moments {
        private double rr;
        private double ii;
        private double ri;

        void add(ModeShape re, ModeShape im, ToDoubleFunction<ModeShape> value) {
            double r = value.applyAsDouble(re);
            double i = value.applyAsDouble(im);
            rr += r * r;
            ii += i * i;
            ri += r * i;
        }

        /** Σ Re(x·exp(iφ))² = mean + ½(rr − ii)·cos 2φ − ri·sin 2φ. */
        double squareAt(double phase) {
            return (rr + ii) / 2 + (rr - ii) / 2 * Math.cos(2 * phase) - ri * Math.sin(2 * phase);
        }

        double phaseOfPeak() {
            return Math.atan2(-2 * ri, rr - ii) / 2;
        }

        boolean vanishesAt(double phase) {
            return squareAt(phase) <= AT_REST * AT_REST * (rr + ii);
        }
    }

    Phases(MeshFigure figure, Mode mode) {
        real = continuous(figure, mode.shape());
        imaginary = mode.shape().imaginary().map(shape -> continuous(figure, shape));
        Moments pressure = new Moments();
        Moments motion = new Moments();
        imaginary.ifPresent(im -> gather(figure, real, im, pressure, motion));
        origin = imaginary.isEmpty() ? 0 : (mode.fluidShare() >= 0.5 ? pressure : motion).phaseOfPeak();
        standing = (mode.fluidShare() < ModeScale.FULL_SHARE || pressure.vanishesAt(origin + Math.PI / 2))
                && (mode.fluidShare() > 1 - ModeScale.FULL_SHARE || motion.vanishesAt(origin + Math.PI / 2));
    }

    private static ModeShape continuous(MeshFigure figure, ModeShape shape) {
        boolean stepped = figure.meshed().model().formulation() == Formulation.DISPLACEMENT;
        return stepped ? new SmoothedShape(figure.mesh(), shape) : shape;
    }

    private static void gather(MeshFigure figure, ModeShape re, ModeShape im, Moments pressure, Moments motion) {
        IntStream.range(0, figure.mesh().triangleCount()).forEach(t -> {
            if (figure.isSolid(t)) {
                motion.add(re, im, shape -> shape.displacement(t, 3, 0));
                motion.add(re, im, shape -> shape.displacement(t, 3, 1));
            } else {
                pressure.add(re, im, shape -> shape.pressure(t, 3));
            }
        });
        IntStream.range(0, 2 * figure.tubeOutlines().size())
                .forEach(k -> motion.add(re, im, shape -> shape.tubeDisplacement(k / 2, k % 2)));
    }

    /** Whether everything passes through rest together, so that one picture tells all. */
    boolean isStanding() {
        return standing;
    }

    /** The fields at a phase, in radians. */
    ModeShape at(double phase) {
        double angle = origin + phase;
        return new Blend(real, Math.cos(angle), imaginary.orElse(real), imaginary.isEmpty() ? 0 : -Math.sin(angle));
    }

    /** Instants among which each value comes within 8 % of its amplitude; the first is at phase 0. */
    List<ModeShape> samples() {
        return IntStream.range(0, imaginary.isEmpty() ? 1 : 4)
                .mapToObj(k -> at(k * Math.PI / 4))
                .toList();
    }

    /** a·x + b·y. */
    private record Blend(ModeShape x, double a, ModeShape y, double b) implements ModeShape {
        @Override
        public double pressure(int triangle, int node) {
            return a * x.pressure(triangle, node) + (b == 0 ? 0 : b * y.pressure(triangle, node));
        }

        @Override
        public double displacement(int triangle, int node, int component) {
            return a * x.displacement(triangle, node, component)
                    + (b == 0 ? 0 : b * y.displacement(triangle, node, component));
        }

        @Override
        public double tubeDisplacement(int tube, int component) {
            return a * x.tubeDisplacement(tube, component) + b * y.tubeDisplacement(tube, component);
        }
    }
}
