package eigentone.gui.tool;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Marking;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * All that lies under the pointer.
 *
 * @param handle of a selected part
 * @param edge one that can take a condition
 * @param stray a marking that acts on no edge, and can be reached in no other way
 */
public record Hit(
        Optional<Handle> handle,
        Optional<Marker> marker,
        Optional<Edge> edge,
        Optional<Marking> stray,
        Optional<Part> part) {
    /** One of the points by which a part is reshaped. */
    public record Handle(Part part, int index) {}

    /** With more parts selected, their handles would hide them. */
    public static final int MOST_WITH_HANDLES = 4;

    /** In pixels, as a load's arrow is drawn. */
    private static final double ARROW = 40;

    static final Hit NOTHING =
            new Hit(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    private static final double HANDLE_REACH = 7;
    private static final double EDGE_REACH = 5;

    static Hit at(Board board, Point p) {
        double reach = board.camera().span(EDGE_REACH);
        Optional<Edge> edge = board.plan().outerEdgeNear(p, reach);
        Optional<Part> part = board.sketch()
                .partAt(p)
                .or(() -> edge.map(Edge::inside))
                .or(() -> board.sketch().parts().stream()
                        .filter(other -> other.silhouette().passesNear(p, reach))
                        .reduce((earlier, later) -> later));
        Optional<Marking> stray = board.sketch().markings().stream()
                .filter(marking -> marking.line()
                        .filter(line -> line.passesWithin(reach, p))
                        .isPresent())
                .filter(marking -> board.plan().edgesOf(marking).isEmpty())
                .findFirst();
        return new Hit(handle(board, p), marker(board, p), edge, stray, part);
    }

    private static Optional<Handle> handle(Board board, Point p) {
        List<Part> parts = board.selectedFigures();
        Optional<Handle> nearest = Optional.empty();
        double least = board.camera().span(HANDLE_REACH);
        for (Part part : board.document().selection().size() <= MOST_WITH_HANDLES ? parts : List.<Part>of()) {
            List<Vertex> handles = part.figure().orElseThrow().handles();
            for (int i = 0; i < handles.size(); i++) {
                Point at = handles.get(i).point();
                if (at.distance(p) < least) {
                    least = at.distance(p);
                    nearest = Optional.of(new Handle(part, i));
                }
            }
        }
        return nearest;
    }

    private static Optional<Marker> marker(Board board, Point p) {
        Camera camera = board.camera();
        return board.sketch().markers().stream()
                .filter(marker -> {
                    Line body = bodyOf(marker, board.plan().placeOf(marker), camera);
                    double distance = body.from().equals(body.to()) ? body.to().distance(p) : body.distance(p);
                    return distance <= camera.span(HANDLE_REACH + 1);
                })
                .reduce((earlier, later) -> later);
    }

    /** A load's arrow from tail to tip; a single point for the other markers. */
    public static Line bodyOf(Marker marker, Point place, Camera camera) {
        Point arrow = marker.direction().times(camera.span(ARROW));
        if (marker.kind() == Marker.Kind.GROUND) {
            Point middle = place.plus(new Point(-camera.span(11) - Math.abs(arrow.x()) / 2, Math.abs(arrow.y()) / 2));
            return new Line(middle.minus(arrow.times(0.5)), middle.plus(arrow.times(0.5)));
        }
        return new Line(marker.kind() == Marker.Kind.FORCE ? place.minus(arrow) : place, place);
    }
}
