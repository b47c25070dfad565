package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.assembly.element.Surplus;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import java.util.Arrays;
import java.util.List;

/**
 * Tests a triangle's nodal functions against its {@link Surplus} functions, which are one degree higher. The rows of
 * its matrices belong to the surplus: that of the interior, and then that of each side. For one thread.
 */
public final class EnrichedCell {
    /** The most surplus functions of a triangle. */
    public static final int ROWS = 12;

    /** The most nodal functions of a triangle. */
    public static final int COLUMNS = Cell.CAPACITY;

    private final Space space;
    private final Lagrange element;
    private final LagrangeCell cell;
    private final Mapping straight;
    private final Mapping curved;
    private final int[] firstRows = new int[4];
    /** The polynomials q on which the divergence is projected, at the present point. */
    private final double[] polynomials;
    /** For each row ∫ q div v, and after those ∫ qq. */
    private final double[][] moments;

    private Mapping rule;
    private int columns;

    public EnrichedCell(Space space) {
        this.space = space;
        element = space.nodes().element();
        cell = new LagrangeCell(space);
        // This is exact for a stiffness, and what it misses of a mass is an order below the residual.
        int degree = 2 * element.degree() + (space.symmetry().revolved() ? 1 : 0);
        straight = new Mapping(element, Quadrature.triangle(degree));
        curved = new Mapping(element, Quadrature.triangle(5));
        rule = straight;
        polynomials = new double[element == Lagrange.P1 ? 1 : 3];
        moments = new double[ROWS + polynomials.length][polynomials.length];
    }

    public void load(int triangle) {
        cell.load(triangle);
        columns = cell.size();
        rule = space.nodes().isCurved(triangle) ? curved : straight;
        if (element == Lagrange.P2) {
            cell.addSurplus(Surplus.bubble(element), space.headingsInside(triangle));
        }
        for (int side = 0; side < 3; side++) {
            firstRows[side] = cell.size() - columns;
            cell.addSurplus(Surplus.ofSide(element, side), space.headingsAlong(new Side(triangle, side)));
        }
        firstRows[3] = cell.size() - columns;
    }

    public int columns() {
        return columns;
    }

    public int unknown(int column) {
        return cell.unknown(column);
    }

    /** A side's rows run from here up to those of the next; 3 stands for the end. */
    public int firstRow(int side) {
        return firstRows[side];
    }

    /**
     * Integrates over the loaded triangle.
     *
     * @param matrices receive each form, with the nodal functions as trial functions
     * @param metric receives the lower triangle, between surplus functions, of a form plus λ ∫ Π div u Π div v. Π
     *     projects on the polynomials of the nodal functions' divergence; without it the surplus would lock as λ grows,
     *     and hide the error of a nearly incompressible solid.
     */
    public void integrate(List<Form> forms, double[][][] matrices, Form stiffness, double lambda, double[][] metric) {
        int rows = firstRows[3];
        for (int i = 0; i < rows; i++) {
            Arrays.fill(metric[i], 0, rows, 0);
            for (int k = 0; k < forms.size(); k++) {
                Arrays.fill(matrices[k][i], 0, columns, 0);
            }
        }
        for (int i = 0; i < moments.length && lambda != 0; i++) {
            Arrays.fill(moments[i], 0);
        }
        for (int point = 0; point < rule.points(); point++) {
            double volume = cell.moveTo(rule, point);
            for (int k = 0; k < forms.size(); k++) {
                Form.Integrand integrand = forms.get(k).integrand().apply(cell);
                for (int i = 0; i < rows; i++) {
                    addRow(integrand, volume, i, 0, columns, matrices[k][i]);
                }
            }
            Form.Integrand integrand = stiffness.integrand().apply(cell);
            for (int i = 0; i < rows; i++) {
                addRow(integrand, volume, i, columns, i + 1, metric[i]);
            }
            if (lambda != 0) {
                addMoments(volume, rows);
            }
        }
        if (lambda != 0) {
            addProjected(lambda, rows, metric);
        }
    }

    private void addRow(Form.Integrand integrand, double volume, int row, int first, int count, double[] sums) {
        Basis test = cell.function(columns + row);
        for (int j = 0; j < count; j++) {
            sums[j] += volume * integrand.at(cell.function(first + j), test);
        }
    }

    private void addMoments(double volume, int rows) {
        polynomials[0] = 1;
        for (int k = 1; k < polynomials.length; k++) {
            // A corner's function and half of those of its two sides make its barycentric coordinate.
            polynomials[k] = rule.value(k) + (rule.value(2 + k) + rule.value(3 + k)) / 2;
        }
        for (int k = 0; k < polynomials.length; k++) {
            double weight = volume * polynomials[k];
            for (int i = 0; i < rows; i++) {
                moments[i][k] += weight * cell.function(columns + i).divergence();
            }
            for (int i = 0; i < polynomials.length; i++) {
                moments[ROWS + i][k] += weight * polynomials[i];
            }
        }
    }

    /** Makes the polynomials orthogonal one by one, and adds the part of the divergence along each. */
    private void addProjected(double lambda, int rows, double[][] metric) {
        for (int k = 0; k < polynomials.length; k++) {
            double[] pivot = moments[ROWS + k];
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j <= i; j++) {
                    metric[i][j] += lambda * moments[i][k] * moments[j][k] / pivot[k];
                }
            }
            for (int next = k + 1; next < polynomials.length; next++) {
                double factor = pivot[next] / pivot[k];
                for (double[] row : moments) {
                    row[next] -= factor * row[k];
                }
            }
        }
    }
}
