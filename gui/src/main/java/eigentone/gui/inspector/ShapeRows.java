package eigentone.gui.inspector;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Revision;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.outline.PartIcons;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Chooser;
import eigentone.gui.workbench.FileType;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** The typed coordinates of a region's or a tube's shape. */
final class ShapeRows {
    private static final int POINTS_PER_PAGE = 12;
    /** The key under which the form remembers the page while its rows are rebuilt. */
    private static final String FIRST_POINT = "first point";

    private final Form form;
    private final Chooser chooser;
    private final GroupRow groups;
    private final String part;

    ShapeRows(Form form, Chooser chooser, GroupRow groups, String part) {
        this.groups = groups;
        this.form = form;
        this.chooser = chooser;
        this.part = part;
    }

    /** A shape of the given kind about the origin, or from it, that is {@code size} across. */
    static Object starter(String kind, double size) {
        List<Integer> origin = List.of(0, 0);
        return switch (kind) {
            case "rectangle" -> List.of(origin, List.of(size, size));
            case "circle" -> Values.map("center", origin, "radius", size / 2);
            case "ellipse" -> Values.map("center", origin, "semi_axes", List.of(size / 2, size / 4));
            default -> List.of(origin, List.of(size, 0), List.of(0, size));
        };
    }

    void add() {
        String kind = form.watch(yaml -> Parts.shape(yaml, part));
        String path = part + "." + kind;
        boolean fromMesh = form.watch(yaml -> yaml.has("mesh.file"));
        form.heading(kind.isEmpty() ? "Shape" : Option.of(kind).label());
        switch (kind) {
            case "rectangle" -> {
                form.point("One corner", path + ".0");
                form.point("The opposite corner", path + ".1");
                Label size = form.note("");
                form.onUpdate(() -> size.setText(size(form.document().revision(), path)));
            }
            case "circle" -> {
                form.point("Centre", path + ".center");
                form.number("Radius", path + ".radius", form.lengthUnit());
            }
            case "ellipse" -> {
                form.point("Centre", path + ".center");
                form.pair("Semi-axes", path + ".semi_axes", form.lengthUnit(), "x", "y");
            }
            case "polygon" -> polygon(path);
            case "drawing" -> drawing(path);
            default -> {
                if (fromMesh || kind.equals("group")) {
                    groups.add(form, part + ".group", part.startsWith("tubes") ? GroupRow.CURVES : GroupRow.SURFACES);
                } else {
                    form.note("It has no shape yet.");
                    form.buttons(Parts.SHAPES.subList(0, 4).stream()
                            .map(this::shapeButton)
                            .toArray(Node[]::new));
                }
            }
        }
    }

    private Node shapeButton(String kind) {
        return Buttons.button(
                "give-" + kind,
                Option.of(kind).label(),
                PartIcons.ofShape(kind),
                () -> form.edit("Add shape", yaml -> yaml.set(part + "." + kind, starter(kind, 1))));
    }

    private static String size(Revision revision, String path) {
        double width = Math.abs(revision.number(path + ".1.0") - revision.number(path + ".0.0"));
        double height = Math.abs(revision.number(path + ".1.1") - revision.number(path + ".0.1"));
        String unit = " " + revision.units().symbol();
        return Double.isNaN(width + height)
                ? ""
                : Values.number(width, 7) + unit + " wide, " + Values.number(height, 7) + unit + " high";
    }

    private void drawing(String path) {
        Controls.file(form, chooser, path, new FileType("DXF drawing", "dxf"));
        Controls.list(
                        form,
                        "Layers",
                        part + ".layers",
                        typed -> Stream.of(typed.split(",", -1))
                                .map(String::strip)
                                .toList())
                .optional("all visible");
        form.point("Offset", part + ".offset").optional("0", "0");
    }

    private void polygon(String path) {
        List<Boolean> arcs = form.watch(yaml -> yaml.keys(path).stream()
                .map(i -> yaml.has(path + "." + i + ".via"))
                .toList());
        int first = form.watch(yaml -> Math.min(
                (int) form.getProperties().getOrDefault(FIRST_POINT, 0),
                Math.max(0, arcs.size() - 1) / POINTS_PER_PAGE * POINTS_PER_PAGE));
        int end = Math.min(arcs.size(), first + POINTS_PER_PAGE);
        int corner = (int) arcs.subList(0, first).stream().filter(arc -> !arc).count();
        for (int i = first; i < end; i++) {
            corner += arcs.get(i) ? 0 : 1;
            form.point(arcs.get(i) ? "Arc through" : "Corner " + corner, path + "." + i + (arcs.get(i) ? ".via" : ""))
                    .trailing(menu(path, i, arcs));
        }
        if (arcs.size() > POINTS_PER_PAGE) {
            form.row("", new Label("Points " + (first + 1) + " to " + end + " of " + arcs.size()))
                    .trailing(Buttons.iconButton(
                            "points-before",
                            "Earlier points",
                            MaterialDesignC.CHEVRON_LEFT,
                            () -> turnTo(first - POINTS_PER_PAGE)))
                    .trailing(Buttons.iconButton(
                            "points-after",
                            "Later points",
                            MaterialDesignC.CHEVRON_RIGHT,
                            () -> turnTo(first + POINTS_PER_PAGE)));
        }
    }

    private void turnTo(int point) {
        form.getProperties().put(FIRST_POINT, Math.max(0, point));
        form.refresh();
    }

    private MenuButton menu(String path, int index, List<Boolean> arcs) {
        MenuButton menu = new MenuButton("", new FontIcon(MaterialDesignD.DOTS_VERTICAL));
        menu.setId("point-menu-" + index);
        menu.setTooltip(Action.tip("Add, bend or remove"));
        menu.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Styles.SMALL, Tweaks.NO_ARROW);
        menu.setFocusTraversable(false);
        int next = (index + 1) % arcs.size();
        if (arcs.get(index)) {
            menu.getItems().add(item("Straighten this side", yaml -> yaml.remove(path + "." + index)));
            return menu;
        }
        if (!arcs.get(next)) {
            menu.getItems()
                    .add(item(
                            "Add a corner after this",
                            yaml -> yaml.insert(path, index + 1, between(path, index, next, 0))));
            menu.getItems()
                    .add(item(
                            "Bend the next side",
                            yaml -> yaml.insert(path, index + 1, Map.of("via", between(path, index, next, 0.2)))));
        }
        MenuItem remove = item(
                "Remove this corner",
                yaml -> arcs.get(next)
                        ? yaml.remove(path + "." + Math.max(index, next)).remove(path + "." + Math.min(index, next))
                        : yaml.remove(path + "." + index));
        remove.setDisable(arcs.size() - (arcs.get(next) ? 2 : 1) < 3);
        menu.getItems().add(remove);
        return menu;
    }

    private MenuItem item(String text, UnaryOperator<YamlText> change) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> form.edit(text, change));
        return item;
    }

    /** The middle of a side, moved to its right by a fraction of its length. */
    private List<Double> between(String path, int from, int to, double bulge) {
        Revision revision = form.document().revision();
        double x = revision.number(path + "." + from + ".0");
        double y = revision.number(path + "." + from + ".1");
        double dx = revision.number(path + "." + to + ".0") - x;
        double dy = revision.number(path + "." + to + ".1") - y;
        if (Double.isNaN(dx + dy)) {
            throw new IllegalStateException("the side's ends are at fault");
        }
        return List.of(x + dx / 2 + bulge * dy, y + dy / 2 - bulge * dx);
    }
}
