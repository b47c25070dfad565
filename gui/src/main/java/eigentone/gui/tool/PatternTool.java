package eigentone.gui.tool;

import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.PartEdits;
import eigentone.gui.sketch.Reshaping;
import eigentone.gui.sketch.Silhouette;
import eigentone.gui.sketch.Sketch;
import eigentone.gui.sketch.Transform;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Mirrors or repeats the selection. The images show while the settings change, and are made on confirming. */
final class PatternTool extends SnappingTool {
    private final Pattern pattern;
    private final Runnable done;
    private final List<Silhouette> images = new ArrayList<>();
    private String refusal = "";

    private PatternTool(Board board, Pattern pattern, Runnable done) {
        super(board);
        this.pattern = pattern;
        this.done = done;
        pattern.settings().forEach(setting -> setting.value().addListener((property, old, now) -> update()));
        update();
    }

    static PatternTool mirror(Board board, Runnable done) {
        Box box = selected(board);
        Point center = centerOfRest(board);
        boolean aside = Math.abs(center.x() - box.center().x()) > 1e-6 * box.extent();
        Coordinate x = written(board, aside ? center : new Point(box.maxX(), center.y()))
                .x();
        return new PatternTool(
                board, Pattern.Mirror.through(x, board.sketch().units().symbol()), done);
    }

    static PatternTool grid(Board board, Runnable done) {
        Box box = selected(board);
        Point pitch = new Point(Camera.roundUp(box.width() / 20), Camera.roundUp(box.height() / 20));
        Vertex spacing = new Vertex(
                Snapper.rounded(1.5 * box.width(), pitch.x()), Snapper.rounded(1.5 * box.height(), pitch.y()));
        return new PatternTool(
                board, Pattern.Grid.spaced(spacing, board.sketch().units().symbol()), done);
    }

    static PatternTool ring(Board board, Runnable done) {
        Vertex center = written(board, centerOfRest(board));
        return new PatternTool(
                board, Pattern.Ring.about(center, board.sketch().units().symbol()), done);
    }

    private static Box selected(Board board) {
        return Sketch.boundsOf(board.selectedFigures())
                .filter(box -> box.width() > 0 && box.height() > 0)
                .orElse(new Box(0, 0, 1, 1));
    }

    /** Of what is not selected, or else the origin. */
    private static Point centerOfRest(Board board) {
        List<Part> rest = new ArrayList<>(board.sketch().parts());
        rest.removeAll(board.selectedFigures());
        return Sketch.boundsOf(rest).map(Box::center).orElse(new Point(0, 0));
    }

    private static Vertex written(Board board, Point p) {
        return board.sketch().vertexAt(p, board.sketch().parts());
    }

    private List<Transform> transforms() {
        List<Transform> transforms = pattern.transforms(board.document().revision());
        if ((long) transforms.size() * board.selectedFigures().size() > Pattern.MOST) {
            throw new Typed.Refusal("That would make more than " + Pattern.MOST + " copies.");
        }
        return transforms;
    }

    private void update() {
        images.clear();
        try {
            List<Part> parts = board.selectedFigures();
            for (Transform transform : transforms()) {
                parts.forEach(part -> images.add(new Silhouette(part.figure()
                        .orElseThrow()
                        .transformed(transform)
                        .shape()
                        .curves())));
            }
            refusal = "";
        } catch (Typed.Refusal e) {
            refusal = String.valueOf(e.getMessage());
        }
        board.noticeProperty().set(refusal);
    }

    @Override
    public String hint() {
        return pattern.hint();
    }

    @Override
    public List<Setting> settings() {
        return pattern.settings();
    }

    @Override
    public boolean needsConfirming() {
        return true;
    }

    @Override
    public void press(Pointer pointer) {
        drag(pointer);
        if (pointer.clicks() > 1) {
            confirm();
        }
    }

    @Override
    public void drag(Pointer pointer) {
        move(pointer);
        pattern.point(board.snap(pointer, List.of()).at(), selected(board));
    }

    @Override
    public void confirm() {
        update();
        if (refusal.isEmpty()) {
            List<Part> parts = board.selectedFigures();
            List<Transform> transforms = transforms();
            done.run();
            board.edit(pattern.label(), editor -> {
                if (pattern.keepsOriginal()) {
                    PartEdits.copy(editor, parts, transforms);
                } else {
                    Reshaping.transform(editor, parts, List.of(), transforms.get(0));
                }
            });
        }
    }

    @Override
    public void show(Overlay overlay) {
        images.forEach(overlay::ghost);
        if (refusal.isEmpty()) {
            pattern.show(overlay, board.document().revision(), board.camera().view(), selected(board));
        }
        snap().ifPresent(overlay::snap);
    }
}
