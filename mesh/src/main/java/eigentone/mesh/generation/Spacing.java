package eigentone.mesh.generation;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A size h sampled along an interval of a curve, and the division of it into equal shares of ∫ ds / h. */
final class Spacing {
    /** Below this many halvings a parameter has no digits left. */
    private static final int DEEPEST = 44;

    private final DoubleBinaryOperator length;
    private final DoubleUnaryOperator size;
    private final Budget budget;
    private double[] parameters = new double[8];
    private double[] sizes = new double[8];
    private double[] integral = new double[8];
    private int count;

    private Spacing(DoubleBinaryOperator length, DoubleUnaryOperator size, Budget budget) {
        this.length = length;
        this.size = size;
        this.budget = budget;
    }

    /** Halves an interval until no part is longer than the size at either of its ends. */
    static Spacing of(double from, double to, DoubleBinaryOperator length, DoubleUnaryOperator size, Budget budget) {
        Spacing spacing = new Spacing(length, size, budget);
        spacing.add(from, size.applyAsDouble(from), 0);
        spacing.sampleUpTo(to, size.applyAsDouble(to), 0);
        return spacing;
    }

    private void sampleUpTo(double to, double sizeAtEnd, int depth) {
        double from = parameters[count - 1];
        double sizeAtStart = sizes[count - 1];
        double ds = length.applyAsDouble(from, to);
        if (depth == DEEPEST || ds <= Math.min(sizeAtStart, sizeAtEnd)) {
            add(to, sizeAtEnd, integral[count - 1] + ds * (1 / sizeAtStart + 1 / sizeAtEnd) / 2);
        } else {
            double middle = (from + to) / 2;
            sampleUpTo(middle, size.applyAsDouble(middle), depth + 1);
            sampleUpTo(to, sizeAtEnd, depth + 1);
        }
    }

    private void add(double t, double h, double edges) {
        budget.step();
        budget.require(edges / 3);
        if (count == parameters.length) {
            parameters = Arrays.copyOf(parameters, 2 * count);
            sizes = Arrays.copyOf(sizes, 2 * count);
            integral = Arrays.copyOf(integral, 2 * count);
        }
        parameters[count] = t;
        sizes[count] = h;
        integral[count++] = edges;
    }

    int sampleCount() {
        return count;
    }

    double parameter(int sample) {
        return parameters[sample];
    }

    double size(int sample) {
        return sizes[sample];
    }

    /** ∫ ds / h, the number of edges that fit. */
    double edges() {
        return integral[count - 1];
    }

    /** The parameters of the vertices, ends included, for at least so many edges. It prefers short edges to long. */
    double[] divide(int atLeast) {
        int edges = Math.max(Math.max(1, atLeast), (int) Math.ceil(edges() - 0.25));
        double[] vertices = new double[edges + 1];
        int i = 1;
        for (int k = 0; k < edges; k++) {
            double wanted = k * edges() / edges;
            while (integral[i] < wanted) {
                i++;
            }
            double share = (wanted - integral[i - 1]) / (integral[i] - integral[i - 1]);
            vertices[k] = parameters[i - 1] + share * (parameters[i] - parameters[i - 1]);
        }
        vertices[edges] = parameters[count - 1];
        return vertices;
    }
}
