package eigentone.assembly.estimate;

import static eigentone.assembly.form.EnrichedCell.COLUMNS;

import eigentone.assembly.form.BentCell;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Equations;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;

/**
 * The error of Lagrange elements' geometry: how yᵀTx changes, with its unknowns held, when an edge moves from its chord
 * or parabola onto the true curve. That is the eigenvalue's shape derivative, for any condition on the edge.
 */
final class CurveSurvey {
    private final Equations equations;
    private final Mesh mesh;
    private final Layers layers;
    private final ModeRows modes;
    private final BentCell cell;
    private final SideAssembler sides;

    private final double[][] change = new double[COLUMNS][COLUMNS];
    private final double[][] values;
    private final double[] product;
    private final double[] energy;
    private final double[] sum;

    CurveSurvey(Equations equations, Space space, Layers layers, ModeRows modes) {
        this.equations = equations;
        this.layers = layers;
        this.modes = modes;
        mesh = space.mesh();
        cell = new BentCell(space);
        sides = new SideAssembler(space);
        values = modes.rows(COLUMNS);
        product = modes.row();
        energy = modes.row();
        sum = modes.row();
    }

    /** Adds the curved sides of a triangle, but for those that an earlier triangle of the run has added. */
    void measure(int triangle, Tally tally) {
        for (int side = 0; side < 3; side++) {
            int edge = mesh.edge(triangle, side);
            int neighbor = mesh.neighbor(triangle, side);
            if (!mesh.isCurved(edge) || !mesh.isBorder(edge) || (tally.holds(neighbor) && neighbor < triangle)) {
                continue;
            }
            Arrays.fill(sum, 0);
            addTriangle(triangle, edge);
            if (neighbor != Mesh.NONE) {
                addTriangle(neighbor, edge);
            }
            // A chord gains its length in the second order only, so these terms go the whole way.
            addAlong(edge, 1, 1);
            addAlong(edge, 0, -1);
            tally.addCurve(triangle, neighbor == Mesh.NONE ? triangle : neighbor, sum);
        }
    }

    private void addTriangle(int triangle, int edge) {
        Layers.Layer layer = layers.of(triangle);
        for (int k = 0; k < layer.forms().size(); k++) {
            cell.change(triangle, edge, layer.forms().get(k), change);
            for (int j = 0; j < cell.size() && k == 0; j++) {
                modes.gather(cell.unknown(j), values[j]);
            }
            Arrays.fill(energy, 0);
            for (int i = 0; i < cell.size(); i++) {
                ModeRows.combine(change[i], values, cell.size(), product);
                modes.addPairing(values[i], product, energy);
            }
            modes.addProduct(layer.factors().get(k), energy, sum);
        }
    }

    private void addAlong(int edge, double share, double sign) {
        sides.bend(edge, share);
        equations.along(edge, sides, (factor, pressures) -> {
            double[] weights = modes.of(equations.inPressure(factor, pressures));
            return (row, column, value) -> {
                modes.gather(row, values[0]);
                modes.gather(column, values[1]);
                Arrays.setAll(product, k -> sign * value * values[1][k]);
                Arrays.fill(energy, 0);
                modes.addPairing(values[0], product, energy);
                modes.addProduct(weights, energy, sum);
            };
        });
    }
}
