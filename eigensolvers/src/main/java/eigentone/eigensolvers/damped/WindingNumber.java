package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * Follows the logarithm of an analytic function round a polygon, given only its principal values.
 *
 * <p>Each new value is compared with the cubic through the last four, and the step is repeated shorter unless both the
 * modulus and the phase come out as predicted. The modulus is what guards against a lost turn: a double zero near the
 * path turns the phase by 2π, which looks like nothing, but it also digs a pit in the modulus. Steps grow so slowly
 * that the prediction's error cannot jump from acceptable to a whole turn.
 */
final class WindingNumber {
    private static final double TOLERANCE = 0.3;
    private static final int CUBIC = 4;
    /** Steps, as shares of |s|. */
    private static final double FIRST_STEP = 1e-6;

    private static final double SHORTEST_STEP = 1e-10;
    private static final double LONGEST_STEP = 0.6;
    private static final int MOST_EVALUATIONS = 3000;

    /** Steps shorter than this are needed to pass a zero, but many of them mean that the values are noise. */
    private static final double CRAWL = 1e-4;

    private static final int MOST_CRAWLS = 200;

    private final UnaryOperator<Complex> logarithm;
    private final int history;
    private final List<Complex> points = new ArrayList<>();
    private final List<Complex> values = new ArrayList<>();
    private double step;
    private int evaluations;
    private int crawls;

    private WindingNumber(UnaryOperator<Complex> logarithm, int history) {
        this.history = history;
        this.logarithm = logarithm;
    }

    /** The zeros less the poles inside an anticlockwise polygon, or nothing if the phase could not be followed. */
    static OptionalInt of(UnaryOperator<Complex> logarithm, List<Complex> polygon) {
        return of(new WindingNumber(logarithm, CUBIC), polygon);
    }

    /** The same in steps over which the function hardly changes. That is slow, but a prediction would magnify noise. */
    static OptionalInt ofNoisy(UnaryOperator<Complex> logarithm, List<Complex> polygon) {
        return of(new WindingNumber(logarithm, 1), polygon);
    }

    private static OptionalInt of(WindingNumber walk, List<Complex> polygon) {
        Complex start = polygon.get(0);
        walk.points.add(start);
        walk.values.add(walk.logarithm.apply(start));
        walk.step = FIRST_STEP * start.abs();
        for (int k = 1; k <= polygon.size(); k++) {
            if (!walk.reach(polygon.get(k % polygon.size()))) {
                return OptionalInt.empty();
            }
        }
        double phase = walk.values.get(walk.values.size() - 1).im()
                - walk.values.get(0).im();
        return OptionalInt.of((int) Math.rint(phase / (2 * Math.PI)));
    }

    private boolean reach(Complex corner) {
        Complex at = points.get(points.size() - 1);
        while (!at.equals(corner)) {
            crawls += step < CRAWL * at.abs() ? 1 : 0;
            if (step < SHORTEST_STEP * at.abs() || crawls > MOST_CRAWLS || ++evaluations > MOST_EVALUATIONS) {
                return false;
            }
            // Equal steps to the corner, since a short last one would spoil the next prediction.
            Complex rest = corner.minus(at);
            double parts = Math.ceil(rest.abs() / Math.min(step, LONGEST_STEP * at.abs()));
            Complex next = parts <= 1 ? corner : at.plus(rest.times(1 / parts));
            Complex predicted = predict(next);
            Complex miss = logarithm.apply(next).minus(predicted);
            miss = new Complex(miss.re(), Math.IEEEremainder(miss.im(), 2 * Math.PI));
            double error = miss.abs();
            if (error <= TOLERANCE) {
                points.add(next);
                values.add(predicted.plus(miss));
                at = next;
                step = rest.abs()
                        / parts
                        * Math.min(error < 1e-3 ? 3 : 2, 0.8 * Math.pow(TOLERANCE / error, 1.0 / history));
            } else {
                step = rest.abs() / parts / 3;
            }
        }
        return true;
    }

    /** Neville's scheme. */
    private Complex predict(Complex s) {
        int first = Math.max(0, points.size() - history);
        List<Complex> at = points.subList(first, points.size());
        List<Complex> table = new ArrayList<>(values.subList(first, values.size()));
        for (int order = 1; order < at.size(); order++) {
            for (int k = 0; k + order < at.size(); k++) {
                Complex share = s.minus(at.get(k)).over(at.get(k + order).minus(at.get(k)));
                table.set(
                        k,
                        table.get(k).plus(table.get(k + 1).minus(table.get(k)).times(share)));
            }
        }
        return table.get(0);
    }
}
