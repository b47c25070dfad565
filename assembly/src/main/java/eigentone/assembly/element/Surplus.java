package eigentone.assembly.element;

/**
 * The hierarchical functions that raise the degree p of a Lagrange triangle. They are numbered on from its nodes.
 *
 * <p>With l for the barycentric coordinates, the side from corner a to b has the function lₐl_b(lₐ − l_b)ᵈ⁻² of degree
 * d, which changes sign with the side's direction if d is odd. The bubble is l₀l₁l₂.
 */
public final class Surplus {
    private Surplus() {}

    /** A side's function of degree p + 1. */
    public static int ofSide(Lagrange element, int side) {
        return element.nodes() + side;
    }

    /** The bubble, which completes degree 3. */
    public static int bubble(Lagrange element) {
        return element.nodes() + 3;
    }

    /** A side's function of degree p + 2. */
    public static int secondOfSide(Lagrange element, int side) {
        return element.nodes() + 4 + side;
    }

    /** The number of all functions, the nodes' included. */
    public static int count(Lagrange element) {
        return element.nodes() + 7;
    }

    /** The value of any of them, and its derivatives by ξ and η. */
    static double[] evaluate(Lagrange element, int function, double xi, double eta) {
        if (function < element.nodes()) {
            return element.evaluate(function, xi, eta);
        } else if (function == bubble(element)) {
            double rest = 1 - xi - eta;
            return new double[] {rest * xi * eta, eta * (rest - xi), xi * (rest - eta)};
        }
        boolean second = function > bubble(element);
        int side = function - (second ? secondOfSide(element, 0) : ofSide(element, 0));
        double[] a = Lagrange.P1.evaluate(side, xi, eta);
        double[] b = Lagrange.P1.evaluate((side + 1) % 3, xi, eta);
        double[] difference = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
        double[] shape = product(a, b);
        for (int degree = 2; degree < element.degree() + (second ? 2 : 1); degree++) {
            shape = product(shape, difference);
        }
        return shape;
    }

    private static double[] product(double[] f, double[] g) {
        return new double[] {f[0] * g[0], f[1] * g[0] + f[0] * g[1], f[2] * g[0] + f[0] * g[2]};
    }
}
