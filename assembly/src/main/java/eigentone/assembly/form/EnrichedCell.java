package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Surplus;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Tests a triangle's nodal functions against its {@link Surplus} functions, which are one degree higher. The rows of
 * its matrices belong to the surplus: that of the interior, and then that of each side. For one thread.
 */
public final class EnrichedCell {
    /** The most surplus functions of a triangle. */
    public static final int ROWS = 12;

    /** The most nodal functions of a triangle. */
    public static final int COLUMNS = Cell.CAPACITY;

    private static final double[] COMPRESSION =
            Objects.requireNonNull(Form.compression(1).coefficients());

    private final Space space;
    private final Lagrange element;
    private final LagrangeCell cell;
    private final Mapping straight;
    private final Mapping curved;
    private final int[] firstRows = new int[4];
    private final Divergences divergences;
    private final AffineTriangle affine;
    private final double[] coefficients = new double[COMPRESSION.length];
    private final double[] projected = new double[ROWS];

    private Mapping rule;
    private int columns;
    private int remainders;

    public EnrichedCell(Space space) {
        this.space = space;
        element = space.nodes().element();
        cell = new LagrangeCell(space);
        // This is exact for a stiffness, and what it misses of a mass is an order below the residual.
        int degree = 2 * element.degree() + (space.symmetry().revolved() ? 1 : 0);
        straight = Mapping.onTriangle(element, degree);
        curved = Mapping.onTriangle(element, 5);
        rule = straight;
        divergences = new Divergences(element, curved.points());
        affine = new AffineTriangle(element, straight, true);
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
     * Integrates forms over the loaded triangle, each plus an excess λ times ∫ Π div u Π div v, with the projection Π
     * of {@link Divergences}.
     *
     * @param excess for each form; all 0 if the first is
     * @param matrices receive each form, with the nodal functions as trial functions
     * @param stiffness receives the lower triangle of the first form between the surplus functions
     */
    public void integrate(List<Form> forms, double[] excess, double[][][] matrices, double[][] stiffness) {
        remainders = 0;
        boolean constant = true;
        for (int k = 0; k < forms.size(); k++) {
            constant &= forms.get(k).coefficients() != null;
        }
        if (constant && cell.isPlain()) {
            integrateAffine(forms, excess, matrices, stiffness);
        } else {
            integrateByPoints(forms, excess, matrices, stiffness);
        }
    }

    private void integrateAffine(List<Form> forms, double[] excess, double[][][] matrices, double[][] stiffness) {
        affine.measure(cell.coordinates());
        for (int k = 0; k < forms.size(); k++) {
            double[] own = Objects.requireNonNull(forms.get(k).coefficients());
            // Π leaves a nodal function's divergence as it is.
            affine.prepare(excess[k] == 0 ? own : compressed(own, excess[k]), cell.components());
            for (int i = 0; i < firstRows[3]; i++) {
                affine.row(cell, columns + i, 0, columns, matrices[k][i], 0);
            }
        }
        affine.prepare(Objects.requireNonNull(forms.get(0).coefficients()), cell.components());
        for (int i = 0; i < firstRows[3]; i++) {
            affine.row(cell, columns + i, columns, i + 1, stiffness[i], 0);
        }
        if (excess[0] != 0) {
            affine.prepareProjected(COMPRESSION, cell.components());
            for (int i = 0; i < firstRows[3]; i++) {
                affine.row(cell, columns + i, columns, i + 1, projected, 0);
                for (int j = 0; j <= i; j++) {
                    stiffness[i][j] += excess[0] * projected[j];
                }
            }
        }
    }

    private double[] compressed(double[] own, double lambda) {
        for (int k = 0; k < own.length; k++) {
            coefficients[k] = own[k] + lambda * COMPRESSION[k];
        }
        return coefficients;
    }

    private void integrateByPoints(List<Form> forms, double[] excess, double[][][] matrices, double[][] stiffness) {
        int rows = firstRows[3];
        for (int i = 0; i < rows; i++) {
            Arrays.fill(stiffness[i], 0, rows, 0);
            for (int k = 0; k < forms.size(); k++) {
                Arrays.fill(matrices[k][i], 0, columns, 0);
            }
        }
        for (int point = 0; point < rule.points(); point++) {
            double volume = cell.moveTo(rule, point);
            for (int k = 0; k < forms.size(); k++) {
                Form.Integrand integrand = forms.get(k).integrand().apply(cell);
                for (int i = 0; i < rows; i++) {
                    addRow(integrand, volume, i, 0, columns, matrices[k][i]);
                    addRow(integrand, volume, i, columns, k == 0 ? i + 1 : 0, stiffness[i]);
                }
            }
            if (excess[0] != 0) {
                divergences.sample(point, volume, rule, cell);
            }
        }
        if (excess[0] != 0) {
            addProjected(forms.size(), excess, matrices, stiffness);
        }
    }

    private void addProjected(int forms, double[] excess, double[][][] matrices, double[][] stiffness) {
        divergences.project(rule.points(), cell.size());
        for (int i = 0; i < firstRows[3]; i++) {
            for (int j = 0; j < columns; j++) {
                double product = divergences.projectedProduct(columns + i, j);
                for (int k = 0; k < forms; k++) {
                    matrices[k][i][j] += excess[k] * product;
                }
            }
            for (int j = 0; j <= i; j++) {
                stiffness[i][j] += excess[0] * divergences.projectedProduct(columns + i, columns + j);
            }
        }
        remainders = rule == curved || space.symmetry().revolved() ? rule.points() : 0;
    }

    /** The number of {@link #remainder} rows: none without an excess, or where Π leaves nothing over. */
    public int remainders() {
        return remainders;
    }

    /** One of the rows whose products with the unknowns, squared, add up to ∫ (div u − Π div u)². */
    public double[] remainder(int row) {
        return divergences.remainder(row);
    }

    private void addRow(Form.Integrand integrand, double volume, int row, int first, int count, double[] sums) {
        Basis test = cell.function(columns + row);
        for (int j = 0; j < count; j++) {
            sums[j] += volume * integrand.at(cell.function(first + j), test);
        }
    }
}
