package eigentone.fem.meshing;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.mesh.topology.Mesh;

/** About how many unknowns a mesh gives a model, and what a solve takes for each. */
public final class Footprint {
    /** The most modes that the Lanczos method seeks at one shift. */
    private static final double MODES_PER_SHIFT = 72;
    /** A block of eight real or four complex vectors. */
    private static final double BLOCK = 64;

    /** The blocks of a Lanczos run besides its modes', when memory is short; and those of a long Arnoldi run. */
    private static final double LANCZOS_BLOCKS = 6;

    private static final double ARNOLDI_BLOCKS = 35;

    /** An entry of the stiffness and, roughly, its share of the other matrices. */
    private static final double MATRIX_ENTRY = 21;

    /** The factor is this much larger with the fronts that are open while it is made. */
    private static final double WITH_FRONTS = 1.15;

    /** Diagonals, coordinates, the ordering and the like. */
    private static final double OTHER = 150;

    private static final double TRIANGLE = 90;

    private final Model model;
    private final boolean flux;
    private final boolean complex;

    /**
     * What the memory depends on in a mesh.
     *
     * @param compactness 16·area/perimeter², which is 1 for a square and small for a slender section
     */
    record Extent(double triangles, double unknowns, double compactness) {}

    public Footprint(Model model) {
        this.model = model;
        flux = model.formulation() == Formulation.DISPLACEMENT;
        complex = flux || model.isDamped() || model.rotation().isPresent();
    }

    /** The bytes for each unknown of a mesh, when so many modes are wanted. */
    double bytes(MeshedModel meshed, double modes) {
        return bytes(extent(meshed, 1), modes);
    }

    /** The same for a mesh that is refined until it about fills some memory. */
    public double bytesWhenFull(MeshedModel meshed, double memory, double modes) {
        return bytes(extent(meshed, memory / (unknowns(meshed) * bytes(meshed, modes))), modes);
    }

    private Extent extent(MeshedModel meshed, double growth) {
        Mesh mesh = meshed.mesh();
        double triangles = mesh.triangleCount();
        double outerEdges = 2.0 * mesh.edgeCount() - 3 * triangles;
        double compactness = 16 * MemoryBudget.UNIT_AREA * triangles / (outerEdges * outerEdges);
        return new Extent(growth * triangles, growth * unknowns(meshed), compactness);
    }

    double bytes(Extent extent, double modes) {
        double components = Math.max(1, extent.unknowns() / extent.triangles() / unknownsPerTriangle(Medium.FLUID));
        double row = components * (flux ? 5 : model.mesh().order() == 1 ? 7 : 11.5);
        double blocks = complex ? ARNOLDI_BLOCKS : LANCZOS_BLOCKS + Math.ceil(Math.min(modes, MODES_PER_SHIFT) / 8);
        return OTHER
                + TRIANGLE * extent.triangles() / extent.unknowns()
                + MATRIX_ENTRY * row
                + WITH_FRONTS * bytesPerNumber() * fill(extent, components)
                + BLOCK * blocks
                + bytesInModes(modes);
    }

    /**
     * The factor's entries for each unknown. Nested dissection of a plane mesh gives a multiple of the logarithm of its
     * nodes, but a slender section behaves as a row of small ones. The constants are fitted.
     */
    private double fill(Extent extent, double components) {
        double nodes = extent.unknowns() / (flux ? 3 : components) * Math.pow(Math.min(1, extent.compactness()), 0.75);
        double scalar = Math.max(20, 4.5 * Math.log(nodes) / Math.log(2) - 21.5);
        return flux ? scalar / 3 + 16 : components * (scalar - 10) + 10;
    }

    private double bytesPerNumber() {
        return complex ? 16 : 8;
    }

    /** Harmonics are solved one by one, and more of their modes are kept meanwhile than are listed in the end. */
    private double bytesInModes(double modes) {
        return bytesPerNumber() * (model.harmonics().size() > 1 ? 2.5 * modes : modes);
    }

    /** Whether the modes take more than all else does in a typical model. */
    static boolean isMostlyModes(double modes) {
        return modes > 250;
    }

    /** A large mesh has half a vertex and one and a half edges for each triangle. */
    public double unknownsPerTriangle(Medium medium) {
        if (model.formulation() == Formulation.DISPLACEMENT) {
            return 1.5;
        }
        int components = medium == Medium.FLUID ? 1 : model.section() == Section.AXISYMMETRIC ? 3 : 2;
        return (model.mesh().order() == 1 ? 0.5 : 2) * components;
    }

    /** The unknowns on a mesh of the model, were no node held; by Euler's formula, from its triangles and borders. */
    public double unknowns(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        double perBorder = model.formulation() == Formulation.DISPLACEMENT
                ? 1.0 / 3
                : model.mesh().order() == 1 ? 1 : 0.5;
        double unknowns = 3.0 * model.regions().size() + 2.0 * model.tubes().size();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double share = 1;
            for (int side = 0; side < 3; side++) {
                share += mesh.isBorder(mesh.edge(triangle, side)) ? perBorder : 0;
            }
            unknowns += share * unknownsPerTriangle(meshed.material(triangle).medium());
        }
        return unknowns;
    }
}
