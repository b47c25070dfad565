package eigentone.fem.meshing;

import eigentone.fem.model.Material;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Numbers the vertices and the middles of edges once for each material that meets there, since only within a material
 * is every field continuous. A slot, 6·triangle + k, is a triangle's corner k or the middle of its side k − 3.
 *
 * @param nodes for each slot, its node; must not be changed
 * @param slots for each node, its first slot; must not be changed
 */
public record MaterialNodes(int[] nodes, int[] slots) {
    /** In the order of the triangles, material by material, so that neighbours are near each other in memory. */
    public static MaterialNodes of(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        Map<Material, IntStream.Builder> triangles = new LinkedHashMap<>();
        Map<Integer, IntStream.Builder> ofLayer = new HashMap<>();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            ofLayer.computeIfAbsent(
                            mesh.layer(t),
                            layer -> triangles.computeIfAbsent(meshed.layerMaterial(layer), key -> IntStream.builder()))
                    .add(t);
        }
        int[] nodeAt = new int[mesh.vertexCount() + mesh.edgeCount()];
        Arrays.fill(nodeAt, -1);
        int[] nodes = new int[6 * mesh.triangleCount()];
        int[] slots = new int[nodes.length];
        int count = 0;
        for (IntStream.Builder group : triangles.values()) {
            int start = count;
            for (int t : group.build().toArray()) {
                for (int k = 0; k < 6; k++) {
                    int point = k < 3 ? mesh.vertex(t, k) : mesh.vertexCount() + mesh.edge(t, k - 3);
                    if (nodeAt[point] < start) {
                        nodeAt[point] = count;
                        slots[count++] = 6 * t + k;
                    }
                    nodes[6 * t + k] = nodeAt[point];
                }
            }
        }
        return new MaterialNodes(nodes, Arrays.copyOf(slots, count));
    }
}
