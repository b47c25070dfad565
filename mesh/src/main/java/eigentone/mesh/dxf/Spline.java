package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A rational B-spline. Its parameter runs from 0 to 1 over the knots' valid range. */
final class Spline implements Trace {
    private static final int MAX_DEGREE = 25;

    private final int degree;
    private final double[] knots;
    private final List<Point> controls;
    private final double[] weights;

    /** The knots number {@code controls.size() + degree + 1} and ascend, and their valid range is not empty. */
    Spline(int degree, double[] knots, List<Point> controls, double[] weights) {
        this.degree = degree;
        this.controls = controls;
        this.weights = weights;
        double low = knots[degree];
        double high = knots[controls.size()];
        this.knots =
                Arrays.stream(knots).map(knot -> (knot - low) / (high - low)).toArray();
    }

    /** The curve of a SPLINE that has control points. */
    static Spline of(Entity entity) {
        int degree = (int) entity.number(71, 3);
        List<Point> controls = entity.points(10);
        double[] given = entity.numbers(40);
        double[] weights = entity.numbers(41);
        int count = controls.size();
        // With no knots, the spline is uniform and runs from its first control point to its last.
        double[] knots = given.length > 0 || degree > MAX_DEGREE
                ? given
                : IntStream.rangeClosed(0, count + degree)
                        .mapToDouble(i -> Math.max(degree, Math.min(count, i)))
                        .toArray();
        if (degree < 1 || degree > MAX_DEGREE || count <= degree) {
            throw damaged(entity, "has degree " + degree + " and " + count + " control points");
        } else if (knots.length != count + degree + 1) {
            throw damaged(entity, "has " + knots.length + " knots and needs " + (count + degree + 1));
        } else if (weights.length != 0 && weights.length != count) {
            throw damaged(entity, "has " + weights.length + " weights for " + count + " control points");
        } else if (Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            throw damaged(entity, "has a weight that is not positive");
        }
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1] || knots[degree] == knots[count]) {
                throw damaged(entity, "has knots that do not ascend");
            }
        }
        return new Spline(degree, knots, controls, weights);
    }

    private static DxfException damaged(Entity entity, String predicate) {
        return entity.fault(predicate, "draw it again, or convert it to a polyline");
    }

    @Override
    public Trace mapped(Affine map) {
        return new Spline(degree, knots, controls.stream().map(map::apply).toList(), weights);
    }

    /** De Boor's algorithm on homogeneous coordinates, taken about a control point to keep digits. */
    @Override
    public Point point(double t) {
        int span = span(t);
        Point origin = controls.get(span);
        double[] x = new double[degree + 1];
        double[] y = new double[degree + 1];
        double[] w = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            int i = span - degree + j;
            w[j] = weights.length == 0 ? 1 : weights[i];
            x[j] = w[j] * (controls.get(i).x() - origin.x());
            y[j] = w[j] * (controls.get(i).y() - origin.y());
        }
        for (int r = 1; r <= degree; r++) {
            for (int j = degree; j >= r; j--) {
                double low = knots[span - degree + j];
                double share = (t - low) / (knots[span + 1 + j - r] - low);
                x[j] = (1 - share) * x[j - 1] + share * x[j];
                y[j] = (1 - share) * y[j - 1] + share * y[j];
                w[j] = (1 - share) * w[j - 1] + share * w[j];
            }
        }
        return origin.plus(new Point(x[degree] / w[degree], y[degree] / w[degree]));
    }

    /** The last span that is not empty and starts at or before t. */
    private int span(double t) {
        int low = degree;
        int high = controls.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= t && knots[middle] < 1) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The two parameters and the distinct knots between them, ascending. */
    double[] knotsFrom(double from, double to) {
        double[] all = Arrays.copyOfRange(knots, span(from), span(to) + 2);
        all[0] = from;
        all[all.length - 1] = to;
        return Arrays.stream(all).distinct().toArray();
    }

    /** The ends, and between them the knots so often repeated that the curve may have a corner there. */
    List<Double> joints() {
        List<Double> joints = new ArrayList<>(List.of(0.0));
        for (int i = degree + 1; i < controls.size(); i++) {
            if (knots[i] == knots[i + degree - 1] && knots[i] > joints.get(joints.size() - 1) && knots[i] < 1) {
                joints.add(knots[i]);
            }
        }
        joints.add(1.0);
        return joints;
    }
}
