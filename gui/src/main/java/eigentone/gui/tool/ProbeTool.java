package eigentone.gui.tool;

import eigentone.fem.model.Medium;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.ResponseEdits;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Places a probe of the forced response. */
final class ProbeTool extends SnappingTool {
    private static final String PRESSURE = "pressure";

    private final Runnable done;
    private final Setting field = Setting.choice("field", "Reads", List.of("Automatic", PRESSURE, "ux", "uy"));

    ProbeTool(Board board, Runnable done) {
        super(board);
        this.done = done;
    }

    /** What lies at a point or all round it: both media on a coupled edge, none outside the model. */
    static Set<Medium> mediaAt(Board board, Point p) {
        Set<Medium> media = EnumSet.noneOf(Medium.class);
        double reach = board.camera().span(1e-3);
        for (int k = 0; k < 16; k++) {
            double angle = (k + 0.5) * Math.PI / 8;
            board.sketch()
                    .partAt(p.plus(new Point(Math.cos(angle), Math.sin(angle)).times(reach)))
                    .map(part -> part.filling())
                    .flatMap(Filling::medium)
                    .ifPresent(media::add);
        }
        return media;
    }

    @Override
    public List<Setting> settings() {
        return List.of(field);
    }

    @Override
    public String hint() {
        return "Click where the response is to be read: the pressure in a fluid, a displacement in a solid.";
    }

    @Override
    public String prompt() {
        return "Point x, y";
    }

    @Override
    public void press(Pointer pointer) {
        place(board.snap(pointer, List.of()).at());
    }

    @Override
    public void type(Typed entry) {
        place(entry.pair());
    }

    /** On an edge of a solid, the displacement across that edge is the one of interest. */
    private String fieldAt(Point p) {
        if (field.chosen() > 0) {
            return field.text();
        } else if (!mediaAt(board, p).contains(Medium.SOLID)) {
            return PRESSURE;
        }
        return board.plan()
                .edgesNear(p, board.camera().span(ConditionTool.REACH))
                .findFirst()
                .map(edge -> edge.outward(edge.curve().nearest(p)))
                .map(normal -> Math.abs(normal.y()) > Math.abs(normal.x()) ? "uy" : "ux")
                .orElse("ux");
    }

    private void place(Vertex at) {
        String quantity = fieldAt(at.point());
        if (mediaAt(board, at.point()).isEmpty()) {
            board.noticeProperty().set("A probe must lie in the model.");
        } else if (board.edit("Add probe", editor -> ResponseEdits.addProbe(editor, at, quantity))) {
            done.run();
        }
    }

    @Override
    public void show(Overlay overlay) {
        snap().ifPresent(at -> {
            overlay.snap(at);
            overlay.marker(
                    new Marker("", Marker.Kind.PROBE, fieldAt(at.point()), at.at(), new Point(0, 0)), at.point());
        });
    }
}
