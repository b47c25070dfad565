package eigentone.gui.canvas;

import eigentone.gui.tool.Board;
import eigentone.gui.tool.Commands;
import eigentone.gui.tool.Toolbox;
import eigentone.gui.tool.Toolbox.Kind;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The drawing's actions, with their names, icons and keys, and their places in the menus. */
final class DrawingActions {
    private static final double ZOOM = 1.4;

    private final Workbench workbench;
    private final Board board;
    private final Toolbox toolbox;
    private final Runnable focus;
    private final Map<Kind, Action> tools = new EnumMap<>(Kind.class);
    private final List<Action> onSelection;

    /** {@code focus} brings the sheet to the front and gives it the keys. */
    DrawingActions(Workbench workbench, Board board, Toolbox toolbox, BooleanProperty grid, Runnable focus) {
        this.workbench = workbench;
        this.board = board;
        this.toolbox = toolbox;
        this.focus = focus;
        addTools();
        Commands commands = new Commands(board);
        Action duplicate = new Action("duplicate", "Duplicate", commands::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .keys("Shortcut+D")
                .enabledWhen(when(() -> !board.selectedFigures().isEmpty()));
        Action delete = new Action("delete", "Delete", commands::delete)
                .icon(MaterialDesignD.DELETE_OUTLINE)
                .keys("Delete", "Backspace")
                .enabledWhen(when(commands::canDelete));
        Action raise = new Action("raise", "Paint later", () -> commands.reorder(1))
                .icon(MaterialDesignA.ARRANGE_BRING_FORWARD)
                .tooltip("Paint later, over the next region")
                .keys("Shortcut+Up")
                .enabledWhen(when(() -> commands.canReorder(1)));
        Action lower = new Action("lower", "Paint earlier", () -> commands.reorder(-1))
                .icon(MaterialDesignA.ARRANGE_SEND_BACKWARD)
                .tooltip("Paint earlier, below the previous region")
                .keys("Shortcut+Down")
                .enabledWhen(when(() -> commands.canReorder(-1)));
        Action all = new Action("select-all", "Select all", commands::selectAll)
                .icon(MaterialDesignS.SELECT_ALL)
                .keys("Shortcut+A")
                .enabledWhen(showing());
        workbench.add(Slot.SELECTION, all, duplicate, delete);
        workbench.add(Slot.ORDER, raise, lower);
        onSelection = List.of(duplicate, of(Kind.MIRROR), of(Kind.GRID), of(Kind.RING), raise, lower, delete);
        addViewing(grid);
    }

    static String titleOf(Kind kind) {
        return switch (kind) {
            case SELECT -> "Select";
            case RECTANGLE -> "Rectangle";
            case CIRCLE -> "Circle";
            case ELLIPSE -> "Ellipse";
            case POLYGON -> "Polygon";
            case HOLE -> "Hole";
            case TUBE -> "Tube";
            case CONDITION -> "Condition";
            case LOAD -> "Load";
            case PROBE -> "Probe";
            case MIRROR -> "Mirror";
            case GRID -> "Grid";
            case RING -> "Ring";
        };
    }

    Action of(Kind kind) {
        return Objects.requireNonNull(tools.get(kind));
    }

    /** What can be done to the selected parts. */
    List<Action> onSelection() {
        return onSelection;
    }

    private void addTools() {
        tool(Kind.SELECT, MaterialDesignC.CURSOR_DEFAULT_OUTLINE, "V", "Select, move and reshape");
        tool(Kind.RECTANGLE, MaterialDesignR.RECTANGLE_OUTLINE, "R", "Draw a rectangle");
        tool(Kind.CIRCLE, MaterialDesignC.CIRCLE_OUTLINE, "C", "Draw a circle");
        tool(Kind.ELLIPSE, MaterialDesignE.ELLIPSE_OUTLINE, "E", "Draw an ellipse");
        tool(Kind.POLYGON, MaterialDesignP.PENTAGON_OUTLINE, "P", "Draw a polygon, with straight sides and arcs");
        tool(Kind.HOLE, MaterialDesignS.SELECTION_ELLIPSE, "H", "Cut a hole");
        tool(Kind.TUBE, MaterialDesignC.CIRCLE_DOUBLE, "T", "Put a rigid tube on springs into a fluid");
        tool(Kind.CONDITION, MaterialDesignA.ANCHOR, "B", "Clamp an edge, or give it another condition");
        tool(Kind.LOAD, MaterialDesignA.ARROW_COLLAPSE_DOWN, "L", "Place a load for the forced response");
        tool(Kind.PROBE, MaterialDesignC.CROSSHAIRS_GPS, "O", "Place a probe for the forced response");
        tool(Kind.MIRROR, MaterialDesignF.FLIP_HORIZONTAL, "Shift+M", "Mirror…");
        tool(Kind.GRID, MaterialDesignD.DOTS_GRID, "Shift+G", "Repeat in a grid…");
        tool(Kind.RING, MaterialDesignR.ROTATE_RIGHT, "Shift+R", "Repeat in a ring…");
    }

    private void tool(Kind kind, Ikon icon, String key, String sentence) {
        String id = "tool-" + titleOf(kind).toLowerCase(Locale.ROOT);
        Action action = new Action(id, kind.needsSelection() ? sentence : titleOf(kind), () -> {
                    toolbox.choose(kind);
                    focus.run();
                })
                .icon(icon)
                .keys(key)
                .tooltip(sentence.replace("…", ""))
                .enabledWhen(when(() -> kind.needsSelection()
                        ? !board.selectedFigures().isEmpty()
                        : !(kind.drawsShapes() && board.sketch().imported())));
        tools.put(kind, action);
        workbench.add(kind.needsSelection() ? Slot.TRANSFORM : Slot.DRAW_TOOLS, action);
    }

    private void addViewing(BooleanProperty grid) {
        Action fit = new Action("fit-drawing", "Fit the drawing", board.viewer()::fit)
                .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE)
                .keys("F", "Shortcut+0")
                .enabledWhen(showing());
        Action in = new Action(
                        "zoom-drawing-in",
                        "Zoom in on the drawing",
                        () -> board.viewer().zoom(ZOOM))
                .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
                .keys("Shortcut+Equals", "Shortcut+Plus", "Shortcut+Add")
                .enabledWhen(showing());
        Action out = new Action(
                        "zoom-drawing-out",
                        "Zoom out of the drawing",
                        () -> board.viewer().zoom(1 / ZOOM))
                .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE)
                .keys("Shortcut+Minus", "Shortcut+Subtract")
                .enabledWhen(showing());
        Action snap = Action.toggle("snap", "Snap to grid and vertices", board.snappingProperty())
                .icon(MaterialDesignM.MAGNET);
        workbench.add(Slot.ZOOM, fit, in, out);
        workbench.add(Slot.TOOLBAR_VIEW, fit, in, out, snap);
        workbench.add(Slot.DRAW_OPTIONS, snap, Action.toggle("grid", "Show the grid", grid));
    }

    private BooleanBinding showing() {
        return workbench.pageProperty().isEqualTo(DrawingPart.PAGE);
    }

    private BooleanBinding when(Callable<Boolean> condition) {
        return Bindings.createBooleanBinding(
                condition, board.planProperty(), board.document().selectionProperty());
    }
}
