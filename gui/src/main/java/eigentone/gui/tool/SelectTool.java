package eigentone.gui.tool;

import eigentone.fem.model.Medium;
import eigentone.gui.document.Problem;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Marking;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Reshaping;
import eigentone.gui.sketch.Sketch;
import eigentone.gui.sketch.Transform;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Selects, moves and reshapes, and picks edges for a condition. */
final class SelectTool implements Tool {
    private final Board board;
    private Hit hit = Hit.NOTHING;
    private Optional<Pointer> pressed = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Optional<Drag.State> state = Optional.empty();
    private Optional<Plan> draft = Optional.empty();
    private Optional<Box> band = Optional.empty();

    SelectTool(Board board) {
        this.board = board;
    }

    /** Until the model has both media and a support, the hint names the next step. */
    @Override
    public String hint() {
        Sketch sketch = board.sketch();
        if (drag.isPresent()) {
            return "Shift keeps the move straight; Alt turns snapping off; Esc puts it back.";
        } else if (!board.picked().isEmpty()) {
            return ConditionTool.hintFor(board);
        } else if (board.document().problems().stream().anyMatch(Problem::isError)) {
            return "The model has a fault. Problems, below, says what it is and how to mend it.";
        } else if (sketch.parts().isEmpty()) {
            return "Choose a shape on the left, and draw it here.";
        } else if (sketch.parts().size() == 1
                && sketch.parts().get(0).is(Medium.SOLID)
                && sketch.markings().isEmpty()
                && !sketch.imported()) {
            return "Draw a second shape inside to fill it with water, or click an edge to clamp it.";
        } else if (sketch.markings().isEmpty()) {
            return "Click an outer edge to give it a condition, or press F5 to solve.";
        }
        return board.selectedFigures().isEmpty()
                ? "Click a part or an edge, or drag a box round parts. Scroll zooms; the right button pans."
                : "Drag the part or its handles. Shift-click selects more.";
    }

    @Override
    public String prompt() {
        return board.selectedFigures().isEmpty() && board.selectedMarkers().isEmpty() ? "" : "Move by dx, dy";
    }

    @Override
    public Cursor cursor() {
        if (drag.isPresent() || hit.handle().isPresent()) {
            return Cursor.MOVE;
        }
        return hit.marker().isPresent() || hit.edge().isPresent() ? Cursor.HAND : Cursor.ARROW;
    }

    @Override
    public void move(Pointer pointer) {
        hit = Hit.at(board, pointer.at());
    }

    @Override
    public void leave() {
        hit = pressed.isPresent() ? hit : Hit.NOTHING;
    }

    @Override
    public void press(Pointer pointer) {
        move(pointer);
        pressed = Optional.of(pointer);
    }

    @Override
    public void drag(Pointer pointer) {
        if (pressed.isEmpty()) {
            return;
        }
        if (drag.isEmpty() && band.isEmpty()) {
            drag = begin(pressed.get());
        }
        state = drag.map(active -> active.to(pointer));
        draft = state.flatMap(now -> board.draft(now.change()));
        band = drag.isPresent()
                ? Optional.empty()
                : Optional.of(Box.of(pressed.get().at(), pointer.at()));
    }

    /** With Shift, a drag that starts on a part which is not selected makes a rubber band all the same. */
    private Optional<Drag> begin(Pointer start) {
        if (hit.handle().isPresent() && hit.marker().isEmpty()) {
            return Optional.of(new Drag.OfHandle(board, hit.handle().get()));
        }
        Optional<String> path = hit.marker()
                .map(Marker::path)
                .or(() -> hit.part().filter(part -> part.figure().isPresent()).map(Part::path));
        if (path.isEmpty() || (start.shift() && !board.document().selection().contains(path.get()))) {
            return Optional.empty();
        } else if (!board.document().selection().contains(path.get())) {
            board.document().select(path.get());
        }
        return Optional.of(new Drag.OfSelection(board, start.at()));
    }

    @Override
    public void release(Pointer pointer, boolean dragged) {
        Optional<Drag.State> last = state;
        Optional<Box> box = band;
        boolean clicked = pressed.isPresent() && !dragged;
        reset();
        last.ifPresent(now -> board.edit(now.label(), now.change()));
        box.ifPresent(area -> selectWithin(area, pointer.shift()));
        if (clicked) {
            click(pointer);
        }
        move(pointer);
    }

    /**
     * A second click on an edge goes on to its load, and then to its part, which a thin wall offers no other way to.
     */
    private void click(Pointer pointer) {
        Optional<String> path =
                hit.marker().map(Marker::path).or(() -> hit.stray().map(Marking::path));
        boolean addingParts = pointer.shift() && !board.selectedParts().isEmpty();
        if (path.isEmpty() && hit.edge().isPresent() && !addingParts) {
            List<String> loads =
                    hit.edge().get().loads().stream().map(Marking::path).toList();
            boolean onLoad = loads.stream().anyMatch(board.document().selection()::contains);
            if (!onLoad
                    && (pointer.shift() || !board.picked().contains(hit.edge().get()))) {
                board.pick(hit.edge().get(), pointer.shift());
                return;
            }
            path = onLoad ? Optional.empty() : loads.stream().findFirst();
        }
        path = path.or(() -> hit.part().map(Part::path));
        List<String> selection =
                new ArrayList<>(pointer.shift() ? board.document().selection() : List.of());
        if (path.isPresent() && !selection.remove(path.get())) {
            selection.add(path.get());
        }
        board.deselect();
        board.document().select(selection);
    }

    private void selectWithin(Box box, boolean adding) {
        Set<String> paths = new LinkedHashSet<>(adding ? board.document().selection() : List.of());
        board.sketch().parts().stream()
                .filter(part -> !part.silhouette().isEmpty()
                        && box.contains(part.silhouette().bounds()))
                .forEach(part -> paths.add(part.path()));
        for (Marker marker : board.sketch().markers()) {
            Point at = board.plan().placeOf(marker);
            if (box.contains(Box.of(at, at))) {
                paths.add(marker.path());
            }
        }
        board.deselect();
        board.document().select(List.copyOf(paths));
    }

    @Override
    public void type(Typed entry) {
        Transform move = Transform.shift(entry.pair());
        board.edit(
                "Move", editor -> Reshaping.transform(editor, board.selectedFigures(), board.selectedMarkers(), move));
    }

    @Override
    public boolean cancel() {
        boolean dragging = pressed.isPresent();
        reset();
        hit = Hit.NOTHING;
        return dragging;
    }

    private void reset() {
        pressed = Optional.empty();
        drag = Optional.empty();
        state = Optional.empty();
        draft = Optional.empty();
        band = Optional.empty();
    }

    @Override
    public Optional<Plan> draft() {
        return draft;
    }

    @Override
    public void show(Overlay overlay) {
        if (state.isPresent()) {
            if (draft.isEmpty()) {
                state.get().showOutlines(overlay);
            }
            overlay.snap(state.get().snap());
            overlay.caption(state.get().snap().point(), state.get().caption());
        } else if (band.isPresent()) {
            overlay.band(band.get());
        } else if (hit.marker().isEmpty() && hit.edge().isPresent()) {
            overlay.hover(board.plan().companions(hit.edge().get()));
        } else if (hit.marker().isEmpty()) {
            hit.part().ifPresent(part -> overlay.hover(part.silhouette()));
        }
    }
}
