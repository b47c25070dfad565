package eigentone.assembly.estimate;

import static eigentone.assembly.form.EnrichedCell.COLUMNS;
import static eigentone.assembly.form.EnrichedCell.ROWS;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.form.EnrichedCell;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Equations;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * The hierarchical estimate for Lagrange elements. A mode leaves a residual r against the functions one degree higher,
 * and admitting them would change T by −rᵀB⁻¹r, where B is the stiffness between them. Each triangle's interior
 * functions are eliminated exactly. What remains of B is close to its blocks for single edges, which stand in for it,
 * so that no large system is solved.
 */
final class NodalSurvey implements Survey {
    /** The residual and the stiffness of an edge's functions, from the triangles seen so far. */
    private static final class EdgeSum {
        final double[][] residual;
        final double[][] stiffness = new double[3][3];

        EdgeSum(ModeRows modes) {
            residual = modes.rows(3);
        }
    }

    private final Equations equations;
    private final Space space;
    private final Mesh mesh;
    private final ModeRows modes;
    private final RowCache cache;
    private final Tally tally;
    private final Layers layers;
    private final Corners corners;
    private final CurveSurvey curves;
    private final EnrichedCell cell;
    private final SideAssembler sides;

    private final double[][][] matrices = new double[Layers.TERMS][ROWS][COLUMNS];
    private final double[][] stiffness = new double[ROWS][ROWS];
    private final double[][] values;
    private final double[][] residual;
    private final double[] product;
    /** The edges of which one triangle has been seen. */
    private final Map<Integer, EdgeSum> open = new HashMap<>();

    private final Deque<EdgeSum> spare = new ArrayDeque<>();

    NodalSurvey(Equations equations, Space space, Corners corners, ModeRows modes, Tally tally) {
        this.equations = equations;
        this.space = space;
        this.corners = corners;
        this.modes = modes;
        cache = new RowCache(modes);
        this.tally = tally;
        mesh = space.mesh();
        layers = new Layers(equations, space.nodes().element().degree(), modes);
        curves = new CurveSurvey(equations, space, layers, modes, cache);
        cell = new EnrichedCell(space);
        sides = new SideAssembler(space);
        values = modes.rows(COLUMNS);
        residual = modes.rows(ROWS);
        product = modes.row();
    }

    @Override
    public void measure(int first, int end) {
        for (int triangle = first; triangle < end; triangle++) {
            visit(triangle);
            curves.measure(triangle, tally);
        }
        // The edges that are still open wait for a triangle outside the run.
        open.keySet().stream()
                .mapToInt(edge -> tally.holds(mesh.left(edge)) ? mesh.right(edge) : mesh.left(edge))
                .sorted()
                .distinct()
                .boxed()
                .toList()
                .forEach(this::visit);
    }

    private void visit(int triangle) {
        Layers.Layer layer = layers.of(triangle);
        cell.load(triangle);
        cell.integrate(layer.softened(), layer.excess(), matrices, stiffness);
        for (int j = 0; j < cell.columns(); j++) {
            cache.gather(cell.unknown(j), values[j]);
        }
        int rows = cell.firstRow(3);
        for (int i = 0; i < rows; i++) {
            Arrays.fill(residual[i], 0);
            for (int k = 0; k < layer.forms().size(); k++) {
                ModeRows.combine(matrices[k][i], values, cell.columns(), product);
                modes.addProduct(layer.factors().get(k), product, residual[i]);
            }
        }
        for (int point = 0; point < cell.remainders() && tally.holds(triangle); point++) {
            ModeRows.combine(cell.remainder(point), values, cell.columns(), product);
            tally.addSquare(triangle, triangle, 1, layer.excessModulus(), product, true);
        }
        eliminate(stiffness, residual, cell.firstRow(0), rows, triangle, triangle, layer.compliance());
        for (int side = 0; side < 3; side++) {
            int neighbor = mesh.neighbor(triangle, side);
            if (neighbor != Mesh.NONE
                    && space.nodes().isSolid(neighbor) == space.nodes().isSolid(triangle)) {
                if (tally.holds(triangle) || tally.holds(neighbor)) {
                    join(triangle, side, neighbor);
                }
            } else if (tally.holds(triangle) && cell.firstRow(side) < cell.firstRow(side + 1)) {
                addWall(new Side(triangle, side));
                close(add(side, 1, take()), side, triangle, triangle, layer.compliance());
            }
        }
    }

    /** Adds the terms along a side at which the field ends. */
    private void addWall(Side side) {
        sides.enrich(side);
        equations.along(mesh.edge(side.triangle(), side.side()), sides, (factor, pressures) -> {
            double[] weights = modes.of(equations.inPressure(factor, pressures));
            return (row, column, value) -> {
                if (row < 0 && column >= 0) {
                    cache.gather(column, values[0]);
                    Arrays.setAll(product, k -> value * values[0][k]);
                    modes.addProduct(weights, product, residual[cell.firstRow(side.side()) + ~row]);
                }
            };
        });
    }

    private void join(int triangle, int side, int neighbor) {
        int edge = mesh.edge(triangle, side);
        // A cubic function changes sign with the direction of its side.
        double sign = space.nodes().element() == Lagrange.P2 && mesh.left(edge) != triangle ? -1 : 1;
        EdgeSum sum = open.remove(edge);
        if (sum == null) {
            open.put(edge, add(side, sign, take()));
            return;
        }
        Tally.Weight compliance = layers.of(triangle).compliance();
        if (mesh.layer(triangle) != mesh.layer(neighbor)) {
            int row = cell.firstRow(side);
            double share = stiffness[row][row] / (stiffness[row][row] + sum.stiffness[0][0]);
            double[] scale = modes.row();
            ModeRows.add(share, layers.of(triangle).scale(), scale);
            ModeRows.add(1 - share, layers.of(neighbor).scale(), scale);
            compliance = new Tally.Weight(modes, modes.reciprocal(scale));
        }
        close(add(side, sign, sum), side, triangle, neighbor, compliance);
    }

    private EdgeSum take() {
        EdgeSum sum = spare.isEmpty() ? new EdgeSum(modes) : spare.pop();
        for (int i = 0; i < space.symmetry().components(); i++) {
            Arrays.fill(sum.residual[i], 0);
            Arrays.fill(sum.stiffness[i], 0);
        }
        return sum;
    }

    private EdgeSum add(int side, double sign, EdgeSum sum) {
        int first = cell.firstRow(side);
        for (int i = 0; i < cell.firstRow(side + 1) - first; i++) {
            ModeRows.add(sign, residual[first + i], sum.residual[i]);
            for (int j = 0; j <= i; j++) {
                sum.stiffness[i][j] += stiffness[first + i][first + j];
            }
        }
        return sum;
    }

    private void close(EdgeSum sum, int side, int one, int other, Tally.Weight compliance) {
        int rows = cell.firstRow(side + 1) - cell.firstRow(side);
        eliminate(sum.stiffness, sum.residual, rows, rows, one, other, compliance);
        spare.push(sum);
    }

    private double gain(int triangle) {
        return corners.gain(triangle, space.nodes().element().degree())
                * layers.of(triangle).gain();
    }

    /** Steps of Gauss's elimination on the lower triangle of B. Each pivot's part of rᵀB⁻¹r goes to the tally. */
    private void eliminate(
            double[][] b, double[][] r, int pivots, int rows, int one, int other, Tally.Weight compliance) {
        double gain = one == other ? gain(one) : Math.max(gain(one), gain(other));
        for (int k = 0; k < pivots; k++) {
            tally.addSquare(one, other, gain / b[k][k], compliance, r[k], true);
            for (int i = k + 1; i < rows; i++) {
                double multiplier = b[i][k] / b[k][k];
                ModeRows.add(-multiplier, r[k], r[i]);
                for (int j = k + 1; j <= i; j++) {
                    b[i][j] -= multiplier * b[j][k];
                }
            }
        }
    }
}
