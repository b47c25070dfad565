package eigentone.gui.sketch;

import eigentone.fem.model.LengthUnit;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * All that can be drawn of a model's text, whatever is wrong with the rest. Lengths are in the model's unit.
 *
 * @param imported whether the cells come from a mesh file
 * @param parts the regions in their painting order, then the tubes
 * @param materials the model's own, then the library's others
 */
public record Sketch(
        LengthUnit units,
        boolean axisymmetric,
        boolean imported,
        List<Part> parts,
        List<Marking> markings,
        List<Marker> markers,
        List<Filling> materials) {
    static final Sketch BLANK = new Sketch(LengthUnit.METRE, false, false, List.of(), List.of(), List.of(), List.of());

    /** Of all that is drawn, hidden or not. */
    public Optional<Box> bounds() {
        return boundsOf(parts);
    }

    public static Optional<Box> boundsOf(List<Part> parts) {
        return parts.stream()
                .map(Part::silhouette)
                .filter(silhouette -> !silhouette.isEmpty())
                .map(Silhouette::bounds)
                .reduce(Box::union);
    }

    /** The part that shows at a point; it may be a hole. */
    public Optional<Part> partAt(Point p) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).silhouette().contains(p)) {
                return Optional.of(parts.get(i));
            }
        }
        return Optional.empty();
    }

    /** A measure of how long it takes to lay out. */
    public int curveCount() {
        return parts.stream().mapToInt(part -> part.silhouette().curveCount()).sum();
    }

    /** The distance below which two points are the same. */
    double tolerance() {
        return bounds().map(box -> Math.max(1e-8 * box.extent(), 1e-11 * box.magnitude()))
                .orElse(0.0);
    }

    /** A point written with the expressions of the shapes that pass through it, so that it stays on them. */
    public Vertex vertexAt(Point p, List<Part> through) {
        double tolerance = tolerance();
        List<Vertex> anchors = through.stream()
                .flatMap(part -> part.figure().stream())
                .flatMap(figure -> figure.anchors().stream())
                .toList();
        Vertex plain =
                Vertex.of(new Point(Math.abs(p.x()) < tolerance ? 0 : p.x(), Math.abs(p.y()) < tolerance ? 0 : p.y()));
        return anchors.stream()
                .filter(anchor -> anchor.point().distance(p) <= tolerance)
                .findFirst()
                .orElseGet(() -> new Vertex(
                        like(plain.x(), anchors.stream().map(Vertex::x).toList(), tolerance),
                        like(plain.y(), anchors.stream().map(Vertex::y).toList(), tolerance)));
    }

    private static Coordinate like(Coordinate plain, List<Coordinate> written, double tolerance) {
        return written.stream()
                .filter(other -> Math.abs(other.value() - plain.value()) <= tolerance)
                .findFirst()
                .orElse(plain);
    }

    Sketch withParts(List<Part> others) {
        return new Sketch(units, axisymmetric, imported, others, markings, markers, materials);
    }
}
