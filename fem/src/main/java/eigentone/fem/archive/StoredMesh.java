package eigentone.fem.archive;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A mesh, and the edges of its boundaries and tubes, as entries of a result file. */
final class StoredMesh {
    private static final String COORDINATES = "mesh/coordinates.f64";
    private static final String CORNERS = "mesh/corners.i32";
    private static final String LAYERS = "mesh/regions.i32";
    private static final String CURVED = "mesh/curved-edges.i32";
    private static final String CURVES = "mesh/curves.f64";
    private static final String BOUNDARY = "mesh/boundary-";
    private static final String TUBE = "mesh/tube-";

    /** A mesh with its edges and curves takes up to this many times the bytes of its arrays. */
    private static final int GROWTH = 8;

    private StoredMesh() {}

    static void write(MeshedModel meshed, Entries.Writer out) throws IOException {
        MeshArrays arrays = MeshArrays.of(meshed.mesh());
        out.doubles(COORDINATES, arrays.coordinates());
        out.ints(CORNERS, arrays.corners());
        out.ints(LAYERS, arrays.layers());
        out.ints(CURVED, arrays.curvedEdges());
        out.doubles(CURVES, arrays.curves());
        write(BOUNDARY, meshed.boundaryEdges(), out);
        write(TUBE, meshed.tubeEdges(), out);
    }

    private static void write(String prefix, List<int[]> lists, Entries.Writer out) throws IOException {
        for (int i = 0; i < lists.size(); i++) {
            out.ints(prefix + i + ".i32", lists.get(i));
        }
    }

    static MeshedModel read(Model model, List<String> warnings, Entries.Reader in) throws IOException {
        int[] layers = in.ints(LAYERS, 1);
        Entries.require(
                layers.length > 0
                        && Arrays.stream(layers)
                                .allMatch(layer -> layer >= 0
                                        && layer < model.regions().size()
                                        && model.regions().get(layer).material() != null),
                LAYERS);
        Mesh mesh;
        try {
            mesh = new MeshArrays(
                            in.doubles(COORDINATES, GROWTH),
                            in.ints(CORNERS, GROWTH),
                            layers,
                            in.ints(CURVED, 1),
                            in.doubles(CURVES, GROWTH))
                    .toMesh();
        } catch (IllegalArgumentException e) {
            throw new IOException("in its mesh, " + e.getMessage(), e);
        }
        return new MeshedModel(
                model,
                mesh,
                edges(BOUNDARY, model.boundaries().size(), mesh, in),
                edges(TUBE, model.tubes().size(), mesh, in),
                warnings);
    }

    private static List<int[]> edges(String prefix, int count, Mesh mesh, Entries.Reader in) throws IOException {
        List<int[]> lists = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = prefix + i + ".i32";
            int[] edges = in.ints(name, 1);
            Entries.require(
                    Arrays.stream(edges)
                            .allMatch(edge -> edge >= 0 && edge < mesh.edgeCount() && mesh.right(edge) == Mesh.NONE),
                    name);
            lists.add(edges);
        }
        return lists;
    }
}
