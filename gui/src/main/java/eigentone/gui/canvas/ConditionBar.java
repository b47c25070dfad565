package eigentone.gui.canvas;

import atlantafx.base.theme.Styles;
import eigentone.fem.model.Medium;
import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.EdgeType;
import eigentone.gui.sketch.Marking;
import eigentone.gui.tool.Board;
import eigentone.gui.tool.Camera;
import eigentone.gui.tool.Commands;
import eigentone.gui.workbench.Action;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** The conditions that the picked edges can take, floating beside the last of them. */
final class ConditionBar extends HBox {
    /** In pixels, between the edge and the bar. */
    private static final double GAP = 22;

    private final Board board;
    private final Commands commands;
    private final BooleanProperty dark;
    private Point anchor = new Point(0, 0);
    private Point outward = new Point(0, 1);

    ConditionBar(Board board, BooleanProperty dark, Surface surface) {
        this.board = board;
        this.dark = dark;
        commands = new Commands(board);
        setId("conditions");
        getStyleClass().add("condition-bar");
        setManaged(false);
        board.pickedProperty().subscribe(picked -> {
            if (!picked.isEmpty()) {
                aim(picked, surface.pointerProperty().get());
            }
            fill();
        });
        dark.subscribe((was, now) -> fill());
        board.viewer().cameraProperty().subscribe((old, now) -> place());
    }

    /** At the point of the picked edges that is nearest to the click. */
    private void aim(List<Edge> picked, Optional<Point> click) {
        Point near = click.orElse(picked.get(picked.size() - 1).curve().point(0.5));
        Edge edge = picked.stream()
                .reduce((a, b) -> a.curve().distance(near) < b.curve().distance(near) ? a : b)
                .orElseThrow();
        double t = edge.curve().nearest(near);
        anchor = edge.curve().point(t);
        outward = edge.outward(t);
    }

    private void fill() {
        List<Edge> picked = board.picked();
        Optional<Medium> medium = picked.stream()
                .findFirst()
                .flatMap(edge -> edge.inside().filling().medium());
        getChildren()
                .setAll(medium.map(EdgeType::on).orElse(List.of()).stream()
                        .map(type -> button(type, picked))
                        .toList());
        if (picked.stream().anyMatch(edge -> edge.condition().isPresent())) {
            getChildren().add(button("none", "Remove", "Take the condition away", commands::delete));
            ((Button) getChildren().get(getChildren().size() - 1))
                    .setGraphic(new FontIcon(MaterialDesignD.DELETE_OUTLINE));
        }
        setVisible(medium.isPresent());
        place();
    }

    private Button button(EdgeType type, List<Edge> picked) {
        Button button = button(type.label(), type.title(), type.meaning(), () -> commands.assign(type));
        button.setGraphic(Symbols.icon(type, new Inks(dark.get())));
        if (type == EdgeType.FREE_SURFACE && !picked.stream().allMatch(Edge::isLevelTop)) {
            button.setDisable(true);
        }
        if (picked.stream()
                .allMatch(edge -> edge.condition().flatMap(Marking::type).equals(Optional.of(type)))) {
            button.getStyleClass().add("current");
        }
        return button;
    }

    private static Button button(String id, String text, String tooltip, Runnable job) {
        Button button = new Button(text);
        button.setId("condition-" + id);
        button.setContentDisplay(ContentDisplay.TOP);
        button.getStyleClass().add(Styles.FLAT);
        button.setTooltip(Action.tip(tooltip));
        button.setMaxHeight(Double.MAX_VALUE);
        button.setOnAction(event -> job.run());
        return button;
    }

    /** Outside the edge if there is room, and else inside, so that the edge itself stays in view. */
    private void place() {
        if (!isVisible()) {
            return;
        }
        applyCss();
        autosize();
        Camera camera = board.camera();
        Point half = new Point(getWidth() / 2, getHeight() / 2);
        boolean sideways = Math.abs(outward.x()) > Math.abs(outward.y());
        Point step = sideways
                ? new Point(Math.copySign(half.x() + GAP, outward.x()), 0)
                : new Point(0, -Math.copySign(half.y() + GAP, outward.y()));
        Point corner = new Point(camera.x(anchor), camera.y(anchor)).minus(half);
        Point outside = corner.plus(step);
        Point inside = corner.minus(step);
        Point chosen = Math.abs(step.dot(within(outside).minus(outside)))
                        <= Math.abs(step.dot(within(inside).minus(inside)))
                ? within(outside)
                : within(inside);
        relocate(Math.rint(Rulers.BREADTH + chosen.x()), Math.rint(Rulers.BREADTH + chosen.y()));
    }

    /** The hint takes the bottom of the sheet. */
    private Point within(Point corner) {
        return new Point(
                Math.max(4, Math.min(board.camera().width() - getWidth() - 4, corner.x())),
                Math.max(4, Math.min(board.camera().height() - getHeight() - 32, corner.y())));
    }
}
