package eigentone.gui.tool;

import eigentone.gui.sketch.Filling;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Holds the active tool. When one has made what it is for, selecting takes over again. */
public final class Toolbox {
    /** The tools. */
    public enum Kind {
        SELECT,
        RECTANGLE,
        CIRCLE,
        ELLIPSE,
        POLYGON,
        HOLE,
        TUBE,
        CONDITION,
        LOAD,
        PROBE,
        MIRROR,
        GRID,
        RING;

        /** Whether it makes a part of its own shape, which a model on a mesh file cannot have. */
        public boolean drawsShapes() {
            return compareTo(RECTANGLE) >= 0 && compareTo(TUBE) <= 0;
        }

        public boolean needsSelection() {
            return compareTo(MIRROR) >= 0;
        }
    }

    /** A tool in use. */
    public record Active(Kind kind, Tool tool) {}

    private final Board board;
    private final ReadOnlyObjectWrapper<Active> active;

    /** An empty model starts with the rectangle in hand. */
    public Toolbox(Board board) {
        this.board = board;
        active = new ReadOnlyObjectWrapper<>(new Active(Kind.SELECT, new SelectTool(board)));
        board.document().onLoad(this::start);
        board.document().selectionProperty().subscribe(this::dropPattern);
        board.planProperty().subscribe(() -> {
            tool().cancel();
            dropPattern();
            if (kind().drawsShapes() && board.sketch().imported()) {
                choose(Kind.SELECT);
            }
        });
        start();
    }

    private void start() {
        choose(board.document().revision().isBlank() ? Kind.RECTANGLE : Kind.SELECT);
    }

    /** Its settings were made for a selection that is no more. */
    private void dropPattern() {
        if (kind().needsSelection()) {
            choose(Kind.SELECT);
        }
    }

    public ReadOnlyObjectProperty<Active> activeProperty() {
        return active.getReadOnlyProperty();
    }

    public Kind kind() {
        return active.get().kind();
    }

    public Tool tool() {
        return active.get().tool();
    }

    public void choose(Kind kind) {
        if (kind != Kind.SELECT
                && !kind.needsSelection()
                && !(kind == Kind.CONDITION && !board.picked().isEmpty())) {
            board.deselect();
        }
        if (kind != Kind.SELECT) {
            board.noticeProperty().set("");
        }
        active.set(new Active(kind, make(kind)));
    }

    private Tool make(Kind kind) {
        Runnable done = () -> choose(Kind.SELECT);
        return switch (kind) {
            case SELECT -> new SelectTool(board);
            case RECTANGLE -> new ShapeTool(board, "Rectangle", Optional.empty(), done);
            case CIRCLE -> new ShapeTool(board, "Circle", Optional.empty(), done);
            case ELLIPSE -> new ShapeTool(board, "Ellipse", Optional.empty(), done);
            case POLYGON -> new ShapeTool(board, "Polygon", Optional.empty(), done);
            case HOLE -> new ShapeTool(board, "Circle", Optional.of(Filling.HOLE), done);
            case TUBE -> new ShapeTool(board, "Circle", Optional.of(Filling.TUBE), done);
            case CONDITION -> new ConditionTool(board);
            case LOAD -> new LoadTool(board, done);
            case PROBE -> new ProbeTool(board, done);
            case MIRROR -> PatternTool.mirror(board, done);
            case GRID -> PatternTool.grid(board, done);
            case RING -> PatternTool.ring(board, done);
        };
    }

    /**
     * Takes a typed line, which may hold several entries with semicolons between them. An empty one confirms.
     *
     * @return what was not used, from the entry that was refused on; the notice then says why
     */
    public String type(String line) {
        Tool tool = tool();
        if (line.isBlank()) {
            tool.confirm();
            return "";
        }
        String rest = line;
        try {
            board.noticeProperty().set("");
            while (!rest.isBlank() && tool.equals(tool())) {
                String[] halves = (rest + ";").split(";", 2);
                tool.type(Typed.parse(halves[0], board.document().revision()));
                rest = halves[1].replaceFirst(";$", "");
            }
            return "";
        } catch (Typed.Refusal e) {
            board.noticeProperty().set(e.getMessage());
            return rest.strip();
        }
    }

    /** Esc: drops what is unfinished, or else the picked edges, the tool or the selection. False if there is none. */
    public boolean escape() {
        board.noticeProperty().set("");
        if (tool().cancel()) {
            return true;
        } else if (kind() != Kind.SELECT && board.picked().isEmpty()) {
            choose(Kind.SELECT);
            return true;
        }
        return board.deselect();
    }
}
