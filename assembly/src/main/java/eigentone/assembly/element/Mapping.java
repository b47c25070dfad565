package eigentone.assembly.element;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An element's shape and {@link Surplus} functions at the points of one rule, carried onto a triangle by the
 * isoparametric map x(ξ, η) = Σ xₐNₐ(ξ, η). It is moved from point to point, and belongs to one thread.
 */
public final class Mapping {
    /** The derivatives of (ξ, η) along each side. */
    private static final double[][] SIDE = {{1, 0}, {-1, 1}, {0, -1}};

    /** The mappings made so far, by element and rule. */
    private static final Map<Integer, Mapping> KNOWN = new ConcurrentHashMap<>();

    private final double[] weights;
    /** For each point and node: N, ∂N/∂ξ, ∂N/∂η. */
    private final double[][][] table;

    private int point;
    private double xXi;
    private double xEta;
    private double yXi;
    private double yEta;
    private double reciprocal;

    public Mapping(Lagrange element, Quadrature rule) {
        weights = rule.points().stream().mapToDouble(Quadrature.Point::weight).toArray();
        table = new double[weights.length][Surplus.count(element)][];
        for (int q = 0; q < weights.length; q++) {
            Quadrature.Point at = rule.points().get(q);
            for (int node = 0; node < table[q].length; node++) {
                table[q][node] = Surplus.evaluate(element, node, at.xi(), at.eta());
            }
        }
    }

    private Mapping(Mapping original) {
        weights = original.weights;
        table = original.table;
    }

    /** For the smallest rule on the triangle that is exact up to a degree. */
    public static Mapping onTriangle(Lagrange element, int degree) {
        return KNOWN.computeIfAbsent(
                        2 * degree + element.degree(), key -> new Mapping(element, Quadrature.triangle(degree)))
                .copy();
    }

    /** For the rule along a side. */
    public static Mapping onSide(Lagrange element, int side) {
        return KNOWN.computeIfAbsent(~(2 * side + element.degree()), key -> new Mapping(element, Quadrature.side(side)))
                .copy();
    }

    /** One for another thread, at no cost to speak of. */
    public Mapping copy() {
        return new Mapping(this);
    }

    public int points() {
        return weights.length;
    }

    /** Goes to a point of the triangle whose nodes are at {@code xy}. Further pairs weigh the surplus functions. */
    public void moveTo(int point, double[] xy) {
        this.point = point;
        xXi = 0;
        xEta = 0;
        yXi = 0;
        yEta = 0;
        for (int node = 0; node < xy.length / 2; node++) {
            double[] shape = table[point][node];
            xXi += xy[2 * node] * shape[1];
            xEta += xy[2 * node] * shape[2];
            yXi += xy[2 * node + 1] * shape[1];
            yEta += xy[2 * node + 1] * shape[2];
        }
        reciprocal = 1 / jacobian();
    }

    private double jacobian() {
        return xXi * yEta - xEta * yXi;
    }

    /** The point's share of the triangle's area, for a rule on the triangle. */
    public double area() {
        return weights[point] * jacobian();
    }

    /** The outward normal times the point's share of the side's length, for a rule on that side. */
    public double[] outward(int side) {
        double[] along = SIDE[side];
        return new double[] {
            weights[point] * (yXi * along[0] + yEta * along[1]), -weights[point] * (xXi * along[0] + xEta * along[1])
        };
    }

    public double value(int node) {
        return table[point][node][0];
    }

    public double dx(int node) {
        return (yEta * table[point][node][1] - yXi * table[point][node][2]) * reciprocal;
    }

    public double dy(int node) {
        return (xXi * table[point][node][2] - xEta * table[point][node][1]) * reciprocal;
    }
}
