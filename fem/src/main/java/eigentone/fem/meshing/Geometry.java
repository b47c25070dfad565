package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Place;
import eigentone.fem.model.Region;
import eigentone.fem.model.Tube;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.GeometryFault;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A model in the mesher's terms, and the way back. Regions are the first layers and tubes the holes after them; the
 * segments of boundaries are the marks.
 */
final class Geometry {
    private final Model model;
    /** For each mark, the index of its boundary. */
    private final List<Integer> marked = new ArrayList<>();

    private final Layout layout;

    /** Paints the model, or throws the faults of its shapes. */
    Geometry(Model model) {
        this.model = model;
        List<Layer> layers = new ArrayList<>();
        for (Region region : model.regions()) {
            layers.add(new Layer(
                    Objects.requireNonNull(region.shape()),
                    region.material() == null,
                    region.size().orElse(Double.POSITIVE_INFINITY)));
        }
        for (Tube tube : model.tubes()) {
            layers.add(new Layer(tube.shape(), true, Double.POSITIVE_INFINITY));
        }
        List<Segment> marks = new ArrayList<>();
        for (int i = 0; i < model.boundaries().size(); i++) {
            if (model.boundaries().get(i).place() instanceof Place.OnSegment place) {
                marks.add(place.segment());
                marked.add(i);
            }
        }
        try {
            layout = Layout.of(new Painting(layers, marks));
        } catch (GeometryException e) {
            throw explain(e);
        }
    }

    Model model() {
        return model;
    }

    Layout layout() {
        return layout;
    }

    /** The same layout with further marks after those of the boundaries. */
    Layout layoutWith(List<Segment> furtherMarks) {
        if (furtherMarks.isEmpty()) {
            return layout;
        }
        List<Segment> marks = new ArrayList<>(layout.painting().marks());
        marks.addAll(furtherMarks);
        return Layout.of(new Painting(layout.painting().layers(), marks));
    }

    int tubeLayer(int tube) {
        return model.regions().size() + tube;
    }

    /** The mark of a boundary on a segment. */
    int mark(int boundary) {
        return marked.indexOf(boundary);
    }

    /** The indices of the regions that have a material and are not painted over. */
    int[] visibleRegions() {
        return IntStream.range(0, model.regions().size())
                .filter(i -> layout.area(i) > 0)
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
        double x = Math.abs(point.x()) < layout.tolerance() ? 0 : point.x();
        double y = Math.abs(point.y()) < layout.tolerance() ? 0 : point.y();
        return "(" + model.units().number(x) + ", " + model.units().number(y) + ")";
    }

    /** Why a wall may have vanished. */
    String thinnestWall() {
        return "if it is meant as a wall, make it thicker than "
                + Text.rounded(model.units().fromMetres(layout.tolerance()), 2) + " "
                + model.units().symbol()
                + ", below which two outlines merge";
    }

    static String describe(Region region) {
        return "region '" + region.name() + "'";
    }

    static String describe(Boundary boundary) {
        return "boundary '" + boundary.name() + "'";
    }

    /** The mesher's faults, at the parts of the model that they concern. */
    ModelException explain(GeometryException e) {
        return new ModelException(e.faults().stream().map(this::explain).toList());
    }

    private Fault explain(GeometryFault fault) {
        String cause = fault.cause(model.units().toMetres(1));
        int layer = fault.layer();
        if (fault.mark() != GeometryFault.NONE && fault.mark() < marked.size()) {
            int index = marked.get(fault.mark());
            return model.fault(
                    "boundaries." + index, "in " + describe(model.boundaries().get(index)) + ", " + cause, "move it");
        } else if (layer == GeometryFault.NONE) {
            return model.fault("regions", cause, "check the coordinates there");
        } else if (layer >= model.regions().size()) {
            return model.fault("tubes." + (layer - model.regions().size()), cause, "check the tube's shape");
        }
        return model.fault(
                "regions." + layer,
                "in " + describe(model.regions().get(layer)) + ", " + cause,
                "check its coordinates and the order of the regions");
    }
}
