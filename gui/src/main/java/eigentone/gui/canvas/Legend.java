package eigentone.gui.canvas;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.EdgeType;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.Marking;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/** Names the colours and signs that a plan shows, along the top of the canvas. */
final class Legend {
    /** A name, and what paints its sample from a pixel to the right. */
    private record Item(String name, Consumer<Point> sample) {}

    private static final double SAMPLE = 22;
    private static final double ROW = 24;
    private static final int LONGEST = 18;

    private Legend() {}

    /** What does not fit in two rows is left out. */
    static void paint(Pen pen, Plan plan) {
        List<Item> items = items(pen, plan);
        int next = 0;
        for (int row = 0; row < 2 && next < items.size(); row++) {
            int first = next;
            double width = 4;
            while (next < items.size()
                    && width + widthOf(items.get(next)) < pen.camera().width() - 16) {
                width += widthOf(items.get(next++));
            }
            if (next > first) {
                paintRow(pen, items.subList(first, next), width, 6.5 + row * (ROW + 2));
            }
        }
    }

    private static void paintRow(Pen pen, List<Item> items, double width, double top) {
        GraphicsContext context = pen.context();
        double x = Math.rint(pen.camera().width() - width - 8) + 0.5;
        pen.use(pen.inks().border(), 1);
        context.setFill(Inks.faint(pen.inks().paper(), 0.92));
        context.fillRoundRect(x, top, width, ROW, 10, 10);
        context.strokeRoundRect(x, top, width, ROW, 10, 10);
        for (Item item : items) {
            item.sample.accept(new Point(x + 8, top + ROW / 2));
            pen.use(pen.inks().line(), 1).text(item.name, x + SAMPLE + 14, top - 0.5 + ROW / 2, TextAlignment.LEFT);
            x += Math.rint(widthOf(item));
        }
    }

    private static double widthOf(Item item) {
        return SAMPLE + 20 + Pen.widthOf(item.name);
    }

    private static List<Item> items(Pen pen, Plan plan) {
        Map<String, Filling> fillings = new LinkedHashMap<>();
        plan.sketch().parts().stream()
                .filter(part -> !part.silhouette().isEmpty() && part.filling().kind() != Filling.Kind.HOLE)
                .map(Part::filling)
                .forEach(filling -> fillings.putIfAbsent(filling.name(), filling));
        List<Item> items = new ArrayList<>();
        fillings.forEach((name, filling) -> items.add(new Item(shortened(name), at -> {
            pen.use(pen.inks().muted(), 1).context().setFill(pen.inks().of(filling, plan.sketch()));
            pen.context().fillRect(at.x(), at.y() - 6, SAMPLE, 12);
            pen.context().strokeRect(at.x(), at.y() - 6, SAMPLE, 12);
        })));
        if (plan.edges().stream().anyMatch(edge -> edge.role() == Edge.Role.COUPLED)) {
            items.add(new Item("coupled", at -> Symbols.coupling(pen, stretch(pen, at))));
        }
        for (EdgeType type : EdgeType.values()) {
            if (plan.sketch().markings().stream()
                    .anyMatch(marking -> marking.type().orElse(null) == type)) {
                items.add(new Item(type.label().replace('-', ' '), at -> Symbols.sample(pen, type, at, SAMPLE)));
            }
        }
        if (plan.sketch().markings().stream().anyMatch(Marking::isLoad)) {
            items.add(new Item("shaken wall", at -> Symbols.wallLoad(pen, stretch(pen, at.plus(new Point(0, 9))))));
        }
        return items;
    }

    private static List<Curve> stretch(Pen pen, Point at) {
        return List.of(new Line(pen.camera().at(at.x(), at.y()), pen.camera().at(at.x() + SAMPLE, at.y())));
    }

    private static String shortened(String name) {
        return name.length() > LONGEST ? name.substring(0, LONGEST - 1) + "…" : name.isEmpty() ? "no material" : name;
    }
}
