package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What remains visible of a painting: borders on true curves, and the nodes where they meet. Immutable. */
public final class Layout {
    /** A shape must be this many tolerances thick on average. */
    private static final double THINNEST = 10;

    /** A gap of fewer tolerances than this has wider tolerances tried, up to 4⁵ times the first. */
    private static final double NEAR_MISS = 10;

    private static final double WIDENING = 4;
    private static final int WIDENINGS = 5;

    private final Painting painting;
    private final double tolerance;
    private final List<Point> nodes;
    private final List<Border> borders;
    private final BoxIndex index;
    private final Box bounds;
    private final double[] areas;

    private Layout(Painting painting, double tolerance, List<Point> nodes, List<Border> borders) {
        this.painting = painting;
        this.tolerance = tolerance;
        this.nodes = List.copyOf(nodes);
        this.borders = List.copyOf(borders);
        List<Box> boxes = new ArrayList<>();
        Box all = borders.get(0).curve().bounds();
        for (Border border : borders) {
            boxes.add(border.curve().bounds());
            all = all.union(border.curve().bounds());
        }
        index = new BoxIndex(boxes);
        bounds = all;
        areas = areas(painting.layers().size(), nodes, borders);
    }

    /**
     * Paints the layers over each other.
     *
     * @throws GeometryException with one fault for each faulty shape, or if nothing is left to mesh
     */
    public static Layout of(Painting painting) {
        List<Outline> outlines = outlines(painting);
        Box painted = null;
        for (int layer = 0; layer < outlines.size(); layer++) {
            if (!painting.layers().get(layer).hole()) {
                Box box = outlines.get(layer).bounds();
                painted = painted == null ? box : painted.union(box);
            }
        }
        if (painted == null) {
            throw nothingLeft(outlines);
        }
        double tolerance = Tolerance.of(painted);
        List<GeometryFault> faults = unresolvable(outlines, tolerance);
        if (!faults.isEmpty()) {
            throw new GeometryException(faults);
        }
        Layout best = paint(painting, outlines, tolerance);
        for (int i = 0; i < WIDENINGS && best.separation() < NEAR_MISS; i++) {
            tolerance *= WIDENING;
            if (unresolvable(outlines, tolerance).isEmpty()) {
                Layout wider = paint(painting, outlines, tolerance);
                best = wider.separation() > best.separation() ? wider : best;
            }
        }
        return best;
    }

    private static Layout paint(Painting painting, List<Outline> outlines, double tolerance) {
        Painter painter = new Painter(painting, outlines, tolerance);
        if (painter.borders().isEmpty()) {
            throw nothingLeft(outlines);
        }
        return new Layout(painting, tolerance, painter.nodes(), painter.borders());
    }

    /**
     * The narrowest gap at a node, in tolerances, up to {@link #NEAR_MISS}. Merging moves points by up to the
     * tolerance, which is harmless only if what stays apart is much farther.
     */
    private double separation() {
        double least = NEAR_MISS;
        for (int node = 0; node < nodes.size(); node++) {
            Point p = nodes.get(node);
            for (int index : bordersNear(p, least * tolerance)) {
                Curve curve = borders.get(index).curve();
                if (borders.get(index).endsAt(node)) {
                    least = Math.min(least, curve.length(0, 1) / tolerance);
                } else if (curve.distanceBound(p) < least * tolerance) {
                    least = Math.min(least, curve.distance(p) / tolerance);
                }
            }
        }
        return least;
    }

    /** The fault of a shape taken alone, if it has one; it names no layer. */
    public static Optional<GeometryFault> check(Shape shape) {
        try {
            Outlines.of(shape, GeometryFault.NONE);
            return Optional.empty();
        } catch (GeometryException e) {
            return Optional.of(e.faults().get(0));
        }
    }

    public Painting painting() {
        return painting;
    }

    /** The bounding box of what is visible. */
    public Box bounds() {
        return bounds;
    }

    /** The area in which a layer shows: 0 for a hole, and for a layer that is painted over. */
    public double area(int layer) {
        return areas[layer];
    }

    public double area() {
        return Arrays.stream(areas).sum();
    }

    /** The distance below which points and curves were merged. */
    public double tolerance() {
        return tolerance;
    }

    public List<Point> nodes() {
        return nodes;
    }

    public List<Border> borders() {
        return borders;
    }

    /** The indices of all borders within a distance of a point, and perhaps of others, ascending. */
    public int[] bordersNear(Point p, double distance) {
        return index.near(p, distance);
    }

    private static List<Outline> outlines(Painting painting) {
        List<Outline> outlines = new ArrayList<>();
        List<GeometryFault> faults = new ArrayList<>();
        for (int layer = 0; layer < painting.layers().size(); layer++) {
            try {
                outlines.add(Outlines.of(painting.layers().get(layer).shape(), layer));
            } catch (GeometryException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new GeometryException(faults);
        }
        return outlines;
    }

    private static List<GeometryFault> unresolvable(List<Outline> outlines, double tolerance) {
        List<GeometryFault> faults = new ArrayList<>();
        for (int layer = 0; layer < outlines.size(); layer++) {
            for (Loop loop : outlines.get(layer).loops()) {
                Box box = loop.bounds();
                if (loop.area() < THINNEST * tolerance * box.extent()) {
                    String problem = "the shape is too small or thin to resolve, for the model's size and position,";
                    faults.add(GeometryFault.ofLayer(layer, problem, box.center()));
                    break;
                } else if (Math.ulp(box.magnitude()) > tolerance) {
                    faults.add(
                            GeometryFault.ofLayer(layer, "the hole is too large for the model's size", box.center()));
                    break;
                }
            }
        }
        return faults;
    }

    private static GeometryException nothingLeft(List<Outline> outlines) {
        if (outlines.isEmpty()) {
            return new GeometryException(
                    GeometryFault.ofLayer(GeometryFault.NONE, "there is nothing to mesh", new Point(0, 0)));
        }
        int last = outlines.size() - 1;
        Point place = outlines.get(last).bounds().center();
        return new GeometryException(GeometryFault.ofLayer(last, "nothing is left to mesh after the hole", place));
    }

    /** Green's theorem, about a node of each layer so that its distance from the origin costs no digits. */
    private static double[] areas(int layers, List<Point> nodes, List<Border> borders) {
        double[] areas = new double[layers];
        Point[] origins = new Point[layers];
        for (Border border : borders) {
            Curve curve = border.curve();
            for (int layer : new int[] {border.left(), border.right()}) {
                if (layer != Border.VOID) {
                    if (origins[layer] == null) {
                        origins[layer] = nodes.get(border.from());
                    }
                    Point from = nodes.get(border.from()).minus(origins[layer]);
                    Point to = nodes.get(border.to()).minus(origins[layer]);
                    areas[layer] += (layer == border.left() ? 1 : -1) * (from.cross(to) / 2 + curve.areaOverChord());
                }
            }
        }
        return areas;
    }
}
