package eigentone.gui.canvas;

import eigentone.gui.document.Document;
import eigentone.gui.document.Revision;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.SketchReader;
import eigentone.gui.tool.Camera;
import eigentone.gui.tool.Survey;
import eigentone.mesh.geometry.Point;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;

/** A small picture of a model, with the signs of its conditions. */
public final class Thumbnail {
    private static final double MARGIN = 16;

    private Thumbnail() {}

    /** Of a model's text, whose relative paths resolve against the file {@code readAs}. It follows the theme. */
    public static Node of(String text, String readAs, double width, double height, ObservableBooleanValue dark) {
        Document document = new Document();
        document.load(text, Optional.empty(), readAs);
        Revision revision = document.revision();
        return of(Survey.plan(revision, SketchReader.read(revision.yaml(), revision)), width, height, dark);
    }

    static Node of(Plan plan, double width, double height, ObservableBooleanValue dark) {
        Canvas canvas = new Canvas(width, height);
        Camera blank = new Camera(new Point(0, 0), 1, width, height);
        Camera camera =
                plan.sketch().bounds().map(box -> blank.fitted(box, MARGIN)).orElse(blank);
        InvalidationListener paint =
                unused -> new PlanPainter(new Pen(canvas.getGraphicsContext2D(), camera, new Inks(dark.get())), plan)
                        .paint(false);
        // The canvas holds the listener, and the theme does not hold the canvas.
        canvas.setUserData(paint);
        dark.addListener(new WeakInvalidationListener(paint));
        paint.invalidated(dark);
        return canvas;
    }
}
