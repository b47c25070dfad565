package eigentone.assembly.system;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.form.CellAssembler;
import eigentone.assembly.form.Form;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.Constraints;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Sums the terms of a vibrating section: the media, their interfaces, and each wall. */
public final class SystemAssembler {
    private final Mesh mesh;
    private final IntFunction<Medium> media;
    private final List<Wall> walls;
    private final List<Wall.Tube> tubes;
    private final Constraints constraints;
    private final Space space;

    private SystemAssembler(Mesh mesh, Lagrange element, IntFunction<Medium> media, List<Wall> walls) {
        this.mesh = mesh;
        this.media = media;
        this.walls = walls;
        tubes = walls.stream()
                .filter(Wall.Tube.class::isInstance)
                .map(Wall.Tube.class::cast)
                .toList();
        Nodes nodes = new Nodes(mesh, element, layer -> media.apply(layer) instanceof Medium.Solid);
        constraints = new Constraints(nodes);
        for (Wall wall : walls) {
            for (int edge : wall.edges()) {
                requireFit(wall, edge, nodes);
                if (wall instanceof Wall.Fixed) {
                    constraints.fix(edge);
                } else if (wall instanceof Wall.Roller) {
                    constraints.slide(edge);
                }
            }
        }
        space = new Space(nodes, constraints, tubes.size());
    }

    /**
     * Assembles on the caller's fork-join pool, or on the common one.
     *
     * @param media the medium of each layer that shows in the mesh
     * @param walls tubes are numbered in the order in which they stand here
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public static VibrationSystem assemble(
            Mesh mesh, Lagrange element, IntFunction<Medium> media, List<Wall> walls, Runnable checkpoint) {
        return new SystemAssembler(mesh, element, media, walls).assemble(checkpoint);
    }

    private void requireFit(Wall wall, int edge, Nodes nodes) {
        boolean needsSolid = wall instanceof Wall.Roller || wall instanceof Wall.Spring;
        if (mesh.right(edge) != Mesh.NONE
                || !(wall instanceof Wall.Fixed || needsSolid == nodes.isSolid(mesh.left(edge)))) {
            throw new IllegalArgumentException(
                    "edge " + edge + " cannot bear a " + wall.getClass().getSimpleName());
        }
    }

    private VibrationSystem assemble(Runnable checkpoint) {
        checkpoint.run();
        List<DMatrixSparseCSC> bulk =
                CellAssembler.assemble(space, List.of(term(Medium::stiffness), term(Medium::mass)), checkpoint);
        DMatrixSparseCSC stiffness = bulk.get(0);
        DMatrixSparseCSC mass = bulk.get(1);
        DMatrixSparseCSC surfaceMass = freeSurfaces();
        addInto(stiffness, springs());
        addInto(mass, surfaceMass);

        List<double[]> nullSpace = new ArrayList<>(NullSpace.of(space, constraints, walls));
        double[] positions = space.positions();
        for (int k = 0; k < tubes.size(); k++) {
            for (int component = 0; component < 2; component++) {
                int unknown = space.ofTube(k, component);
                stiffness.set(unknown, unknown, tubes.get(k).stiffness());
                mass.set(unknown, unknown, tubes.get(k).mass());
                placeAmong(tubes.get(k).edges(), positions, unknown);
                if (tubes.get(k).stiffness() == 0) {
                    double[] drift = new double[space.size()];
                    drift[unknown] = 1;
                    nullSpace.add(drift);
                }
            }
        }
        return new VibrationSystem(space, stiffness, withoutZeros(mass), coupling(), surfaceMass, nullSpace, positions);
    }

    private IntFunction<Form> term(Function<Medium, Form> form) {
        return layer -> form.apply(media.apply(layer));
    }

    /** ∫ k u·v. */
    private DMatrixSparseCSC springs() {
        SideAssembler sum = new SideAssembler(space);
        for (Wall wall : walls) {
            if (wall instanceof Wall.Spring spring) {
                for (int edge : spring.edges()) {
                    sum.add(Side.left(mesh, edge), Form.mass(spring.stiffness()));
                }
            }
        }
        return sum.matrix();
    }

    /** ∫ pq/(ρg). */
    private DMatrixSparseCSC freeSurfaces() {
        SideAssembler sum = new SideAssembler(space);
        for (Wall wall : walls) {
            if (wall instanceof Wall.FreeSurface surface) {
                for (int edge : surface.edges()) {
                    double density = media.apply(mesh.layer(mesh.left(edge))).density();
                    sum.add(Side.left(mesh, edge), Form.mass(1 / (density * surface.gravity())));
                }
            }
        }
        return sum.matrix();
    }

    private DMatrixSparseCSC coupling() {
        SideAssembler sum = new SideAssembler(space);
        Nodes nodes = space.nodes();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int left = mesh.left(edge);
            int right = mesh.right(edge);
            if (right != Mesh.NONE && nodes.isSolid(left) != nodes.isSolid(right)) {
                int solid = nodes.isSolid(left) ? left : right;
                sum.couple(Side.of(mesh, edge, solid), Side.of(mesh, edge, left + right - solid));
            }
        }
        for (int k = 0; k < tubes.size(); k++) {
            for (int edge : tubes.get(k).edges()) {
                sum.couple(k, Side.left(mesh, edge));
            }
        }
        return sum.matrix();
    }

    private void placeAmong(int[] edges, double[] positions, int unknown) {
        for (int edge : edges) {
            positions[2 * unknown] += (mesh.x(mesh.end(edge, 0)) - mesh.x(0)) / edges.length;
            positions[2 * unknown + 1] += (mesh.y(mesh.end(edge, 0)) - mesh.y(0)) / edges.length;
        }
    }

    /** Adds a matrix whose pattern lies within that of the sum. */
    private static void addInto(DMatrixSparseCSC sum, DMatrixSparseCSC term) {
        for (int j = 0; j < term.numCols; j++) {
            for (int p = term.col_idx[j]; p < term.col_idx[j + 1]; p++) {
                sum.nz_values[sum.nz_index(term.nz_rows[p], j)] += term.nz_values[p];
            }
        }
    }

    /** A solid's mass does not couple x to y, and leaving those entries out halves every product with it. */
    private static DMatrixSparseCSC withoutZeros(DMatrixSparseCSC matrix) {
        int count = 0;
        for (double value : matrix.nz_values) {
            count += value != 0 ? 1 : 0;
        }
        if (count == matrix.nz_length) {
            return matrix;
        }
        DMatrixSparseCSC compact = new DMatrixSparseCSC(matrix.numRows, matrix.numCols, count);
        CommonOps_DSCC.removeZeros(matrix, compact, 0);
        return compact;
    }
}
