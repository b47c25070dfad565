package eigentone.gui.tool;

import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.document.Revision;
import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Editor;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Sketch;
import eigentone.gui.sketch.SketchReader;
import eigentone.gui.sketch.Vertex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What all tools work on: the document's plan, the view of it, and the edges that are picked. */
public final class Board {
    /** A sketch of more curves is laid out in the background, and dragged as an outline. */
    private static final int LIGHT = 600;

    private final Document document;
    private final Executor background;
    private final Executor window;
    private final Viewer viewer = new Viewer();
    private final ReadOnlyObjectWrapper<Plan> plan = new ReadOnlyObjectWrapper<>(Plan.BLANK);
    private final ReadOnlyObjectWrapper<List<Edge>> picked = new ReadOnlyObjectWrapper<>(List.of());
    private final StringProperty notice = new SimpleStringProperty("");
    private final BooleanProperty snapping = new SimpleBooleanProperty(true);
    private Snapper snapper = new Snapper(Plan.BLANK, List.of());
    private volatile Revision latest;
    /** Whether the plan is that of the document's text, so that its paths hold. */
    private boolean current;

    private boolean awaitingFit;

    /** Slow work goes to {@code background}, and its results come back through {@code window}. */
    public Board(Document document, Executor background, Executor window) {
        this.document = document;
        this.background = background;
        this.window = window;
        latest = document.revision();
        document.revisionProperty().subscribe(this::read);
        document.selectionProperty().subscribe(() -> picked.set(List.of()));
        document.onLoad(() -> {
            awaitingFit = !current;
            if (!current) {
                plan.set(Plan.bare(sketchOf(document.revision())));
            }
            viewer.follow(sketch(), true);
        });
    }

    /** While the text is not YAML, as between two keystrokes in the source, the last plan stays. */
    private void read(Revision revision) {
        latest = revision;
        current = false;
        notice.set("");
        picked.set(List.of());
        if (!revision.yaml().isWellFormed()) {
            return;
        }
        Sketch sketch = sketchOf(revision);
        boolean light = isLight(sketch);
        if (light) {
            show(Plan.of(sketch));
        } else if (!sketch.imported()) {
            plan.set(Plan.bare(sketch));
        }
        background.execute(() -> {
            if (!light && revision.equals(latest)) {
                Plan laid = Survey.plan(revision, sketch);
                whileLatest(revision, () -> show(laid));
            }
            if (revision.equals(latest)) {
                List<Problem> problems = Survey.problems(revision, sketch);
                whileLatest(revision, () -> document.report("geometry", problems));
            }
        });
    }

    private Sketch sketchOf(Revision revision) {
        return SketchReader.read(revision.yaml(), revision);
    }

    private static boolean isLight(Sketch sketch) {
        return !sketch.imported() && sketch.curveCount() <= LIGHT;
    }

    private void whileLatest(Revision revision, Runnable job) {
        window.execute(() -> {
            if (revision.equals(latest)) {
                job.run();
            }
        });
    }

    private void show(Plan laid) {
        snapper = new Snapper(laid, List.of());
        current = true;
        plan.set(laid);
        viewer.follow(laid.sketch(), awaitingFit);
        awaitingFit = false;
    }

    public Document document() {
        return document;
    }

    public Viewer viewer() {
        return viewer;
    }

    public Camera camera() {
        return viewer.camera();
    }

    public ReadOnlyObjectProperty<Plan> planProperty() {
        return plan.getReadOnlyProperty();
    }

    public Plan plan() {
        return plan.get();
    }

    public Sketch sketch() {
        return plan().sketch();
    }

    /** The edges that are about to get a condition. Any edit, and any other selection, drops them. */
    public ReadOnlyObjectProperty<List<Edge>> pickedProperty() {
        return picked.getReadOnlyProperty();
    }

    public List<Edge> picked() {
        return picked.get();
    }

    /** What the last action did that the user might not expect, or why it did nothing; else empty. */
    public StringProperty noticeProperty() {
        return notice;
    }

    public BooleanProperty snappingProperty() {
        return snapping;
    }

    public List<Part> selectedParts() {
        Set<String> paths = new HashSet<>(document.selection());
        return sketch().parts().stream()
                .filter(part -> paths.contains(part.path()))
                .toList();
    }

    /** The selected parts that can be moved and copied. */
    public List<Part> selectedFigures() {
        return selectedParts().stream()
                .filter(part -> part.figure().isPresent())
                .toList();
    }

    List<Marker> selectedMarkers() {
        return sketch().markers().stream()
                .filter(marker -> document.selection().contains(marker.path()))
                .toList();
    }

    /** Picks an edge with its companions, and selects their boundaries. {@code toggle} keeps the others. */
    void pick(Edge edge, boolean toggle) {
        List<Edge> edges = new ArrayList<>(toggle ? picked() : List.of());
        edges.removeIf(other ->
                other.inside().filling().kind() != edge.inside().filling().kind());
        Set<Edge> companions = new HashSet<>(plan().companions(edge));
        if (!edges.removeIf(companions::contains)) {
            edges.addAll(plan().companions(edge));
        }
        document.select(edges.stream()
                .flatMap(other -> other.condition().stream())
                .map(marking -> marking.path())
                .distinct()
                .toList());
        picked.set(List.copyOf(edges));
    }

    /** Whether anything was picked or selected. */
    boolean deselect() {
        boolean any = !picked().isEmpty() || !document.selection().isEmpty();
        document.select();
        picked.set(List.of());
        return any;
    }

    /** Makes one undoable step, and says whether the text changed. */
    public boolean edit(String label, Consumer<Editor> change) {
        if (!current && document.yaml().isWellFormed()) {
            notice.set("The drawing is still being laid out. Try again in a moment.");
            return false;
        }
        Editor editor = new Editor(plan(), document.yaml());
        boolean changed = document.edit(label, yaml -> {
            change.accept(editor);
            return editor.yaml();
        });
        if (changed) {
            editor.selection().ifPresent(document::select);
            notice.set(editor.notice());
        }
        return changed;
    }

    /** The plan as an edit would leave it; empty if that is too slow to follow the mouse. */
    Optional<Plan> draft(Consumer<Editor> change) {
        if (!current || !isLight(sketch())) {
            return Optional.empty();
        }
        try {
            Editor editor = new Editor(plan(), document.yaml());
            change.accept(editor);
            notice.set(editor.notice());
            return Optional.of(Plan.of(SketchReader.read(editor.yaml(), document.revision())));
        } catch (IllegalStateException e) {
            return Optional.empty();
        }
    }

    Snap snap(Pointer pointer, List<Vertex> pending) {
        return snaps(pointer)
                ? snapper.snap(pointer.at(), camera(), pending)
                : Snap.plain(Snapper.onGrid(pointer.at(), step(pointer)));
    }

    boolean snaps(Pointer pointer) {
        return snapping.get() && !pointer.free();
    }

    /** To which a length that is dragged out is rounded. */
    double step(Pointer pointer) {
        return snaps(pointer) ? camera().step() : Snapper.fineStep(camera());
    }

    /** A length to six digits, with its unit. */
    String format(double length) {
        return sketch().units().format(sketch().units().toMetres(length));
    }

    /** Two lengths with a separator between them, and their unit. */
    String format(double first, String separator, double second) {
        return sketch().units().number(sketch().units().toMetres(first)) + separator + format(second);
    }
}
