package eigentone.assembly.estimate;

import static eigentone.assembly.form.EnrichedCell.COLUMNS;

import eigentone.assembly.form.BentCell;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Factor;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The error of Lagrange elements' geometry: how yᵀTx changes, with its unknowns held, when an edge moves from its chord
 * or parabola onto the true curve. That is the eigenvalue's shape derivative, for any condition on the edge.
 */
final class CurveSurvey {
    private final Equations equations;
    private final Mesh mesh;
    private final Layers layers;
    private final ModeRows modes;
    private final RowCache cache;
    private final BentCell cell;
    private final SideAssembler sides;

    private final double[][] change = new double[COLUMNS][COLUMNS];
    private final double[][] values;
    private final double[] product;
    private final double[] energy;
    private final double[] sum;

    CurveSurvey(Equations equations, Space space, Layers layers, ModeRows modes, RowCache cache) {
        this.equations = equations;
        this.layers = layers;
        this.modes = modes;
        this.cache = cache;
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
            addAlong(edge);
            tally.addCurve(triangle, neighbor == Mesh.NONE ? triangle : neighbor, sum);
        }
    }

    private void addTriangle(int triangle, int edge) {
        Layers.Layer layer = layers.of(triangle);
        for (int k = 0; k < layer.forms().size(); k++) {
            cell.change(triangle, edge, layer.forms().get(k), change);
            for (int j = 0; j < cell.size() && k == 0; j++) {
                cache.gather(cell.unknown(j), values[j]);
            }
            addEnergy(change, cell.size(), layer.factors().get(k));
        }
    }

    /** Adds f·yᵀAx, for a matrix A between the first rows of {@link #values}. */
    private void addEnergy(double[][] matrix, int size, double[] factor) {
        Arrays.fill(energy, 0);
        for (int i = 0; i < size; i++) {
            ModeRows.combine(matrix[i], values, size, product);
            modes.addPairing(values[i], product, energy);
        }
        modes.addProduct(factor, energy, sum);
    }

    /** A chord gains its length in the second order only, so these terms go the whole way. */
    private void addAlong(int edge) {
        Map<Factor, double[][]> terms = new LinkedHashMap<>();
        List<Integer> unknowns = new ArrayList<>();
        for (int share = 0; share <= 1; share++) {
            double sign = 2 * share - 1;
            sides.bend(edge, share);
            equations.along(edge, sides, (factor, pressures) -> {
                double[][] matrix = terms.computeIfAbsent(
                        equations.inPressure(factor, pressures), first -> new double[COLUMNS][COLUMNS]);
                return (row, column, value) -> matrix[place(row, unknowns)][place(column, unknowns)] += sign * value;
            });
        }
        terms.forEach((factor, matrix) -> addEnergy(matrix, unknowns.size(), modes.of(factor)));
    }

    /** An unknown's row of {@link #values}, which is fetched when the unknown is first met. */
    private int place(int unknown, List<Integer> met) {
        if (!met.contains(unknown)) {
            cache.gather(unknown, values[met.size()]);
            met.add(unknown);
        }
        return met.indexOf(unknown);
    }
}
