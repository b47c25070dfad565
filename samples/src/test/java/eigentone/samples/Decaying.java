package eigentone.samples;

import static eigentone.samples.Solving.model;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Solves damped models for the tests, and finds the complex roots of their characteristic equations. */
final class Decaying {
    private static final int STAGES = 50;

    /** A characteristic function, with its damping turned up to a share from 0 to 1. */
    @FunctionalInterface
    interface Characteristic {
        Complex at(Complex s, double share);
    }

    private Decaying() {}

    /** Insists on a proof if the model asks for one. */
    static Result checked(Model model) {
        Result result = ModalAnalysis.solve(model);
        assertThat(result.completeness().status())
                .as("status, with the warnings %s", result.warnings())
                .isEqualTo(model.solver().certify() ? Completeness.Status.PROVED : Completeness.Status.CHECKED);
        assertThat(result.modes()).allMatch(mode -> mode.residual() < 1e-8, "has a residual below 1e-8");
        return result;
    }

    static Complex eigenvalue(Mode mode) {
        return new Complex(-mode.decayRate(), 2 * PI * mode.frequencyHz());
    }

    /** Each mode's distance from its exact s, relative to |s|. */
    static double[] errors(Result result, List<Complex> exact) {
        assertThat(result.modes()).hasSameSizeAs(exact);
        return IntStream.range(0, exact.size())
                .mapToDouble(k ->
                        eigenvalue(result.modes().get(k)).minus(exact.get(k)).abs()
                                / exact.get(k).abs())
                .toArray();
    }

    static void assertClose(Result result, List<Complex> exact, double tolerance) {
        assertThat(errors(result, exact)).containsExactly(new double[exact.size()], within(tolerance));
    }

    /**
     * The lowest roots. Without damping the function is real or imaginary on the imaginary axis, where its roots up to
     * a limit are bracketed; from there they are followed as the damping grows.
     */
    static List<Complex> roots(int count, double limit, Characteristic f) {
        return Solving.roots(
                        omega -> {
                            Complex value = f.at(new Complex(0, omega), 0);
                            return value.re() + value.im();
                        },
                        limit)
                .mapToObj(omega -> follow(f, new Complex(0, omega)))
                .sorted(Comparator.comparingDouble(Complex::im))
                .limit(count)
                .toList();
    }

    private static Complex follow(Characteristic f, Complex undamped) {
        Complex root = undamped;
        for (int stage = 1; stage <= STAGES; stage++) {
            double share = (double) stage / STAGES;
            root = newton(s -> f.at(s, share), root);
        }
        return root;
    }

    static Complex newton(UnaryOperator<Complex> f, Complex start) {
        Complex s = start;
        for (int step = 0; step < 12; step++) {
            double h = 1e-7 * s.abs();
            s = s.minus(f.apply(s).times(h).over(f.apply(s.plus(h)).minus(f.apply(s))));
        }
        return s;
    }

    static Complex sqrt(Complex z) {
        return z.log().times(0.5).exp();
    }

    static Complex cosh(Complex z) {
        return z.exp().plus(z.times(-1).exp()).times(0.5);
    }

    static Complex sinh(Complex z) {
        return z.exp().minus(z.times(-1).exp()).times(0.5);
    }
}
