package eigentone.fem.report;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Model;
import eigentone.fem.text.Text;
import eigentone.mesh.topology.Mesh;
import java.util.Locale;

/** A mesh's counts and quality for people. */
public final class MeshSummary {
    private MeshSummary() {}

    /** One figure on each line, with lengths in the model's units. */
    public static String of(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        Model model = meshed.model();
        LengthUnit units = model.units();
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        double sum = 0;
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            double dx = mesh.x(mesh.end(edge, 1)) - mesh.x(mesh.end(edge, 0));
            double dy = mesh.y(mesh.end(edge, 1)) - mesh.y(mesh.end(edge, 0));
            double length = units.fromMetres(Math.sqrt(dx * dx + dy * dy));
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
            sum += length;
        }
        StringBuilder text = new StringBuilder(titleLine(meshed));
        line(text, "Vertices", Text.grouped(mesh.vertexCount()));
        line(text, "Triangles", Text.grouped(mesh.triangleCount()));
        line(
                text,
                "Area",
                Text.rounded(units.fromMetres(units.fromMetres(mesh.area())), 6) + " " + units.symbol() + "^2");
        line(
                text,
                "Edge length",
                Text.rounded(sum / mesh.edgeCount(), 3) + " " + units.symbol() + " on average, from "
                        + Text.rounded(shortest, 3) + " to " + Text.rounded(longest, 3));
        line(text, "Smallest angle", Text.rounded(mesh.minAngleDegrees(), 3) + " degrees");
        for (int i = 0; i < model.boundaries().size(); i++) {
            line(
                    text,
                    "Boundary",
                    Text.printable(model.boundaries().get(i).name()) + ": "
                            + model.boundaries().get(i).condition().label() + " on "
                            + Text.count(meshed.boundaryEdges().get(i).length, "edge"));
        }
        return text.toString();
    }

    /** The main figures on one line, for a picture. */
    public static String caption(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        return Text.count(mesh.triangleCount(), "triangle") + ", " + Text.grouped(mesh.vertexCount())
                + " vertices, smallest angle " + Text.rounded(mesh.minAngleDegrees(), 3) + "°";
    }

    /** The title and a line break, or nothing. */
    static String titleLine(MeshedModel meshed) {
        String title = meshed.model().title();
        return title.isBlank() ? "" : Text.printable(title) + "\n";
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(String.format(Locale.ROOT, "%-16s%s\n", name, value));
    }
}
