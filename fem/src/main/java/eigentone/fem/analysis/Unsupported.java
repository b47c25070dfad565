package eigentone.fem.analysis;

import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.superelement.Component;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Boundary;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.Freedom;
import eigentone.fem.result.ModeShape;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * One harmonic of a model, assembled without the condition of one boundary, at which it can then be kept or joined.
 *
 * @param meshed with that condition
 * @param problem without it
 * @param boundary its index in the model
 */
record Unsupported(MeshedModel meshed, RealProblem problem, int boundary) {
    /** The index of the boundary; throws a {@link ModelException} at {@code path} if it or the model does not suit. */
    static int require(Model model, String name, String path) {
        String objection = model.isDamped()
                ? "is damped"
                : model.rotation().filter(rotation -> rotation.rpm() != 0).isPresent()
                        ? "rotates"
                        : model.formulation() == Formulation.PRESSURE ? "" : "has the displacement formulation";
        if (!objection.isEmpty()) {
            throw new ModelException(model.fault(
                    "superelement",
                    "a superelement is a real stiffness and mass, in displacements and pressures, and this model "
                            + objection,
                    "reduce it without that, or solve it with --method amls"));
        }
        List<String> names = model.boundaries().stream().map(Boundary::name).toList();
        List<String> solid = model.boundaries().stream()
                .filter(boundary -> boundary.condition().medium() == Medium.SOLID)
                .map(Boundary::name)
                .toList();
        if (!solid.contains(name)) {
            throw new ModelException(model.fault(
                    path,
                    names.contains(name)
                            ? "boundary '" + name + "' lies on a fluid, but masters are displacements of a solid"
                            : "no boundary is named '" + name + "'",
                    solid.isEmpty()
                            ? "add a boundary on a solid; type: free only names its edges"
                            : "use " + Text.either(solid)));
        }
        return names.indexOf(name);
    }

    static Unsupported of(MeshedModel meshed, int boundary, int harmonic, Runnable checkpoint) {
        List<int[]> edges = new ArrayList<>(meshed.boundaryEdges());
        edges.set(boundary, new int[0]);
        MeshedModel released = new MeshedModel(meshed.model(), meshed.mesh(), edges, meshed.tubeEdges(), List.of());
        return new Unsupported(meshed, assemble(released, harmonic, checkpoint), boundary);
    }

    /** With all its conditions, for a model that has passed {@link #require}. */
    static RealProblem assemble(MeshedModel meshed, int harmonic, Runnable checkpoint) {
        return (RealProblem) Discretization.assemble(meshed.model(), Physics.section(meshed, harmonic), checkpoint);
    }

    Space space() {
        return problem.system().space();
    }

    int harmonic() {
        return problem.section().symmetry().harmonic();
    }

    /** Those on the boundary, ascending. */
    int[] nodes() {
        return nodesOn(meshed.boundaryEdges().get(boundary)).distinct().sorted().toArray();
    }

    private IntStream nodesOn(int[] outerEdges) {
        return Arrays.stream(outerEdges).flatMap(edge -> nodesOn(Side.left(meshed.mesh(), edge)));
    }

    private IntStream nodesOn(Side side) {
        Nodes nodes = space().nodes();
        return Arrays.stream(nodes.element().nodesOn(side.side())).map(place -> nodes.of(side.triangle(), place));
    }

    private IntStream unknownsAt(IntStream nodes) {
        return nodes.flatMap(node -> IntStream.range(space().first(node), space().end(node)));
    }

    Point position(int node) {
        return space().nodes().position(node, 0).plus(meshed.mesh().point(0));
    }

    /** With the boundary's unknowns for masters. Tubes belong to the interface. */
    Component component() {
        Mesh mesh = meshed.mesh();
        Space space = space();
        int[] masters = unknownsAt(Arrays.stream(nodes())).sorted().toArray();
        BitSet wetted = new BitSet();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int left = mesh.left(edge);
            int right = mesh.right(edge);
            if (right != Mesh.NONE
                    && space.nodes().isSolid(left) != space.nodes().isSolid(right)) {
                unknownsAt(nodesOn(Side.of(mesh, edge, left))).forEach(wetted::set);
                unknownsAt(nodesOn(Side.of(mesh, edge, right))).forEach(wetted::set);
            }
        }
        for (int tube = 0; tube < meshed.tubeEdges().size(); tube++) {
            unknownsAt(nodesOn(meshed.tubeEdges().get(tube))).forEach(wetted::set);
            wetted.set(space.ofTube(tube, 0), space.ofTube(tube, 1) + 1);
        }
        Arrays.stream(masters).forEach(wetted::clear);
        BitSet surface = new BitSet();
        for (int k = 0; k < meshed.boundaryEdges().size(); k++) {
            if (meshed.model().boundaries().get(k).condition() == Condition.Plain.FREE_SURFACE) {
                unknownsAt(nodesOn(meshed.boundaryEdges().get(k))).forEach(surface::set);
            }
        }
        return new Component(problem.pencil(), masters, wetted, surface);
    }

    /** The matrix that gives these unknowns from those of the same mesh under more supports. */
    DMatrixSparseCSC freedomsOf(Space held) {
        Space space = space();
        int[] nodeOf = new int[held.size()];
        Arrays.fill(nodeOf, -1);
        for (int node = 0; node < held.nodeCount(); node++) {
            Arrays.fill(nodeOf, held.first(node), held.end(node), node);
        }
        DMatrixSparseCSC freedoms = new DMatrixSparseCSC(space.size(), held.size(), 3 * held.size());
        for (int j = 0; j < held.size(); j++) {
            boolean tube = nodeOf[j] < 0;
            int first = tube ? j + space.displacements() - held.displacements() : space.first(nodeOf[j]);
            for (int i = first; i < (tube ? first + 1 : space.end(nodeOf[j])); i++) {
                double share = space.heading(i).dot(held.heading(j));
                if (Math.abs(share) > 1e-12) {
                    freedoms.nz_rows[freedoms.nz_length] = i;
                    freedoms.nz_values[freedoms.nz_length++] = share;
                }
            }
            freedoms.col_idx[j + 1] = freedoms.nz_length;
        }
        return freedoms;
    }

    /** What each unknown is. The tubes are numbered after the nodes, and lie amid their edges. */
    List<Freedom> freedoms() {
        Space space = space();
        Freedom[] freedoms = new Freedom[space.size()];
        for (int node = 0; node < space.nodeCount(); node++) {
            Point at = position(node);
            for (int i = space.first(node); i < space.end(node); i++) {
                freedoms[i] = i < space.displacements()
                        ? new Freedom(node + 1, at, space.direction(i, 0), space.direction(i, 1), space.direction(i, 2))
                        : new Freedom(node + 1, at, 0, 0, 0);
            }
        }
        double[] xy = problem.system().positions();
        for (int tube = 0; tube < meshed.tubeEdges().size(); tube++) {
            for (int axis = 0; axis < 2; axis++) {
                int i = space.ofTube(tube, axis);
                Point at =
                        new Point(xy[2 * i], xy[2 * i + 1]).plus(meshed.mesh().point(0));
                freedoms[i] = new Freedom(space.nodeCount() + tube + 1, at, 1 - axis, axis, 0);
            }
        }
        return List.of(freedoms);
    }

    /** The fields of a vector that vibrates with λ = ω². */
    ModeShape shape(double[] vector, double lambda) {
        return Fields.shape(problem.section(), space(), new Complex(0, Math.sqrt(lambda)), vector, null);
    }
}
