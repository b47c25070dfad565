package eigentone.assembly.estimate;

import eigentone.assembly.form.Runs;
import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import eigentone.assembly.system.Equations;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;

/**
 * Estimates the relative errors that the mesh causes in eigenvalues, in one pass over the triangles for all modes. The
 * work runs on the caller's fork-join pool, and its result does not depend on the number of threads.
 */
public final class MeshError {
    /** Hears where the errors arise, once for each triangle and from any thread. */
    @FunctionalInterface
    public interface Listener {
        /** The triangle's part in each mode's relative error, before any cancellation; valid during the call. */
        void accept(int triangle, double[] shares);
    }

    /** The surplus functions see about 90 % of a smooth mode's error, and an estimate should rather be too high. */
    private static final double SAFETY = 1.25;

    /** Parts that cancel are trusted to do so down to a share of their size only: this, if they are known roughly. */
    private static final double ROUGH = 0.2;

    /** That share for the other parts. */
    private static final double FINE = 0.0005;

    /** The terms of the next order are about this times the square of the leading ones. */
    private static final double NEXT_ORDER = 0.25;

    private static final int RUNS_ALONE = 4;

    private final List<Vibration> vibrations;
    private final ModeRows modes;
    private final int triangles;
    private final Function<Tally, Survey> surveys;

    private MeshError(Equations equations, List<Vibration> vibrations, Runnable checkpoint) {
        Unknowns unknowns = equations.unknowns();
        this.vibrations = vibrations;
        modes = new ModeRows(vibrations, equations.isGyroscopic());
        triangles = unknowns.mesh().triangleCount();
        Corners corners = new Corners(equations);
        if (unknowns instanceof FluxSpace space) {
            StreamFunctions streams = new StreamFunctions(equations, space);
            float[][] phi = modes.vectors().parallelStream()
                    .map(vector -> streams.solve(vector, checkpoint))
                    .toArray(float[][]::new);
            surveys = tally -> new FluxSurvey(equations, space, streams, phi, corners, modes, tally);
        } else {
            surveys = tally -> new NodalSurvey(equations, (Space) unknowns, corners, modes, tally);
        }
    }

    /**
     * The estimate of |δs|/|s| for each vibration.
     *
     * @param vibrations at least one, by rising frequency; all real or all complex
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public static double[] estimate(
            Equations equations, List<Vibration> vibrations, Listener listener, Runnable checkpoint) {
        MeshError error = new MeshError(equations, vibrations, checkpoint);
        Tally.Totals[] runs = new Tally.Totals[(error.triangles + Tally.RUN - 1) / Tally.RUN];
        Runs.each(runs.length, RUNS_ALONE, () -> {
            Tally tally = new Tally(error.modes, error.triangles);
            Survey survey = error.surveys.apply(tally);
            return run -> {
                checkpoint.run();
                runs[run] = error.measure(run * Tally.RUN, tally, survey, listener);
            };
        });
        Tally.Totals all = Tally.zeros(error.modes);
        List.of(runs).forEach(all::add);
        double[] errors = IntStream.range(0, vibrations.size())
                .mapToDouble(mode -> error.of(mode, all))
                .toArray();
        boolean fromAbove =
                equations.unknowns() instanceof Space && !equations.section().isDamped();
        return fromAbove ? error.inOrder(errors) : errors;
    }

    /**
     * A poor mode may in truth lie below good ones that are listed before it. The k-th frequency is then further from
     * the k-th true one than from its own.
     */
    private double[] inOrder(double[] errors) {
        double[] predicted = IntStream.range(0, errors.length)
                .mapToDouble(k -> vibrations.get(k).s().imaginary / (1 + errors[k] / SAFETY))
                .sorted()
                .toArray();
        return IntStream.range(0, errors.length)
                .mapToDouble(k -> Math.max(errors[k], vibrations.get(k).s().imaginary / predicted[k] - 1))
                .toArray();
    }

    private Tally.Totals measure(int first, Tally tally, Survey survey, Listener listener) {
        int end = Math.min(triangles, first + Tally.RUN);
        tally.begin(first, end);
        survey.measure(first, end);
        double[] scales =
                vibrations.stream().mapToDouble(mode -> SAFETY / mode.size()).toArray();
        for (int triangle = first; triangle < end; triangle++) {
            double[] shares = tally.shares(triangle);
            for (int k = 0; k < scales.length; k++) {
                shares[k] *= scales[k];
            }
            listener.accept(triangle, shares);
        }
        return tally.totals();
    }

    private double of(int mode, Tally.Totals all) {
        Vibration vibration = vibrations.get(mode);
        Complex_F64 elements = modes.entry(all.ofElements(), mode);
        Complex_F64 curves = modes.entry(all.ofCurves(), mode);
        double slope = vibration.slope().getMagnitude();
        double signed = elements.plus(curves).getMagnitude() / slope;
        double unsigned = (all.fine()[mode] + all.rough()[mode]) / vibration.size();
        double doubt = ROUGH * (all.rough()[mode] / vibration.size() + curves.getMagnitude() / slope)
                + (FINE + NEXT_ORDER * unsigned) * unsigned;
        double error = SAFETY * Math.max(signed, doubt);
        // So far it is relative to the computed eigenvalue, which a coarse mesh makes too large.
        return error / (1 - Math.min(error, 0.5));
    }
}
