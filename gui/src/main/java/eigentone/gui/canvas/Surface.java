package eigentone.gui.canvas;

import eigentone.gui.document.Problem;
import eigentone.gui.sketch.Plan;
import eigentone.gui.tool.Board;
import eigentone.gui.tool.Camera;
import eigentone.gui.tool.Toolbox;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/**
 * The rulers and the sheet between them. The model and the tool's overlay have a canvas each, so that the pointer moves
 * over a large model without repainting it. Painting happens in the layout pass, once a frame at most.
 */
final class Surface extends Region {
    /** In pixels: on a lower sheet, the hint and the legend would cover the model. */
    static final double CRAMPED = 200;

    private final Board board;
    private final Toolbox toolbox;
    private final BooleanProperty dark;
    private final BooleanProperty grid;
    private final Canvas model = new Canvas();
    private final Canvas overlay = new Canvas();
    private final Rulers rulers = new Rulers();
    private final ObjectProperty<Optional<Point>> pointer = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Plan> paintedDraft = Optional.empty();
    private boolean stale = true;

    Surface(Board board, Toolbox toolbox, BooleanProperty dark, BooleanProperty grid) {
        this.board = board;
        this.toolbox = toolbox;
        this.dark = dark;
        this.grid = grid;
        overlay.setId("canvas");
        overlay.setFocusTraversable(true);
        overlay.setAccessibleText("The drawing");
        getChildren().addAll(model, overlay);
        getChildren().addAll(rulers.nodes());
        getChildren().forEach(child -> child.setManaged(false));
        model.relocate(Rulers.BREADTH, Rulers.BREADTH);
        overlay.relocate(Rulers.BREADTH, Rulers.BREADTH);
        for (Observable source : List.of(
                board.planProperty(),
                board.pickedProperty(),
                board.viewer().cameraProperty(),
                board.document().selectionProperty(),
                board.document().problemsProperty(),
                toolbox.activeProperty(),
                dark,
                grid)) {
            source.addListener(unused -> {
                stale = true;
                requestLayout();
            });
        }
        pointer.subscribe((old, now) -> requestLayout());
    }

    /** The node that takes the mouse and the keys; its coordinates are the camera's pixels. */
    Node sheet() {
        return overlay;
    }

    /** Where the pointer is in the model, while it is over the sheet. */
    ObjectProperty<Optional<Point>> pointerProperty() {
        return pointer;
    }

    @Override
    protected void layoutChildren() {
        board.viewer().resize(getWidth() - Rulers.BREADTH, getHeight() - Rulers.BREADTH);
        Camera camera = board.camera();
        Inks inks = new Inks(dark.get());
        for (Canvas canvas : List.of(model, overlay)) {
            canvas.setWidth(camera.width());
            canvas.setHeight(camera.height());
        }
        Optional<Plan> draft = toolbox.tool().draft();
        if (stale || !draft.equals(paintedDraft)) {
            stale = false;
            paintedDraft = draft;
            paintModel(new Pen(model.getGraphicsContext2D(), camera, inks), draft);
        }
        overlay.getGraphicsContext2D().clearRect(0, 0, camera.width(), camera.height());
        toolbox.tool().show(new OverlayPainter(new Pen(overlay.getGraphicsContext2D(), camera, inks)));
        rulers.paint(camera, inks, board.sketch().units().symbol(), pointer.get());
    }

    /** The known faults are those of the document, and may not be a draft's. */
    private void paintModel(Pen pen, Optional<Plan> draft) {
        Plan plan = draft.orElse(board.plan());
        List<Problem> problems = board.document().problems();
        PlanPainter painter = new PlanPainter(pen, plan);
        painter.paint(grid.get());
        if (getHeight() > CRAMPED) {
            Legend.paint(pen, plan);
        }
        painter.markers();
        Highlights highlights = new Highlights(pen, plan);
        highlights.selection(board.document().selection(), board.picked());
        highlights.faults(draft.isPresent() ? List.of() : problems);
        if (toolbox.kind() == Toolbox.Kind.SELECT) {
            highlights.handles(board.document().selection());
        }
    }
}
