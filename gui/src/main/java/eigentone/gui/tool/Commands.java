package eigentone.gui.tool;

import eigentone.gui.sketch.EdgeEdits;
import eigentone.gui.sketch.EdgeType;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.PartEdits;
import eigentone.gui.sketch.Polygon;
import eigentone.gui.sketch.Reshaping;
import eigentone.gui.sketch.Transform;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be done to the selection in one stroke. */
public final class Commands {
    /** An entry of the context menu. */
    public record Offer(String text, Runnable job) {}

    /** In pixels. */
    private static final double REACH = 7;

    private final Board board;

    public Commands(Board board) {
        this.board = board;
    }

    public void selectAll() {
        board.document().select(board.sketch().parts().stream().map(Part::path).toList());
    }

    public boolean canDelete() {
        return board.document().selection().stream().anyMatch(PartEdits::isDeletable);
    }

    /** Of picked edges, only their condition goes. */
    public void delete() {
        if (board.picked().isEmpty()) {
            board.edit(
                    "Delete",
                    editor -> PartEdits.delete(editor, board.document().selection()));
        } else {
            board.edit("Remove condition", editor -> EdgeEdits.clear(editor, board.picked()));
        }
    }

    /** The copies lie two steps of the grid to the right and down, so that they show. */
    public void duplicate() {
        Transform aside =
                Transform.shift(Vertex.of(new Point(2, -2).times(board.camera().step())));
        board.edit("Duplicate", editor -> PartEdits.copy(editor, board.selectedFigures(), List.of(aside)));
    }

    public boolean canReorder(int step) {
        return PartEdits.canReorder(board.sketch(), board.selectedParts(), step);
    }

    /** One place later (+1) or earlier (−1) in the painting order. */
    public void reorder(int step) {
        board.edit(step > 0 ? "Raise" : "Lower", editor -> PartEdits.reorder(editor, board.selectedParts(), step));
    }

    /** Moves the selection by so many steps of the grid, and says whether there is one. */
    public boolean nudge(double right, double up) {
        Transform move = Transform.shift(
                Vertex.of(new Point(right, up).times(board.camera().step())));
        return board.edit(
                "Move", editor -> Reshaping.transform(editor, board.selectedFigures(), board.selectedMarkers(), move));
    }

    /** Gives the picked edges a condition. */
    public void assign(EdgeType type) {
        if (!board.edit(type.title() + " edge", editor -> EdgeEdits.assign(editor, board.picked(), type))) {
            board.deselect();
        }
    }

    /** Selects the part at a point, unless it is selected, and offers what can be done to a polygon just there. */
    public List<Offer> offersAt(Point p) {
        double reach = board.camera().span(REACH);
        Optional<Part> touched = board.selectedFigures().stream()
                .filter(part -> part.silhouette().passesNear(p, reach))
                .findFirst()
                .or(Hit.at(board, p)::part);
        if (touched.isPresent() && !board.selectedParts().contains(touched.get())) {
            board.deselect();
            board.document().select(touched.get().path());
        }
        List<Offer> offers = new ArrayList<>();
        if (touched.flatMap(Part::figure).orElse(null) instanceof Polygon polygon) {
            Part part = touched.orElseThrow();
            Optional<Hit.Handle> handle =
                    Hit.at(board, p).handle().filter(found -> found.part().equals(part));
            int side = polygon.sideNear(p);
            if (handle.isPresent()
                    && !polygon.entries().get(handle.get().index()).via()) {
                offer(
                        offers,
                        "Remove this corner",
                        part,
                        polygon.without(handle.get().index()));
            } else if (part.silhouette().passesNear(p, reach)) {
                offer(offers, "Add a corner here", part, polygon.split(side, p));
                offer(
                        offers,
                        polygon.isArc(side) ? "Make this side straight" : "Bend this side into an arc",
                        part,
                        polygon.toggled(side));
            }
        }
        return offers;
    }

    private void offer(List<Offer> offers, String text, Part part, Polygon changed) {
        if (changed.entries().size() >= 3) {
            offers.add(new Offer(
                    text, () -> board.edit("Reshape", editor -> Reshaping.reshape(editor, part, changed))));
        }
    }
}
