package eigentone.gui.start;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** The program's mark: the second mode of a string, at both ends of its swing. */
public final class Logo {
    private static final int STEPS = 48;

    private Logo() {}

    public static Node node(double size) {
        Rectangle tile = new Rectangle(size, size, LinearGradient.valueOf("from 0% 0% to 100% 100%, #1f7ae0, #3b2a8c"));
        tile.setArcWidth(0.45 * size);
        tile.setArcHeight(0.45 * size);
        return new Group(tile, string(size, -1, Color.rgb(255, 255, 255, 0.4)), string(size, 1, Color.WHITE));
    }

    public static Image image(int size) {
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        return node(size).snapshot(clear, null);
    }

    private static Polyline string(double size, double sign, Color colour) {
        Polyline line = new Polyline();
        for (int i = 0; i <= STEPS; i++) {
            double t = (double) i / STEPS;
            line.getPoints().addAll(size * (0.15 + 0.7 * t), size * (0.5 - 0.21 * sign * Math.sin(2 * Math.PI * t)));
        }
        line.setStroke(colour);
        line.setStrokeWidth(0.07 * size);
        line.setStrokeLineCap(StrokeLineCap.ROUND);
        line.setStrokeLineJoin(StrokeLineJoin.ROUND);
        return line;
    }
}
