package eigentone.gui.tool;

import eigentone.fem.model.Medium;
import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.ResponseEdits;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/** Places a load of the forced response. */
final class LoadTool implements Tool {
    private enum Kind {
        FORCE,
        WALL,
        GROUND
    }

    private static final String WALL_LOAD = "Wall acceleration";

    /** A direction that is dragged out turns in steps of this many degrees. */
    private static final double TURN = 15;

    private final Board board;
    private final Runnable done;
    private final Setting kind =
            Setting.choice("load", "Load", List.of("Point force", WALL_LOAD, "Ground acceleration"));
    private Optional<Pointer> pointer = Optional.empty();
    private Optional<Snap> start = Optional.empty();

    LoadTool(Board board, Runnable done) {
        this.board = board;
        this.done = done;
        if (board.sketch().parts().stream().noneMatch(part -> part.is(Medium.SOLID))) {
            kind.value().set(WALL_LOAD);
        }
    }

    private Kind kind() {
        return Kind.values()[kind.chosen()];
    }

    @Override
    public List<Setting> settings() {
        return List.of(kind);
    }

    @Override
    public String hint() {
        return switch (kind()) {
            case FORCE -> "Click where the force acts on a solid, or drag from there in its direction.";
            case WALL -> "Click an outer edge of a fluid to shake it.";
            case GROUND -> "Drag anywhere in the direction in which the supports shake.";
        };
    }

    @Override
    public String prompt() {
        return kind() == Kind.FORCE ? "Point x, y" : "";
    }

    @Override
    public void move(Pointer at) {
        pointer = Optional.of(at);
    }

    @Override
    public void leave() {
        pointer = pointer.filter(last -> start.isPresent());
    }

    @Override
    public void press(Pointer at) {
        move(at);
        start = Optional.of(board.snap(at, List.of()));
    }

    @Override
    public void release(Pointer at, boolean dragged) {
        move(at);
        Optional<Snap> from = start;
        start = Optional.empty();
        from.ifPresent(snap -> place(snap.at(), direction(snap.point(), dragged ? at.at() : snap.point())));
    }

    @Override
    public void type(Typed entry) {
        place(entry.pair(), direction(entry.pair().point(), entry.pair().point()));
    }

    @Override
    public boolean cancel() {
        boolean any = start.isPresent();
        start = Optional.empty();
        return any;
    }

    /** Unless it is dragged out, a force pushes on its edge or else down, and the ground shakes sideways. */
    private Point direction(Point from, Point to) {
        Point pull = to.minus(from);
        if (pull.length() < board.camera().span(12)) {
            pull = kind() == Kind.GROUND
                    ? new Point(1, 0)
                    : board.plan()
                            .outerEdgeNear(from, board.camera().span(1))
                            .map(edge ->
                                    edge.outward(edge.curve().nearest(from)).times(-1))
                            .orElse(new Point(0, -1));
        }
        double angle = Math.toRadians(TURN * Math.rint(Math.toDegrees(Math.atan2(pull.y(), pull.x())) / TURN));
        return Snapper.onGrid(new Point(Math.cos(angle), Math.sin(angle)), 1e-6).point();
    }

    private Optional<Edge> wall() {
        return pointer.flatMap(
                        at -> board.plan().outerEdgeNear(at.at(), board.camera().span(ConditionTool.REACH)))
                .filter(edge -> edge.borders(Medium.FLUID));
    }

    private void place(Vertex at, Point direction) {
        Optional<Edge> wall = wall();
        if (kind() == Kind.WALL && wall.isEmpty()) {
            board.noticeProperty().set("A wall acceleration acts on an outer edge of a fluid.");
        } else if (kind() == Kind.FORCE && !ProbeTool.mediaAt(board, at.point()).contains(Medium.SOLID)) {
            board.noticeProperty().set("A point force acts on a solid.");
        } else if (board.edit("Add load", editor -> {
            switch (kind()) {
                case FORCE -> ResponseEdits.addForce(editor, at, direction);
                case WALL -> ResponseEdits.addWallAcceleration(editor, wall.orElseThrow());
                case GROUND -> ResponseEdits.addGroundAcceleration(editor, direction);
            }
        })) {
            done.run();
        }
    }

    @Override
    public void show(Overlay overlay) {
        if (kind() == Kind.WALL) {
            wall().ifPresent(edge -> overlay.hover(board.plan().companions(edge)));
        } else if (pointer.isPresent()) {
            Snap snap = start.orElseGet(() -> board.snap(pointer.get(), List.of()));
            Point direction =
                    direction(snap.point(), start.isPresent() ? pointer.get().at() : snap.point());
            Marker.Kind shown = kind() == Kind.FORCE ? Marker.Kind.FORCE : Marker.Kind.GROUND;
            Marker marker = new Marker("", shown, "", snap.at(), direction);
            overlay.marker(marker, board.plan().placeOf(marker));
            overlay.snap(snap);
        }
    }
}
