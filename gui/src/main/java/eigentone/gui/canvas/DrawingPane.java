package eigentone.gui.canvas;

import eigentone.fem.model.LengthUnit;
import eigentone.gui.tool.Board;
import eigentone.gui.tool.Camera;
import eigentone.gui.tool.Commands;
import eigentone.gui.tool.Toolbox;
import eigentone.gui.tool.Toolbox.Kind;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Workbench;
import eigentone.mesh.geometry.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** The drawing page: the tools on the left, their options on top, and the sheet with its hint. Its id is "drawing". */
public final class DrawingPane extends BorderPane {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass NOTICE = PseudoClass.getPseudoClass("notice");

    private final Board board;
    private final Toolbox toolbox;
    private final Surface surface;
    private final DrawingActions actions;
    private final OptionBar options;
    private final Label hint = new Label();
    private final ContextMenu menu = new ContextMenu();

    DrawingPane(Workbench workbench, Board board) {
        this.board = board;
        toolbox = new Toolbox(board);
        BooleanProperty grid = new SimpleBooleanProperty(true);
        surface = new Surface(board, toolbox, workbench.darkProperty(), grid);
        Node sheet = surface.sheet();
        actions = new DrawingActions(workbench, board, toolbox, grid, () -> {
            workbench.pageProperty().set(DrawingPart.PAGE);
            sheet.requestFocus();
        });
        options = new OptionBar(toolbox, actions, sheet, this::update);
        new Gestures(board, toolbox, surface, this::update, this::showMenu).listen();

        ConditionBar conditions = new ConditionBar(board, workbench.darkProperty(), surface);
        conditions.visibleProperty().subscribe((was, now) -> {
            if (!now && conditions.isFocusWithin()) {
                sheet.requestFocus();
            }
        });
        hint.setId("hint");
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        hint.visibleProperty()
                .bind(surface.heightProperty()
                        .greaterThan(Surface.CRAMPED)
                        .or(board.noticeProperty().isNotEmpty()));
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        StackPane.setMargin(hint, new Insets(0, 8, 6, Rulers.BREADTH + 8));
        StackPane middle = new StackPane(surface, hint, conditions);
        middle.setMinSize(0, 0);
        setId("drawing");
        getStylesheets()
                .add(Objects.requireNonNull(DrawingPane.class.getResource("canvas.css"))
                        .toExternalForm());
        setCenter(middle);
        setTop(options);
        setLeft(palette());
        setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);

        toolbox.activeProperty().subscribe((old, now) -> update());
        board.planProperty().subscribe((old, now) -> update());
        board.pickedProperty().subscribe((old, now) -> update());
        board.document().selectionProperty().subscribe((old, now) -> update());
        board.document().problemsProperty().subscribe((old, now) -> update());
        board.noticeProperty().subscribe(notice -> update());
        surface.pointerProperty()
                .subscribe((old, now) ->
                        workbench.status().pointer().set(now.map(this::describe).orElse("")));
        sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    }

    /** Where a point of the model, in its own unit, is on the screen. */
    public Point2D toScreen(double x, double y) {
        Point p = new Point(x, y);
        return surface.sheet().localToScreen(board.camera().x(p), board.camera().y(p));
    }

    /** In a window too low for one column, the tools go on in a second. */
    private Node palette() {
        FlowPane palette = new FlowPane(Orientation.VERTICAL, 0, 1);
        palette.getStyleClass().add("palette");
        for (List<Kind> group : List.of(
                List.of(Kind.SELECT),
                List.of(Kind.RECTANGLE, Kind.CIRCLE, Kind.ELLIPSE, Kind.POLYGON, Kind.HOLE, Kind.TUBE),
                List.of(Kind.CONDITION, Kind.LOAD, Kind.PROBE))) {
            if (!palette.getChildren().isEmpty()) {
                palette.getChildren().add(new Separator());
            }
            for (Kind kind : group) {
                ButtonBase button = actions.of(kind).button();
                toolbox.activeProperty()
                        .subscribe(active -> button.pseudoClassStateChanged(ACTIVE, active.kind() == kind));
                palette.getChildren().add(button);
            }
        }
        return palette;
    }

    private void update() {
        String notice = board.noticeProperty().get();
        hint.setText(notice.isEmpty() ? toolbox.tool().hint() : notice);
        hint.pseudoClassStateChanged(NOTICE, !notice.isEmpty());
        options.update();
        surface.requestLayout();
    }

    /** To the digit that a pixel changes. */
    private String describe(Point p) {
        Camera camera = board.camera();
        LengthUnit units = board.sketch().units();
        int digits = Math.max(0, (int) Math.ceil(Math.log10(camera.scale())));
        return "x "
                + BigDecimal.valueOf(p.x())
                        .setScale(digits, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + "   y "
                + BigDecimal.valueOf(p.y())
                        .setScale(digits, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + " " + units.symbol();
    }

    /** While another tool is in hand, the right button puts it down. */
    private void showMenu(MouseEvent event) {
        if (toolbox.kind() != Kind.SELECT) {
            toolbox.escape();
            return;
        }
        menu.getItems().clear();
        for (Commands.Offer offer : new Commands(board).offersAt(board.camera().at(event.getX(), event.getY()))) {
            menu.getItems().add(new Action("offer-" + menu.getItems().size(), offer.text(), offer.job()).menuItem());
        }
        if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        List<MenuItem> items = actions.onSelection().stream()
                .filter(Action::isEnabled)
                .map(Action::menuItem)
                .toList();
        menu.getItems().addAll(items);
        menu.getItems().add(new Action("fit", "Fit the drawing", board.viewer()::fit).menuItem());
        menu.show(surface.sheet(), event.getScreenX(), event.getScreenY());
    }
}
