package eigentone.fem.meshing;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Place;
import eigentone.fem.model.Region;
import eigentone.fem.model.Tube;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.GeometryFault;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The geometry of a model's shapes, each painted over the earlier ones. */
final class PaintedGeometry extends Geometry {
    private final Layout layout;

    /** Paints the model, or throws the faults of its shapes. */
    PaintedGeometry(Model model) {
        super(model);
        List<Layer> layers = new ArrayList<>();
        for (Region region : model.regions()) {
            layers.add(new Layer(
                    require(region.shape(), "regions." + layers.size()),
                    region.material() == null,
                    region.size().orElse(Double.POSITIVE_INFINITY)));
        }
        for (Tube tube : model.tubes()) {
            layers.add(new Layer(
                    require(
                            tube.shape(),
                            "tubes." + (layers.size() - model.regions().size())),
                    true,
                    Double.POSITIVE_INFINITY));
        }
        List<Segment> marks = new ArrayList<>();
        for (Marks.Mark mark : marks().all()) {
            if (!(mark.place() instanceof Place.OnSegment place)) {
                throw needsFile(mark.path());
            }
            marks.add(place.segment());
        }
        try {
            layout = Layout.of(new Painting(layers, marks));
        } catch (GeometryException e) {
            throw explain(e);
        }
    }

    private Shape require(@Nullable Shape shape, String path) {
        if (shape == null) {
            throw needsFile(path);
        }
        return shape;
    }

    private ModelException needsFile(String path) {
        return new ModelException(model().fault(path, "only a mesh file has groups and cells", "add mesh.file"));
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

    @Override
    List<Border> borders() {
        return layout.borders();
    }

    @Override
    Point node(int node) {
        return layout.nodes().get(node);
    }

    @Override
    double area(int region) {
        return layout.area(region);
    }

    @Override
    double tolerance() {
        return layout.tolerance();
    }

    /** The mesher's faults, at the parts of the model that they concern. */
    ModelException explain(GeometryException e) {
        return new ModelException(e.faults().stream().map(this::explain).toList());
    }

    private Fault explain(GeometryFault fault) {
        Model model = model();
        String cause = fault.cause(model.units().toMetres(1));
        int layer = fault.layer();
        if (fault.mark() != GeometryFault.NONE && fault.mark() < marks().all().size()) {
            Marks.Mark mark = marks().all().get(fault.mark());
            return model.fault(mark.path(), "in " + mark.user() + ", " + cause, "move it");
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
