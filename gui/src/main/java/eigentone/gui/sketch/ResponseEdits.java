package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Map;

/**
 * Adds the loads and probes of a forced response. Loads have the size 1, so that the response is a transfer function.
 */
public final class ResponseEdits {
    private static final int POINTS = 200;

    private ResponseEdits() {}

    public static void addForce(Editor editor, Vertex at, Point direction) {
        add(editor, Marker.LOADS, Values.map("force", written(direction), "at", at.written()));
    }

    public static void addGroundAcceleration(Editor editor, Point direction) {
        add(editor, Marker.LOADS, Values.map("ground_acceleration", written(direction)));
    }

    public static void addWallAcceleration(Editor editor, Edge edge) {
        Map<String, Object> load = Values.map("acceleration", 1);
        load.putAll(EdgeEdits.place(editor, edge));
        add(editor, Marker.LOADS, load);
    }

    /** {@code field} is {@code pressure}, {@code ux} or {@code uy}. */
    public static void addProbe(Editor editor, Vertex at, String field) {
        add(
                editor,
                Marker.PROBES,
                Values.map("name", editor.freshName(Marker.PROBES, field), "at", at.written(), "field", field));
    }

    private static List<String> written(Point direction) {
        return List.of(Values.number(direction.x(), 6), Values.number(direction.y(), 6));
    }

    private static void add(Editor editor, String list, Map<String, Object> item) {
        if (!editor.yaml().has("response")) {
            Object band = editor.yaml()
                    .value("modes.range_hz")
                    .filter(range -> !editor.yaml().text("modes.range_hz.0").equals("0"))
                    .orElseGet(() -> Defaults.band(editor.sketch()));
            editor.set("response", Values.map("range_hz", band, "points", POINTS));
        }
        editor.select(editor.addAll(list, List.of(item)));
    }
}
