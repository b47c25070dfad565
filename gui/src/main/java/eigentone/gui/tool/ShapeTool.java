package eigentone.gui.tool;

import eigentone.fem.model.Medium;
import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Defaults;
import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.PartEdits;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Silhouette;
import eigentone.gui.sketch.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Draws a region, a hole or a tube. */
final class ShapeTool implements Tool {
    private static final List<String> SHAPES = List.of("Circle", "Rectangle", "Ellipse", "Polygon");

    private static final String AUTOMATIC = "Automatic";

    private final Board board;
    private final Runnable done;
    private final Optional<Filling> fixed;
    private final Setting shape = Setting.choice("shape", "Shape", SHAPES);
    private final Setting side = Setting.choice("side", "Next side", List.of("Straight", "Arc"));
    private final Setting material;
    private Form form;
    private Optional<Pointer> pointer = Optional.empty();
    private Optional<Plan> draft = Optional.empty();

    /** {@code fixed} is a hole's or a tube's filling; without one, the tool draws regions. */
    ShapeTool(Board board, String firstShape, Optional<Filling> fixed, Runnable done) {
        this.board = board;
        this.done = done;
        this.fixed = fixed;
        List<String> names = new ArrayList<>(List.of(AUTOMATIC));
        board.sketch().materials().forEach(filling -> names.add(filling.name()));
        material = Setting.choice("material", "Material", names);
        shape.value().set(firstShape);
        form = blank();
        shape.value().addListener((property, old, now) -> cancel());
    }

    private Form blank() {
        return shape.text().equals("Polygon")
                ? new Corners(board, side)
                : new TwoPoints(board, TwoPoints.Kind.valueOf(shape.text().toUpperCase(Locale.ROOT)));
    }

    @Override
    public List<Setting> settings() {
        Setting main = fixed.isPresent() ? shape : material;
        return form instanceof Corners ? List.of(main, side) : List.of(main);
    }

    @Override
    public String hint() {
        boolean dry = board.sketch().parts().stream().noneMatch(part -> part.is(Medium.FLUID));
        if (!form.points().isEmpty()) {
            return form.hint();
        } else if (fixed.isPresent()) {
            return form.hint() + (fixed.get().equals(Filling.TUBE) ? " A tube stands in a fluid." : "");
        }
        boolean advise =
                dry && material.chosen() == 0 && !board.sketch().parts().isEmpty();
        return form.hint() + (advise ? " What you draw inside a solid is filled with water." : "");
    }

    @Override
    public String prompt() {
        return form.prompt();
    }

    /** A body of revolution has nothing to the left of its axis. */
    private Snap snap(Pointer at) {
        Snap snap = board.snap(at, form instanceof Corners ? form.points() : List.of());
        return board.sketch().axisymmetric() && snap.point().x() < 0
                ? new Snap(new Vertex(Coordinate.ZERO, snap.at().y()), false, snap.level(), List.of())
                : snap;
    }

    @Override
    public void move(Pointer at) {
        pointer = Optional.of(at);
        draft = form instanceof Corners
                ? Optional.empty()
                : form.with(snap(at), at)
                        .flatMap(figure -> board.draft(editor -> PartEdits.add(editor, figure, filling(figure))));
    }

    @Override
    public void press(Pointer at) {
        pointer = Optional.of(at);
        form.click(snap(at), at).ifPresent(this::finish);
    }

    @Override
    public void release(Pointer at, boolean dragged) {
        if (dragged && form instanceof TwoPoints && !form.points().isEmpty()) {
            press(at);
        }
    }

    @Override
    public void leave() {
        pointer = pointer.filter(last -> !form.points().isEmpty());
    }

    @Override
    public void type(Typed entry) {
        form.type(entry).ifPresent(this::finish);
    }

    @Override
    public void confirm() {
        form.close().ifPresent(this::finish);
    }

    @Override
    public boolean back() {
        boolean any = !form.points().isEmpty();
        if (any) {
            form.back();
            draft = Optional.empty();
        }
        return any;
    }

    @Override
    public boolean cancel() {
        boolean any = !form.points().isEmpty();
        form = blank();
        draft = Optional.empty();
        return any;
    }

    @Override
    public void toggleArc() {
        side.value().set(side.choices().get(1 - side.chosen()));
    }

    private Filling filling(Figure figure) {
        return fixed.or(() -> board.sketch().materials().stream()
                        .filter(known -> material.chosen() > 0 && known.name().equals(material.text()))
                        .findFirst())
                .orElseGet(() -> Defaults.material(
                        board.sketch(), new Silhouette(figure.shape().curves())));
    }

    private void finish(Figure figure) {
        String what = fixed.map(filling -> filling.equals(Filling.TUBE) ? "tube" : "hole")
                .orElse(figure.key());
        Filling filling = filling(figure);
        cancel();
        if (board.edit("Draw " + what, editor -> PartEdits.add(editor, figure, filling))) {
            done.run();
        }
    }

    @Override
    public Optional<Plan> draft() {
        return draft;
    }

    @Override
    public void show(Overlay overlay) {
        Pointer at = pointer.or(() -> form.points().stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> Pointer.at(last.x().value(), last.y().value())))
                .orElse(null);
        if (at == null) {
            return;
        }
        Snap snap = snap(at);
        Optional<Figure> figure = form.with(snap, at);
        figure.ifPresent(found -> overlay.ghost(new Silhouette(found.shape().curves())));
        String measures = form.show(overlay, snap, at);
        form.points().forEach(vertex -> overlay.dot(vertex.point()));
        overlay.snap(snap);
        String name = fixed.isPresent()
                ? ""
                : figure.map(found -> " · " + filling(found).name()).orElse("");
        overlay.caption(
                snap.point(),
                measures.isEmpty()
                        ? board.format(snap.point().x(), ", ", snap.point().y())
                        : measures + name);
    }
}
