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
    /** Three displacements at a node in place of two widen the rows of the matrices and the factor. */
    private static final double OF_REVOLUTION = 1.4;

    private final Model model;
    /** Bytes of matrices, factors and the solver's work space. */
    private final double fixed;
    /** Bytes in one mode. */
    private final double perVector;
    /** Further vectors for each of the modes that one shift seeks. */
    private final double basisPerMode;

    public Footprint(Model model) {
        this.model = model;
        boolean flux = model.formulation() == Formulation.DISPLACEMENT;
        boolean complex = flux || model.isDamped() || model.rotation().isPresent();
        fixed = (flux ? 3000 : complex ? 3600 : 2300) * (model.section() == Section.AXISYMMETRIC ? OF_REVOLUTION : 1);
        perVector = complex ? 16 : 8;
        basisPerMode = complex ? 0 : 2;
    }

    /** The bytes for each unknown, when so many modes are wanted. */
    public double bytes(double modes) {
        // Harmonics are solved one by one, and more of their modes are kept meanwhile than are listed in the end.
        double kept = model.harmonics().size() > 1 ? 2.5 * modes : modes;
        return fixed + perVector * (kept + basisPerMode * Math.min(modes, MODES_PER_SHIFT));
    }

    boolean isMostlyModes(double modes) {
        return perVector * modes > fixed;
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
