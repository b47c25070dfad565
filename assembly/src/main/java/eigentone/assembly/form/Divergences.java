package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;

/**
 * Splits the divergence of a triangle's functions into its projection Π on the polynomials of one degree below the
 * element's, and a remainder.
 *
 * <p>As a solid becomes incompressible, the few surplus functions cannot keep their whole divergence small. They would
 * lock, and hide the mode's error. They can keep its projection small, and that is all that a nodal function's
 * divergence has on a straight, plane triangle.
 */
final class Divergences {
    private final int degrees;
    /** For each point: the functions' divergences, times the root of the point's volume. */
    private final double[][] samples;
    /** Likewise the polynomials. */
    private final double[][] polynomials;
    /** For each of the polynomials, once they are orthonormal, its part in each function's divergence. */
    private final double[][] parts;

    Divergences(Lagrange element, int mostPoints) {
        degrees = element == Lagrange.P1 ? 1 : 3;
        samples = new double[mostPoints][Cell.FUNCTIONS];
        polynomials = new double[mostPoints][degrees];
        parts = new double[degrees][Cell.FUNCTIONS];
    }

    /** Records the point at which a cell and its rule stand. */
    void sample(int point, double volume, Mapping rule, Cell cell) {
        double root = Math.sqrt(Math.abs(volume));
        for (int j = 0; j < cell.size(); j++) {
            samples[point][j] = root * cell.function(j).divergence();
        }
        polynomials[point][0] = root;
        for (int k = 1; k < degrees; k++) {
            // A corner's function and half of those of its two sides make its barycentric coordinate.
            polynomials[point][k] = root * (rule.value(k) + (rule.value(2 + k) + rule.value(3 + k)) / 2);
        }
    }

    /** Gram and Schmidt's process, which leaves the remainders in the samples. */
    void project(int points, int functions) {
        for (int k = 0; k < degrees; k++) {
            double scale = 1 / Math.sqrt(product(k, polynomials, k, points));
            for (int point = 0; point < points; point++) {
                polynomials[point][k] *= scale;
            }
            for (int next = k + 1; next < degrees; next++) {
                remove(k, polynomials, next, points);
            }
            for (int j = 0; j < functions; j++) {
                parts[k][j] = remove(k, samples, j, points);
            }
        }
    }

    private double product(int polynomial, double[][] values, int column, int points) {
        double sum = 0;
        for (int point = 0; point < points; point++) {
            sum += polynomials[point][polynomial] * values[point][column];
        }
        return sum;
    }

    private double remove(int polynomial, double[][] values, int column, int points) {
        double part = product(polynomial, values, column, points);
        for (int point = 0; point < points; point++) {
            values[point][column] -= part * polynomials[point][polynomial];
        }
        return part;
    }

    /** ∫ Π div u Π div v. */
    double projectedProduct(int u, int v) {
        double sum = 0;
        for (double[] part : parts) {
            sum += part[u] * part[v];
        }
        return sum;
    }

    double[] remainder(int point) {
        return samples[point];
    }
}
