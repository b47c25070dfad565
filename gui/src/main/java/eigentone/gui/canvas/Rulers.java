package eigentone.gui.canvas;

import eigentone.gui.tool.Camera;
import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** The scales along the top and the left of the canvas, with the unit in their corner. */
final class Rulers {
    /** A line of the grid. */
    record Tick(double pixel, double value, boolean numbered) {}

    static final double BREADTH = 22;

    private final Canvas top = new Canvas();
    private final Canvas left = new Canvas();

    List<Canvas> nodes() {
        return List.of(left, top);
    }

    static List<Tick> ticks(Camera camera, boolean alongX) {
        Box view = camera.view();
        double step = camera.step();
        double first = Math.ceil((alongX ? view.minX() : view.minY()) / step);
        double count = (alongX ? view.width() : view.height()) / step;
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            double value = (first + i) * step;
            Point p = new Point(value, value);
            ticks.add(new Tick(
                    Math.floor(alongX ? camera.x(p) : camera.y(p)), value, (first + i) % camera.stepsPerNumber() == 0));
        }
        return ticks;
    }

    void paint(Camera camera, Inks inks, String unit, Optional<Point> pointer) {
        top.setWidth(camera.width() + BREADTH);
        top.setHeight(BREADTH);
        left.setWidth(BREADTH);
        left.setHeight(camera.height() + BREADTH);
        paint(top.getGraphicsContext2D(), camera, inks, true, pointer.map(camera::x));
        paint(left.getGraphicsContext2D(), camera, inks, false, pointer.map(camera::y));
        GraphicsContext corner = top.getGraphicsContext2D();
        corner.setFill(inks.panel());
        corner.fillRect(0, 0, BREADTH, BREADTH);
        corner.setFill(inks.line());
        corner.setTextAlign(TextAlignment.CENTER);
        corner.fillText(unit, BREADTH / 2, 15);
    }

    /** The left ruler is the top one turned a quarter, so that its numbers read upwards. */
    private static void paint(
            GraphicsContext context, Camera camera, Inks inks, boolean alongX, Optional<Double> mark) {
        double length = alongX ? camera.width() : camera.height();
        context.setFont(Font.font("Inter", 10));
        context.save();
        context.translate(alongX ? BREADTH : 0, alongX ? 0 : BREADTH + length);
        context.rotate(alongX ? 0 : -90);
        context.setFill(inks.panel());
        context.fillRect(-BREADTH, 0, length + 2 * BREADTH, BREADTH);
        context.setFill(inks.border());
        context.fillRect(0, BREADTH - 1, length, 1);
        context.setTextAlign(TextAlignment.CENTER);
        List<Tick> ticks = ticks(camera, alongX);
        double widest = ticks.stream()
                .filter(Tick::numbered)
                .mapToDouble(tick -> 6.5 * Values.number(tick.value).length())
                .max()
                .orElse(0);
        double apart = camera.step() * camera.stepsPerNumber();
        double every = Math.ceil((widest + 8) / (apart * camera.scale()));
        for (Tick tick : ticks) {
            double at = alongX ? tick.pixel : length - tick.pixel - 1;
            context.setFill(tick.numbered ? inks.muted() : inks.border());
            context.fillRect(at, BREADTH - (tick.numbered ? 7 : 5), 1, tick.numbered ? 7 : 4);
            boolean whole = at > widest / 2 && at < length - widest / 2;
            if (tick.numbered && whole && Math.rint(tick.value / apart) % every == 0) {
                context.fillText(Values.number(tick.value).replace('-', '−'), at + 0.5, 12);
            }
        }
        context.setFill(inks.accent());
        mark.ifPresent(pixel -> context.fillRect(Math.floor(alongX ? pixel : length - pixel), BREADTH - 10, 1, 10));
        context.restore();
    }
}
