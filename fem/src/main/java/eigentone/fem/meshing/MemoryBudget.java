package eigentone.fem.meshing;

import eigentone.fem.model.Fault;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.text.Text;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;

/** Refuses a mesh that would not fit in memory before it is built, and finds a size that would. */
final class MemoryBudget {
    /** Of the equilateral triangle with edges of length 1. */
    static final double UNIT_AREA = Math.sqrt(3) / 4;

    /** The mesher's peak, and that of a picture of its mesh. */
    private static final double MESH_BYTES_PER_TRIANGLE = 300;
    /** A suggested mesh takes this share of the memory at most. */
    private static final double COMFORT = 0.8;

    private static final int SUGGESTION_TRIALS = 8;

    /** What the mesh is for. */
    enum Use {
        VIEWING,
        SOLVING
    }

    private final PaintedGeometry geometry;
    private final Model model;
    private final Waves waves;
    private final Use use;
    private final double available;

    MemoryBudget(PaintedGeometry geometry, Waves waves, Use use, long availableBytes) {
        this.geometry = geometry;
        this.model = geometry.model();
        this.waves = waves;
        this.use = use;
        this.available = (double) availableBytes;
    }

    /** Refuses a mesh from a file if its modes cannot be found in the memory at hand. */
    static void requireSolvable(MeshedModel meshed, Waves waves, long available) {
        Mesh mesh = meshed.mesh();
        Footprint footprint = new Footprint(meshed.model());
        double unknowns = footprint.unknowns(meshed);
        double modes =
                Math.min(unknowns, waves.wantedModes(Math.sqrt(mesh.area() / (UNIT_AREA * mesh.triangleCount()))));
        double needed = unknowns * footprint.bytes(meshed, modes);
        if (needed > available) {
            throw new ModelException(meshed.model()
                    .fault(
                            "mesh.file",
                            "its " + Text.grouped(mesh.triangleCount()) + " triangles need about "
                                    + bytes(needed) + " of memory, but only "
                                    + bytes((double) available) + " is available",
                            (Footprint.isMostlyModes(modes) ? "ask for fewer modes, or " : "")
                                    + "use a coarser mesh, and let mesh.accuracy refine it where that is needed"));
        }
    }

    /** Where the mesher must give up, should the estimate have been too low. */
    long maxTriangles() {
        return (long) (available / MESH_BYTES_PER_TRIANGLE);
    }

    /** The fault for a mesh that passed {@link #require(double)} and still outgrew the memory. */
    Fault outgrown() {
        return model.fault(
                "mesh.size",
                "the mesh outgrew the " + bytes(available) + " of memory available",
                "raise mesh.size, and widen very thin walls and gaps");
    }

    double bytesFor(MeshSettings.Grid grid) {
        Layout layout = geometry.layout();
        return bytesFor(
                2.0 * grid.columns() * grid.rows(), layout, layout.bounds().width() / grid.columns());
    }

    double bytesFor(double size) {
        return bytesFor(Mesher.estimateTriangles(geometry.layout(), size), geometry.layout(), size);
    }

    void require(MeshSettings.Grid grid) {
        double triangles = 2.0 * grid.columns() * grid.rows();
        double size = geometry.layout().bounds().width() / grid.columns();
        if (bytesFor(triangles, geometry.layout(), size) <= available) {
            return;
        }
        int columns = grid.columns();
        int rows = grid.rows();
        while (Math.max(columns, rows) > 1
                && bytesFor(2.0 * columns * rows, geometry.layout(), size) > COMFORT * available) {
            columns = Math.max(1, (int) (0.9 * columns));
            rows = Math.max(1, (int) (0.9 * rows));
        }
        throw refusal("mesh.grid", "this grid", triangles, size, "grid: [" + columns + ", " + rows + "] would fit");
    }

    void require(double size) {
        Layout layout = geometry.layout();
        double triangles = Mesher.estimateTriangles(layout, size);
        if (bytesFor(triangles, layout, size) <= available) {
            return;
        }
        int worst = geometry.visibleRegions()[0];
        for (int region : geometry.visibleRegions()) {
            worst = plainTriangles(layout, region, size) > plainTriangles(layout, worst, size) ? region : worst;
        }
        boolean own = model.regions().get(worst).size().isPresent();
        double culprit = sizeIn(layout, worst, size);
        String length = model.units().format(culprit);
        String subject = own
                ? "the size " + length + " of "
                        + Geometry.describe(model.regions().get(worst))
                : model.mesh().size().isPresent()
                        ? "a size of " + length
                        : "the size chosen for the modes asked, " + length + ",";
        String path = own ? "regions." + worst + ".size" : "mesh.size";
        throw refusal(path, subject, triangles, size, suggestion(worst, own, size));
    }

    /** Raises the culprit's size until the estimate fits; the graded bands make that more than a rule of three. */
    private String suggestion(int region, boolean own, double size) {
        Layout layout = geometry.layout();
        double trial = sizeIn(layout, region, size);
        double fewest = plainTriangles(layout, region, size);
        while (bytesFor(fewest, layout, own ? size : trial) > COMFORT * available && fewest > 1) {
            trial *= 1.1;
            fewest /= 1.21;
        }
        for (int i = 0; i < SUGGESTION_TRIALS; i++, trial *= 1.4) {
            Layout changed = own ? withSize(region, trial) : layout;
            double overall = own ? size : trial;
            if (bytesFor(Mesher.estimateTriangles(changed, overall), changed, overall) <= COMFORT * available) {
                return "size: " + Text.rounded(model.units().fromMetres(1.05 * trial), 2) + " or more would fit";
            }
        }
        return "raise mesh.size and the regions' sizes together, and widen very thin walls and gaps";
    }

    private Layout withSize(int region, double size) {
        Painting painting = geometry.layout().painting();
        List<Layer> layers = new ArrayList<>(painting.layers());
        layers.set(region, new Layer(layers.get(region).shape(), false, size));
        return Layout.of(new Painting(layers, painting.marks()));
    }

    private double bytesFor(double triangles, Layout layout, double size) {
        double mesh = triangles * MESH_BYTES_PER_TRIANGLE;
        if (use == Use.VIEWING) {
            return mesh;
        }
        double unknowns = triangles * unknownsPerTriangle(layout, size);
        double modes = Math.min(unknowns, waves.wantedModes(size));
        Footprint.Extent extent = new Footprint.Extent(triangles, unknowns, compactness(layout));
        return Math.max(mesh, unknowns * new Footprint(model).bytes(extent, modes));
    }

    private static double compactness(Layout layout) {
        double perimeter = 0;
        for (Border border : layout.borders()) {
            perimeter += border.left() == Border.VOID || border.right() == Border.VOID
                    ? border.curve().length(0, 1)
                    : 0;
        }
        return 16 * layout.area() / (perimeter * perimeter);
    }

    private double unknownsPerTriangle(Layout layout, double size) {
        double all = 0;
        double unknowns = 0;
        for (int region : geometry.visibleRegions()) {
            double triangles = plainTriangles(layout, region, size);
            all += triangles;
            unknowns += triangles
                    * new Footprint(model)
                            .unknownsPerTriangle(geometry.material(region).medium());
        }
        return unknowns / all;
    }

    private static double plainTriangles(Layout layout, int region, double size) {
        return layout.area(region) / (UNIT_AREA * Math.pow(sizeIn(layout, region, size), 2));
    }

    private static double sizeIn(Layout layout, int region, double size) {
        double own = layout.painting().layers().get(region).size();
        return Double.isFinite(own) ? own : size;
    }

    private ModelException refusal(String path, String subject, double triangles, double size, String fix) {
        double modes = waves.wantedModes(size);
        boolean manyModes = use == Use.SOLVING && Footprint.isMostlyModes(modes);
        return new ModelException(model.fault(
                path,
                subject + " gives about " + amount(triangles) + " triangles, which need about "
                        + bytes(bytesFor(triangles, geometry.layout(), size)) + " of memory"
                        + (manyModes ? " with the " + amount(modes) + " or so modes asked" : "") + ", but only "
                        + bytes(available) + " is available",
                (manyModes ? "ask for fewer modes, or use a coarser mesh: " : "") + fix));
    }

    private static String amount(double number) {
        String rounded = Text.rounded(number, 2);
        return number < 1e11 ? Text.grouped((long) Double.parseDouble(rounded)) : rounded;
    }

    private static String bytes(double bytes) {
        return Text.rounded(bytes / (1 << 30), 3) + " GiB";
    }
}
