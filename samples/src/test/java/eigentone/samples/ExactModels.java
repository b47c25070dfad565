package eigentone.samples;

import static eigentone.samples.Solving.overPairs;
import static eigentone.samples.Solving.roots;
import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.result.Mode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Families of models with random sizes and materials, whose eigenvalues are known. Each is about 1 m across. */
enum ExactModels {
    RECTANGLE(true) {
        @Override
        Drawn draw(RandomGenerator random) {
            double a = random.nextDouble(0.6, 1.6);
            double c = random.nextDouble(100, 1500);
            return undamped(fluid(c) + box(a), overPairs(0, (m, n) -> PI * c * hypot(m / a, n)));
        }
    },
    /** Curved, with repeated frequencies. */
    DISC(true) {
        @Override
        Drawn draw(RandomGenerator random) {
            double radius = random.nextDouble(0.4, 0.8);
            boolean open = random.nextBoolean();
            return undamped(
                    fluid(1) + "regions: [{name: a, material: it, circle: {center: [0, 0], radius: " + radius + "}}]\n"
                            + (open ? "boundaries: [{name: b, type: open, outline: a}]\n" : ""),
                    IntStream.rangeClosed(-6, 6)
                            .boxed()
                            .flatMapToDouble(n -> zeros(Math.abs(n), !open))
                            .map(x -> x / radius));
        }
    },
    /** A re-entrant corner, at which one side may be open. */
    SECTOR(true) {
        @Override
        Drawn draw(RandomGenerator random) {
            double angle = random.nextDouble(1.15, 1.9) * PI;
            double shift = random.nextBoolean() ? 0.5 : 0;
            String shape = "[[0, 0], [0.6, 0], {via: [-0.6, 0]}, [%s, %s]]"
                    .formatted(0.6 * Math.cos(angle), 0.6 * Math.sin(angle));
            return undamped(
                    fluid(1) + "regions: [{name: a, material: it, polygon: " + shape + "}]\n"
                            + (shift > 0 ? "boundaries: [{name: b, type: open, segment: [[0, 0], [0.6, 0]]}]\n" : ""),
                    IntStream.range(0, 10)
                            .boxed()
                            .flatMapToDouble(m -> zeros((m + shift) * PI / angle, true))
                            .map(x -> x / 0.6));
        }
    },
    BASIN(true) {
        @Override
        Drawn draw(RandomGenerator random) {
            double a = random.nextDouble(1.5, 3);
            return undamped(
                    fluid(1e5) + box(a) + top(a, "free-surface"),
                    series(m -> sqrt(9.81 * m * PI / a * Math.tanh(m * PI / a))));
        }
    },
    /** Damped by a lining on top. */
    LINED(true) {
        @Override
        Drawn draw(RandomGenerator random) {
            double a = random.nextDouble(0.6, 1.6);
            double alpha = random.nextDouble(0, 3);
            double beta = random.nextDouble(2, 10);
            return new Drawn(
                    fluid(1) + box(a) + top(a, "absorbing, alpha: " + alpha + ", beta: " + beta),
                    modes -> modes.stream()
                            .map(Decaying::eigenvalue)
                            .map(found -> IntStream.range(0, 6)
                                    .mapToObj(
                                            m -> Decaying.newton(s -> linedDuct(s, m * PI / a, 1, alpha, beta), found))
                                    .min(Comparator.comparingDouble(
                                            s -> s.minus(found).abs()))
                                    .orElseThrow())
                            .toList());
        }
    },
    /** A solid between rollers, which may have a loss factor. */
    BLOCK(false) {
        @Override
        Drawn draw(RandomGenerator random) {
            double a = random.nextDouble(0.6, 1.6);
            double poisson = random.nextDouble(0, 0.49);
            double loss = random.nextBoolean() ? 0 : random.nextDouble(0.3);
            double shear = sqrt(1 / (2 + 2 * poisson));
            double pressure = shear * sqrt((2 - 2 * poisson) / (1 - 2 * poisson));
            Drawn elastic = undamped(
                    "materials: {it: {young: 1, poisson: %s, density: 1, loss_factor: %s}}\n".formatted(poisson, loss)
                            + box(a) + "boundaries: [{name: b, type: roller, outline: a}]\n",
                    DoubleStream.concat(
                            overPairs(0, (m, n) -> PI * pressure * hypot(m / a, n)),
                            overPairs(1, (m, n) -> PI * shear * hypot(m / a, n))));
            Complex factor = Decaying.sqrt(new Complex(1, loss));
            return new Drawn(
                    elastic.text(),
                    elastic.exact()
                            .andThen(all -> all.stream().map(factor::times).toList()));
        }
    },
    /** A clamped bar against a column of fluid, too narrow for anything but plane waves. */
    COUPLED(false) {
        @Override
        Drawn draw(RandomGenerator random) {
            double c = random.nextDouble(0.6, 1.5);
            double density = random.nextDouble(0.1, 2);
            return undamped(
                    """
                    materials: {it: {density: %s, sound_speed: %s}, bar: {young: 1, poisson: 0, density: 1}}
                    regions: [{name: a, material: bar, rectangle: [[0, 0], [2, 0.2]]},
                              {name: b, material: it, rectangle: [[2, 0], [4, 0.2]]}]
                    boundaries: [{name: c, type: roller, segment: [[0, 0], [2, 0]]},
                                 {name: d, type: roller, segment: [[0, 0.2], [2, 0.2]]},
                                 {name: e, type: clamped, segment: [[0, 0], [0, 0.2]]}]
                    """.formatted(density, c),
                    roots(
                            w -> Math.cos(2 * w) * Math.sin(2 * w / c)
                                    + density * c * Math.sin(2 * w) * Math.cos(2 * w / c),
                            12));
        }
    },
    /** One harmonic of a rigid cylinder. */
    CYLINDER(false) {
        @Override
        Drawn draw(RandomGenerator random) {
            double a = random.nextDouble(0.6, 1.6);
            int harmonic = random.nextInt(5);
            DoubleStream radial = DoubleStream.concat(
                    zeros(harmonic, true), harmonic == 0 ? DoubleStream.of(0) : DoubleStream.empty());
            return revolved(
                    harmonic, undamped(fluid(1) + box(a), radial.flatMap(x -> series(m -> hypot(x / a, m * PI)))));
        }
    },
    /** One harmonic of a sphere of gas, whose order l has Bessel functions of the order l + ½, over √r. */
    SPHERE(false) {
        @Override
        Drawn draw(RandomGenerator random) {
            double radius = random.nextDouble(0.6, 1);
            int harmonic = random.nextInt(4);
            return revolved(
                    harmonic,
                    undamped(
                            fluid(1)
                                    + "regions: [{name: a, material: it, polygon: "
                                    + "[[0, -%s], {via: [%<s, 0]}, [0, %<s]]}]\n".formatted(radius)
                                    + "boundaries: [{name: b, type: open, outline: a}]\n",
                            IntStream.range(harmonic, 10)
                                    .boxed()
                                    .flatMapToDouble(l -> zeros(l + 0.5, false))
                                    .map(x -> x / radius)));
        }
    };

    /** A model without its mesh and its count, and the exact eigenvalues that belong to its modes above 0 Hz. */
    record Drawn(String text, Function<List<Mode>, List<Complex>> exact) {}

    /** Whether it has the displacement formulation. */
    final boolean isPlaneFluid;

    ExactModels(boolean isPlaneFluid) {
        this.isPlaneFluid = isPlaneFluid;
    }

    abstract Drawn draw(RandomGenerator random);

    /** Zero at an eigenvalue of a duct with ρ = c = 1 and one lined end, for the wave number k across it. */
    static Complex linedDuct(Complex s, double k, double length, double alpha, double beta) {
        Complex gamma = Decaying.sqrt(s.times(s).plus(k * k));
        Complex phase = gamma.times(length);
        return s.times(beta)
                .plus(alpha)
                .times(gamma)
                .times(Decaying.sinh(phase))
                .plus(s.times(s).times(Decaying.cosh(phase)));
    }

    private static Drawn undamped(String text, DoubleStream omegas) {
        List<Complex> all = omegas.filter(omega -> omega > 0)
                .sorted()
                .mapToObj(omega -> new Complex(0, omega))
                .toList();
        return new Drawn(text, modes -> all.subList(0, modes.size()));
    }

    private static Drawn revolved(int harmonic, Drawn section) {
        return new Drawn(
                section.text() + "section: axisymmetric\nmodes: {harmonics: [" + harmonic + "]}\n", section.exact());
    }

    private static String fluid(double soundSpeed) {
        return "materials: {it: {density: 1, sound_speed: " + soundSpeed + "}}\n";
    }

    private static String box(double width) {
        return "regions: [{name: a, material: it, rectangle: [[0, 0], [" + width + ", 1]]}]\n";
    }

    private static String top(double width, String type) {
        return "boundaries: [{name: b, type: " + type + ", segment: [[0, 1], [" + width + ", 1]]}]\n";
    }

    private static DoubleStream series(IntToDoubleFunction term) {
        return IntStream.range(0, 10).mapToDouble(term);
    }

    /** The positive zeros up to 16 of the Bessel function of any order, or of its derivative, by the power series. */
    private static DoubleStream zeros(double order, boolean derivative) {
        return roots(
                x -> {
                    double sum = 0;
                    double term = 1;
                    for (int k = 0; k < 40; k++) {
                        sum += term * (derivative ? order + 2 * k : 1);
                        term *= -x * x / (4 * (k + 1) * (k + 1 + order));
                    }
                    return sum;
                },
                16);
    }
}
