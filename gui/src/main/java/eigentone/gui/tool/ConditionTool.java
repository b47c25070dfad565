package eigentone.gui.tool;

import eigentone.gui.sketch.Edge;
import java.util.Optional;

/** Picks edges, one click each, from further away than selecting does. */
final class ConditionTool implements Tool {
    /** In pixels. */
    static final double REACH = 14;

    private final Board board;
    private Optional<Edge> hovered = Optional.empty();

    ConditionTool(Board board) {
        this.board = board;
    }

    static String hintFor(Board board) {
        String group = board.picked().get(board.picked().size() - 1).group();
        if (!group.isEmpty()) {
            return "Choose a condition for the mesh's group “" + group + "”.";
        }
        return board.picked().size() > 1 && !board.picked().stream().allMatch(Edge::isStraight)
                ? "Choose a condition. A curved edge shares it with the rest of its outline."
                : "Choose a condition. Shift-click picks more edges.";
    }

    @Override
    public String hint() {
        return board.picked().isEmpty()
                ? "Click an outer edge. Without a condition, a solid is free and a fluid's wall is rigid."
                : hintFor(board);
    }

    @Override
    public Cursor cursor() {
        return hovered.isPresent() ? Cursor.HAND : Cursor.ARROW;
    }

    @Override
    public void move(Pointer pointer) {
        hovered = board.plan().outerEdgeNear(pointer.at(), board.camera().span(REACH));
    }

    @Override
    public void leave() {
        hovered = Optional.empty();
    }

    @Override
    public boolean cancel() {
        leave();
        return false;
    }

    @Override
    public void press(Pointer pointer) {
        move(pointer);
        if (hovered.isPresent()) {
            board.pick(hovered.get(), pointer.shift());
            return;
        }
        board.deselect();
        board.plan()
                .edgesNear(pointer.at(), board.camera().span(REACH))
                .findFirst()
                .ifPresent(edge -> board.noticeProperty().set(whyNot(edge.role())));
    }

    private static String whyNot(Edge.Role role) {
        return switch (role) {
            case COUPLED -> "Fluid and solid are coupled along this edge; it needs no condition.";
            case TUBE -> "A tube's wall moves with its springs; it takes no condition.";
            case AXIS -> "What holds on the axis follows from the harmonic.";
            default -> "Two regions are joined along this edge; it takes no condition.";
        };
    }

    @Override
    public void show(Overlay overlay) {
        hovered.ifPresent(edge -> overlay.hover(board.plan().companions(edge)));
    }
}
