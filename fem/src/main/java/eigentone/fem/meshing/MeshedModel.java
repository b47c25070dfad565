package eigentone.fem.meshing;

import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.fem.model.Place;
import eigentone.fem.model.Section;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A model and its mesh. Layer i of the mesh is region i; the tubes follow as holes.
 *
 * <p>All listed edges are outer edges, so their triangle is {@link Mesh#left}, and no edge is listed twice. The arrays
 * are ascending and must not be changed.
 *
 * @param model what was meshed
 * @param mesh the triangles
 * @param boundaryEdges for each of the model's boundaries, the edges on which its condition holds
 * @param tubeEdges for each of the model's tubes, the edges round it; all of them border a fluid
 * @param warnings what is allowed but perhaps not meant
 */
public record MeshedModel(
        Model model, Mesh mesh, List<int[]> boundaryEdges, List<int[]> tubeEdges, List<String> warnings) {
    public MeshedModel {
        boundaryEdges = List.copyOf(boundaryEdges);
        tubeEdges = List.copyOf(tubeEdges);
        warnings = List.copyOf(warnings);
    }

    /**
     * The edges at the place of one of the model's boundaries or loads, or on a region's outline: outer edges and those
     * between two regions, ascending. The axis of a body of revolution has none.
     */
    public int[] edgesOn(Place place) {
        int[] edges = new Marks(model).edgesOn(place, mesh);
        if (model.section() != Section.AXISYMMETRIC) {
            return edges;
        }
        double axis = Revolution.axisRadius(mesh);
        return Arrays.stream(edges)
                .filter(edge -> !Revolution.isOnAxis(mesh, edge, axis))
                .toArray();
    }

    /** The same mesh for a model that differs only in its materials' values or in what it asks for. */
    public MeshedModel withModel(Model changed) {
        return new MeshedModel(changed, mesh, boundaryEdges, tubeEdges, warnings);
    }

    /** The same model on a refinement of this mesh. */
    public MeshedModel withMesh(Mesh refined) {
        return EdgeSelection.of(model, refined, warnings);
    }

    /** The material of a layer that shows in some triangle. */
    public Material layerMaterial(int layer) {
        return Objects.requireNonNull(model.regions().get(layer).material(), "a hole has no material");
    }

    /** The material in a triangle. */
    public Material material(int triangle) {
        return layerMaterial(mesh.layer(triangle));
    }
}
