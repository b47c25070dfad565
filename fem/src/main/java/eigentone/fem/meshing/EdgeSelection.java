package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Model;
import eigentone.fem.model.Place;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Shares out a mesh's outer edges: first to the tubes, then to the boundaries from the last to the first. */
final class EdgeSelection {
    private EdgeSelection() {}

    static MeshedModel of(Geometry geometry, Mesh mesh, List<String> warnings) {
        Model model = geometry.model();
        BitSet taken = new BitSet(mesh.edgeCount());
        List<int[]> tubeEdges = new ArrayList<>();
        for (int tube = 0; tube < model.tubes().size(); tube++) {
            int[] edges = mesh.edgesOnOutline(geometry.tubeLayer(tube));
            Arrays.stream(edges).forEach(taken::set);
            tubeEdges.add(edges);
        }
        List<int[]> boundaryEdges = new ArrayList<>();
        for (int i = model.boundaries().size() - 1; i >= 0; i--) {
            Boundary boundary = model.boundaries().get(i);
            int[] selected = boundary.place() instanceof Place.OnOutline outline
                    ? mesh.edgesOnOutline(model.regionIndex(outline.region()))
                    : mesh.edgesOnMark(geometry.mark(i));
            int[] edges = Arrays.stream(selected)
                    .filter(edge -> mesh.right(edge) == Mesh.NONE && !taken.get(edge))
                    .filter(edge ->
                            geometry.material(mesh.layer(mesh.left(edge))).medium()
                                    == boundary.condition().medium())
                    .toArray();
            Arrays.stream(edges).forEach(taken::set);
            boundaryEdges.add(edges);
        }
        Collections.reverse(boundaryEdges);
        return new MeshedModel(model, mesh, boundaryEdges, tubeEdges, warnings);
    }
}
