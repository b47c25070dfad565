package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Model;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Shares out a mesh's outer edges: first to the tubes, then to the boundaries from the last to the first. */
final class EdgeSelection {
    private EdgeSelection() {}

    static MeshedModel of(Model model, Mesh mesh, List<String> warnings) {
        Marks marks = new Marks(model);
        BitSet taken = new BitSet(mesh.edgeCount());
        List<int[]> tubeEdges = new ArrayList<>();
        for (int tube = 0; tube < model.tubes().size(); tube++) {
            int[] edges = mesh.edgesOnOutline(model.regions().size() + tube);
            Arrays.stream(edges).forEach(taken::set);
            tubeEdges.add(edges);
        }
        List<int[]> boundaryEdges = new ArrayList<>();
        for (int i = model.boundaries().size() - 1; i >= 0; i--) {
            Boundary boundary = model.boundaries().get(i);
            int[] edges = Arrays.stream(marks.edgesOn(boundary.place(), mesh))
                    .filter(edge -> mesh.right(edge) == Mesh.NONE && !taken.get(edge))
                    .filter(edge -> Objects.requireNonNull(model.regions()
                                            .get(mesh.layer(mesh.left(edge)))
                                            .material())
                                    .medium()
                            == boundary.condition().medium())
                    .toArray();
            Arrays.stream(edges).forEach(taken::set);
            boundaryEdges.add(edges);
        }
        Collections.reverse(boundaryEdges);
        return Revolution.settle(new MeshedModel(model, mesh, boundaryEdges, tubeEdges, warnings));
    }
}
