package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.fem.model.Region;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A model in the mesher's terms: regions are the first layers, tubes the holes after them, and {@link Marks} the marks.
 * Boundaries and tubes are checked against its borders, whether shapes or a mesh file gave them.
 */
abstract sealed class Geometry permits PaintedGeometry, ImportedGeometry {
    private final Model model;
    private final Marks marks;

    Geometry(Model model) {
        this.model = model;
        marks = new Marks(model);
    }

    abstract List<Border> borders();

    /** Where borders end. */
    abstract Point node(int node);

    /** What shows of a region. */
    abstract double area(int region);

    /** The distance below which two points are the same. */
    abstract double tolerance();

    Model model() {
        return model;
    }

    Marks marks() {
        return marks;
    }

    int tubeLayer(int tube) {
        return model.regions().size() + tube;
    }

    /** The indices of the regions that have a material and are not painted over. */
    int[] visibleRegions() {
        return IntStream.range(0, model.regions().size())
                .filter(i -> area(i) > 0)
                .toArray();
    }

    Material material(int visibleRegion) {
        return Objects.requireNonNull(model.regions().get(visibleRegion).material());
    }

    static boolean isOuter(Border border) {
        return border.left() == Border.VOID || border.right() == Border.VOID;
    }

    /** The region beside an outer border. */
    static int inside(Border border) {
        return border.left() == Border.VOID ? border.right() : border.left();
    }

    /** A point as the author would write it. */
    String show(Point point) {
        double x = Math.abs(point.x()) < tolerance() ? 0 : point.x();
        double y = Math.abs(point.y()) < tolerance() ? 0 : point.y();
        return "(" + model.units().number(x) + ", " + model.units().number(y) + ")";
    }

    /** Why a wall may have vanished. */
    String thinnestWall() {
        return "if it is meant as a wall, make it thicker than "
                + Text.rounded(model.units().fromMetres(tolerance()), 2) + " "
                + model.units().symbol()
                + ", below which two outlines merge";
    }

    static String describe(Region region) {
        return "region '" + region.name() + "'";
    }

    static String describe(Boundary boundary) {
        return "boundary '" + boundary.name() + "'";
    }
}
