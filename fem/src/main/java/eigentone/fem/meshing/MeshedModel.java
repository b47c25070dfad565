package eigentone.fem.meshing;

import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.mesh.topology.Mesh;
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

    /** The material of a layer that shows in some triangle. */
    public Material layerMaterial(int layer) {
        return Objects.requireNonNull(model.regions().get(layer).material(), "a hole has no material");
    }

    /** The material in a triangle. */
    public Material material(int triangle) {
        return layerMaterial(mesh.layer(triangle));
    }
}
