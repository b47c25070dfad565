package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Surplus;
import java.util.Arrays;

/**
 * Integrates forms with constant coefficients over straight, plane triangles, without quadrature. With the constant
 * inverse Jacobian A, the integral of Σ c(a, b) ∂ₐN ∂_bM is Σ (|J| AcAᵀ)(α, β) ∫ ∂_αN ∂_βM. Those last integrals are
 * over the reference triangle, and the same for all. For one thread.
 */
final class AffineTriangle {
    /** A smaller integral is the rounding error of one that vanishes. */
    private static final double NOISE = 1e-15;

    /** The reference triangle, with the nodes of either element. */
    private static final double[] REFERENCE = {0, 0, 1, 0, 0, 1, 0.5, 0, 0.5, 0.5, 0, 0.5};

    private final int functions;

    /** ∫ NM for each pair of functions. */
    private final double[] values;

    /** ∫ ∂_αN ∂_βM for each pair, with (α, β) = ξξ, ξη, ηξ, ηη. */
    private final double[] slopes;

    /** The same for the derivatives' projections, as in {@link Divergences}. */
    private final double[] projections;

    /** The present form on the reference triangle: four numbers for each pair of directions. */
    private final double[] weights = new double[16];

    private double[] table;
    private double xXi;
    private double xEta;
    private double yXi;
    private double yEta;

    /** Integrates the nodal functions, or with {@code enriched} those of the next degree too, by a rule. */
    AffineTriangle(Lagrange element, Mapping rule, boolean enriched) {
        functions = enriched ? Surplus.bubble(element) + 1 : element.nodes();
        values = new double[functions * functions];
        slopes = new double[4 * values.length];
        projections = new double[slopes.length];
        table = values;
        double[] xy = Arrays.copyOf(REFERENCE, 2 * element.nodes());
        double[] shapes = new double[functions];
        double[] derivatives = new double[2 * functions];
        double[][] moments = new double[2 * functions][3];
        for (int point = 0; point < rule.points(); point++) {
            rule.moveTo(point, xy);
            double xi = 0;
            double eta = 0;
            for (int p = 0; p < functions; p++) {
                shapes[p] = rule.value(p);
                derivatives[2 * p] = rule.dx(p);
                derivatives[2 * p + 1] = rule.dy(p);
                xi += p < element.nodes() ? shapes[p] * xy[2 * p] : 0;
                eta += p < element.nodes() ? shapes[p] * xy[2 * p + 1] : 0;
            }
            addPoint(rule.area(), shapes, derivatives);
            for (int m = 0; m < moments.length; m++) {
                moments[m][0] += rule.area() * derivatives[m] * (1 - xi - eta);
                moments[m][1] += rule.area() * derivatives[m] * xi;
                moments[m][2] += rule.area() * derivatives[m] * eta;
            }
        }
        for (int pair = 0; pair < values.length; pair++) {
            values[pair] = Math.abs(values[pair]) < NOISE ? 0 : values[pair];
        }
        if (enriched) {
            project(element, moments);
        }
    }

    private void addPoint(double area, double[] shapes, double[] derivatives) {
        for (int p = 0; p < functions; p++) {
            for (int q = 0; q < functions; q++) {
                int pair = p * functions + q;
                values[pair] += area * shapes[p] * shapes[q];
                for (int k = 0; k < 4; k++) {
                    slopes[4 * pair + k] += area * derivatives[2 * p + k / 2] * derivatives[2 * q + k % 2];
                }
            }
        }
    }

    /**
     * The projections' product is mᵀG⁻¹n, for the moments against the barycentric coordinates. G⁻¹ is 24 I − 6 11ᵀ
     * on the linear functions, and 2 11ᵀ on the constants.
     */
    private void project(Lagrange element, double[][] moments) {
        for (int entry = 0; entry < projections.length; entry++) {
            double[] m = moments[2 * (entry / 4 / functions) + entry % 4 / 2];
            double[] n = moments[2 * (entry / 4 % functions) + entry % 2];
            double means = (m[0] + m[1] + m[2]) * (n[0] + n[1] + n[2]);
            projections[entry] =
                    element == Lagrange.P1 ? 2 * means : 24 * (m[0] * n[0] + m[1] * n[1] + m[2] * n[2]) - 6 * means;
        }
    }

    /** Goes to the triangle whose corners, measured from the first, begin {@code xy}. */
    void measure(double[] xy) {
        xXi = xy[2];
        yXi = xy[3];
        xEta = xy[4];
        yEta = xy[5];
    }

    /** Takes up a form by its {@link Form#coefficients}, for fields with one component or two. */
    void prepare(double[] c, int components) {
        double jacobian = xXi * yEta - xEta * yXi;
        table = c.length == 4 ? values : slopes;
        for (int pair = 0; pair < components * components; pair++) {
            if (table == values) {
                weights[4 * pair] = jacobian * c[pair];
                continue;
            }
            // J ∂x = yEta ∂ξ − yXi ∂η, and J ∂y = xXi ∂η − xEta ∂ξ.
            int k = 4 * pair;
            double xiX = yEta * c[k] - xEta * c[k + 2];
            double xiY = yEta * c[k + 1] - xEta * c[k + 3];
            double etaX = xXi * c[k + 2] - yXi * c[k];
            double etaY = xXi * c[k + 3] - yXi * c[k + 1];
            weights[k] = (xiX * yEta - xiY * xEta) / jacobian;
            weights[k + 1] = (xiY * xXi - xiX * yXi) / jacobian;
            weights[k + 2] = (etaX * yEta - etaY * xEta) / jacobian;
            weights[k + 3] = (etaY * xXi - etaX * yXi) / jacobian;
        }
    }

    /** The same, with each derivative replaced by its projection. */
    void prepareProjected(double[] c, int components) {
        prepare(c, components);
        table = projections;
    }

    /**
     * Writes the form between one of a cell's functions and {@code count} others. The functions must point along x or y
     * as their ranks say.
     */
    void row(Cell cell, int function, int from, int count, double[] row, int at) {
        int[] places = cell.places;
        int[] ranks = cell.ranks;
        double[] w = weights;
        double[] t = table;
        int pairs = places[function] * functions;
        int directions = 8 * ranks[function];
        if (t == values) {
            for (int i = 0; i < count; i++) {
                row[at + i] = w[directions + 4 * ranks[from + i]] * t[pairs + places[from + i]];
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            int d = directions + 4 * ranks[from + i];
            int p = 4 * (pairs + places[from + i]);
            row[at + i] = w[d] * t[p] + w[d + 1] * t[p + 1] + w[d + 2] * t[p + 2] + w[d + 3] * t[p + 3];
        }
    }
}
