package eigentone.gui.field;

import eigentone.fem.picture.Viewport;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import java.util.List;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;

/** The line along which a field is plotted, with a dot at its start. */
final class LineMark extends Group {
    private static final double SHORTEST = 6;
    /** A line within this slope of an axis snaps to it. */
    private static final double SNAP = 0.04;

    private final Line halo = new Line();
    private final Line line = new Line();
    private final Circle start = new Circle(4.5);

    LineMark() {
        halo.setStyle("-fx-stroke: -color-bg-default; -fx-stroke-width: 4; -fx-opacity: 0.7;");
        line.setStyle("-fx-stroke: -color-fg-default; -fx-stroke-width: 1.6;");
        start.setStyle("-fx-fill: -color-fg-default; -fx-stroke: -color-bg-default; -fx-stroke-width: 1.5;");
        getChildren().addAll(halo, line, start);
        setMouseTransparent(true);
        setVisible(false);
    }

    /** The line that a drag between two pixels draws, unless it is too short to be meant. */
    static Optional<Segment> dragged(Point from, Point to, Viewport view) {
        Point step = to.minus(from);
        double x = Math.abs(step.x()) < SNAP * step.length() ? from.x() : to.x();
        double y = Math.abs(step.y()) < SNAP * step.length() ? from.y() : to.y();
        return step.length() < SHORTEST
                ? Optional.empty()
                : Optional.of(new Segment(view.point(from.x(), from.y()), view.point(x, y)));
    }

    void place(Optional<Segment> segment, Viewport view) {
        setVisible(segment.isPresent());
        segment.ifPresent(shown -> {
            start.setCenterX(view.pixelX(shown.from().x()));
            start.setCenterY(view.pixelY(shown.from().y()));
            for (Line each : List.of(halo, line)) {
                each.setStartX(start.getCenterX());
                each.setStartY(start.getCenterY());
                each.setEndX(view.pixelX(shown.to().x()));
                each.setEndY(view.pixelY(shown.to().y()));
            }
        });
    }
}
