package eigentone.gui.tool;

import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Editor;
import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Reshaping;
import eigentone.gui.sketch.Silhouette;
import eigentone.gui.sketch.Transform;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A drag that changes the model. */
sealed interface Drag {
    /**
     * Where a drag stands.
     *
     * @param figures as they would become
     */
    record State(String label, Consumer<Editor> change, List<Figure> figures, Snap snap, String caption) {
        void showOutlines(Overlay overlay) {
            figures.forEach(
                    figure -> overlay.ghost(new Silhouette(figure.shape().curves())));
        }
    }

    State to(Pointer pointer);

    /** Of one handle. */
    record OfHandle(Board board, Hit.Handle handle) implements Drag {
        @Override
        public State to(Pointer pointer) {
            Snap snap = board.snap(pointer, List.of());
            Figure figure = handle.part().figure().orElseThrow().dragged(handle.index(), snap.at());
            String caption = board.format(snap.point().x(), ", ", snap.point().y());
            if (figure instanceof Figure.Rectangle rectangle) {
                Point size =
                        rectangle.opposite().point().minus(rectangle.corner().point());
                caption = board.format(Math.abs(size.x()), " × ", Math.abs(size.y()));
            } else if (figure instanceof Figure.Circle circle && handle.index() > 0) {
                caption = "r = " + board.format(circle.radius().value());
            }
            return new State(
                    "Reshape",
                    editor -> Reshaping.reshape(editor, handle.part(), figure),
                    List.of(figure),
                    snap,
                    caption);
        }
    }

    /**
     * Of the whole selection, by whole steps of the grid, unless its vertex nearest to the grip meets another part. The
     * shift is always a plain number, which every expression takes on as a term.
     */
    final class OfSelection implements Drag {
        private final Board board;
        private final Point grip;
        private final List<Part> parts;
        private final List<Marker> markers;
        private final Snapper snapper;
        private final Point anchor;

        OfSelection(Board board, Point grip) {
            this.board = board;
            this.grip = grip;
            parts = board.selectedFigures();
            markers = board.selectedMarkers();
            snapper = new Snapper(board.plan(), parts);
            anchor = Stream.concat(
                            parts.stream().flatMap(OfSelection::anchors),
                            markers.stream().map(marker -> marker.at().point()))
                    .min(Comparator.comparingDouble(grip::distance))
                    .orElse(grip);
        }

        private static Stream<Point> anchors(Part part) {
            List<Vertex> written = part.figure().orElseThrow().anchors();
            return written.isEmpty()
                    ? part.silhouette().loops().stream().flatMap(List::stream).map(curve -> curve.point(0))
                    : written.stream().map(Vertex::point);
        }

        @Override
        public State to(Pointer pointer) {
            Point pull = pointer.at().minus(grip);
            Vertex shift = Snapper.onGrid(pull, board.step(pointer));
            Optional<Snap> found = board.snaps(pointer)
                    ? Optional.of(snapper.snap(anchor.plus(pull), board.camera(), List.of()))
                    : Optional.empty();
            if (found.isPresent()) {
                Snap snap = found.get();
                Vertex exact = Vertex.of(snap.point()).minus(Vertex.of(anchor));
                boolean whole = snap.onGeometry() || parts.isEmpty();
                shift = new Vertex(
                        whole || !snap.plumb().isEmpty() ? exact.x() : shift.x(),
                        whole || !snap.level().isEmpty() ? exact.y() : shift.y());
            }
            if (pointer.shift()) {
                boolean across = Math.abs(pull.x()) > Math.abs(pull.y());
                shift = new Vertex(across ? shift.x() : Coordinate.ZERO, across ? Coordinate.ZERO : shift.y());
            }
            Transform move = Transform.shift(shift);
            Vertex reached = Vertex.of(anchor.plus(shift.point()));
            return new State(
                    "Move",
                    editor -> Reshaping.transform(editor, parts, markers, move),
                    parts.stream()
                            .map(part -> part.figure().orElseThrow().transformed(move))
                            .toList(),
                    found.filter(snap -> !pointer.shift())
                            .map(snap -> new Snap(reached, snap.onGeometry(), snap.level(), snap.plumb()))
                            .orElse(Snap.plain(reached)),
                    "@ " + board.format(shift.x().value(), ", ", shift.y().value()));
        }
    }
}
