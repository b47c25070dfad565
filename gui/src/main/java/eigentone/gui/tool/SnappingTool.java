package eigentone.gui.tool;

import java.util.List;
import java.util.Optional;

/** A tool that takes single points, and shows where the pointer would snap. */
abstract class SnappingTool implements Tool {
    final Board board;
    private Optional<Snap> snap = Optional.empty();

    SnappingTool(Board board) {
        this.board = board;
    }

    /** Empty while the pointer is off the canvas. */
    Optional<Snap> snap() {
        return snap;
    }

    @Override
    public void move(Pointer pointer) {
        snap = Optional.of(board.snap(pointer, List.of()));
    }

    @Override
    public void leave() {
        snap = Optional.empty();
    }
}
