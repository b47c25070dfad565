package eigentone.gui.canvas;

import eigentone.gui.sketch.Silhouette;
import eigentone.gui.tool.Camera;
import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Draws the model's curves on a canvas through a camera. Widths and dashes are in pixels. */
final class Pen {
    private static final Font FONT = Font.font("Inter", 11);

    /** In pixels: how far a chord may be from its arc, and how far outside the view things are still drawn. */
    private static final double SAG = 0.1;

    private static final double BLEED = 40;

    private final GraphicsContext context;
    private final Camera camera;
    private final Inks inks;
    private final Box view;
    private Point last = new Point(0, 0);

    Pen(GraphicsContext context, Camera camera, Inks inks) {
        this.context = context;
        this.camera = camera;
        this.inks = inks;
        view = Box.of(camera.at(-BLEED, -BLEED), camera.at(camera.width() + BLEED, camera.height() + BLEED));
        context.setFillRule(FillRule.EVEN_ODD);
        context.setLineJoin(StrokeLineJoin.ROUND);
        context.setFont(FONT);
        context.setTextBaseline(VPos.CENTER);
    }

    GraphicsContext context() {
        return context;
    }

    Camera camera() {
        return camera;
    }

    Inks inks() {
        return inks;
    }

    boolean sees(Box box) {
        return view.meets(box, 0);
    }

    /** A point's pixel, as a vector whose y runs down. */
    Point pixel(Point p) {
        return new Point(camera.x(p), camera.y(p));
    }

    /** Sets the colour of lines, fills and text. */
    Pen use(Color color, double width, double... dashes) {
        context.setStroke(color);
        context.setFill(color);
        context.setLineWidth(width);
        context.setLineDashes(dashes);
        context.setLineCap(dashes.length == 0 ? StrokeLineCap.ROUND : StrokeLineCap.BUTT);
        return this;
    }

    void fill(Silhouette silhouette, Color color) {
        context.setFill(color);
        trace(silhouette);
        context.fill();
    }

    void stroke(Silhouette silhouette) {
        trace(silhouette);
        context.stroke();
    }

    /** Curves that follow on from each other make one line, so that its dashes run on. */
    void stroke(List<Curve> curves) {
        context.beginPath();
        Point end = null;
        for (Curve curve : curves) {
            if (sees(curve.bounds())) {
                if (end == null || end.distance(curve.point(0)) > camera.span(SAG)) {
                    moveTo(curve.point(0));
                }
                follow(curve);
                end = curve.point(1);
            }
        }
        context.stroke();
    }

    private void trace(Silhouette silhouette) {
        context.beginPath();
        for (int i = 0; i < silhouette.loops().size(); i++) {
            if (sees(silhouette.boundsOf(i))) {
                List<Curve> loop = silhouette.loops().get(i);
                moveTo(loop.get(0).point(0));
                loop.forEach(this::follow);
                context.closePath();
            }
        }
    }

    private void follow(Curve curve) {
        if (curve instanceof Arc arc) {
            follow(arc, 0, 1);
        } else {
            lineTo(curve.point(1));
        }
    }

    /** Halves an arc until it is flat or out of view, so that the cost does not grow with the zoom. */
    private void follow(Arc arc, double from, double to) {
        double angle = Math.abs(arc.sweep() * (to - from));
        double sag = Math.max(arc.a(), arc.b()) * (1 - Math.cos(angle / 2));
        if (sag <= camera.span(SAG) || !view.meets(Box.of(arc.point(from), arc.point(to)), sag)) {
            lineTo(arc.point(to));
        } else {
            follow(arc, from, (from + to) / 2);
            follow(arc, (from + to) / 2, to);
        }
    }

    private void moveTo(Point p) {
        last = pixel(p);
        context.moveTo(last.x(), last.y());
    }

    private void lineTo(Point p) {
        Point next = pixel(p);
        if (next.distance(last) > 2 * SAG) {
            context.lineTo(next.x(), next.y());
            last = next;
        }
    }

    /** Through pixels. */
    void line(Point... pixels) {
        path(pixels);
        context.stroke();
    }

    /** Of pixels. */
    void solid(Point... pixels) {
        path(pixels);
        context.closePath();
        context.fill();
    }

    private void path(Point... pixels) {
        context.beginPath();
        context.moveTo(pixels[0].x(), pixels[0].y());
        for (int i = 1; i < pixels.length; i++) {
            context.lineTo(pixels[i].x(), pixels[i].y());
        }
    }

    /** A circle about a pixel, in the present line, and filled with another colour. */
    void ring(Point pixel, double radius, Color inside) {
        context.setFill(inside);
        context.fillOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
        context.strokeOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
        context.setFill(context.getStroke());
    }

    /** Between pixels, in the present line. */
    void arrow(Point tail, Point tip, double head) {
        Point along = tip.minus(tail).times(head / tip.distance(tail));
        Point across = new Point(-along.y(), along.x()).times(0.42);
        Point neck = tip.minus(along);
        line(tail, neck);
        solid(tip, neck.plus(across), neck.minus(across));
    }

    void text(String text, double x, double y, TextAlignment alignment) {
        context.setTextAlign(alignment);
        context.fillText(text, Math.rint(x), Math.rint(y));
    }

    /** Text on a plate, whose left end is at a pixel unless that would put it out of view. */
    void plate(String text, Point pixel, Color ink, Color ground) {
        double width = widthOf(text) + 10;
        double x = Math.rint(Math.max(2, Math.min(camera.width() - width - 2, pixel.x())));
        double y = Math.rint(Math.max(11, Math.min(camera.height() - 11, pixel.y())));
        context.setFill(ground);
        context.fillRoundRect(x, y - 9, width, 18, 7, 7);
        context.setFill(ink);
        text(text, x + 5, y, TextAlignment.LEFT);
    }

    /** Between two parameters, in the model's unit. Only an ellipse needs more than one step. */
    static double lengthOf(Curve curve, double from, double to) {
        int steps = curve instanceof Arc arc && !arc.isCircular() ? 48 : 1;
        double length = 0;
        for (int i = 0; i < steps; i++) {
            length += curve.length(from + (to - from) * i / steps, from + (to - from) * (i + 1) / steps);
        }
        return length;
    }

    static double widthOf(String text) {
        Text measure = new Text(text);
        measure.setFont(FONT);
        return measure.getLayoutBounds().getWidth();
    }
}
