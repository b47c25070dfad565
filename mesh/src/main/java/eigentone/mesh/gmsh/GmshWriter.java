package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a mesh as text in version 2.2, which more programs read than any other. */
public final class GmshWriter {
    private static final int MAX_NAME_BYTES = 127;

    /** Edges that become a physical curve. */
    public record Curve(String name, int[] edges) {}

    private final Mesh mesh;
    private final int order;
    private final double unit;

    /**
     * Prepares to write.
     *
     * @param order of the elements, 1 or 2
     * @param unit the length in metres of 1 in the file
     */
    public GmshWriter(Mesh mesh, int order, double unit) {
        this.mesh = mesh;
        this.order = order;
        this.unit = unit;
    }

    /** Layer i becomes the physical surface i + 1, and the curves are numbered on from the last layer's name. */
    public void write(Writer out, List<String> layerNames, List<Curve> curves) throws IOException {
        int[] layers = IntStream.range(0, mesh.triangleCount())
                .map(mesh::layer)
                .distinct()
                .sorted()
                .toArray();
        int firstCurve = layerNames.size() + 1;
        out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n" + (layers.length + curves.size()) + "\n");
        for (int i = 0; i < curves.size(); i++) {
            out.write("1 " + (firstCurve + i) + " " + quoted(curves.get(i).name()) + "\n");
        }
        for (int layer : layers) {
            out.write("2 " + (layer + 1) + " " + quoted(layerNames.get(layer)) + "\n");
        }
        out.write("$EndPhysicalNames\n");
        writeNodes(out);
        int lines = curves.stream().mapToInt(curve -> curve.edges().length).sum();
        out.write("$Elements\n" + (lines + mesh.triangleCount()) + "\n");
        int number = 0;
        for (int i = 0; i < curves.size(); i++) {
            for (int edge : curves.get(i).edges()) {
                writeElement(out, ++number, firstCurve + i, new int[] {mesh.end(edge, 0), mesh.end(edge, 1)}, edge);
            }
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int[] corners = {mesh.vertex(t, 0), mesh.vertex(t, 1), mesh.vertex(t, 2)};
            writeElement(out, ++number, mesh.layer(t) + 1, corners, mesh.edge(t, 0), mesh.edge(t, 1), mesh.edge(t, 2));
        }
        out.write("$EndElements\n");
    }

    private void writeNodes(Writer out) throws IOException {
        int vertices = mesh.vertexCount();
        int count = vertices + (order == 2 ? mesh.edgeCount() : 0);
        out.write("$Nodes\n" + count + "\n");
        for (int node = 0; node < count; node++) {
            Point point = node < vertices ? mesh.point(node) : mesh.middle(node - vertices);
            out.write((node + 1) + " " + point.x() / unit + " " + point.y() / unit + " 0\n");
        }
        out.write("$EndNodes\n");
    }

    /** The group's number serves for the entity too. */
    private void writeElement(Writer out, int number, int group, int[] corners, int... edges) throws IOException {
        StringBuilder line = new StringBuilder(
                number + " " + ElementType.number(corners.length, order) + " 2 " + group + " " + group);
        for (int vertex : corners) {
            line.append(' ').append(vertex + 1);
        }
        for (int k = 0; k < edges.length && order == 2; k++) {
            line.append(' ').append(mesh.vertexCount() + edges[k] + 1);
        }
        out.append(line.append('\n'));
    }

    /** The format has no escapes, so what could end a name is replaced. */
    private static String quoted(String name) {
        String plain = name.replace('"', '\'').replace('\\', '/').replaceAll("\\p{Cntrl}", " ");
        while (plain.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            plain = plain.substring(0, plain.offsetByCodePoints(Math.min(plain.length(), MAX_NAME_BYTES + 1), -1));
        }
        return '"' + plain + '"';
    }
}
