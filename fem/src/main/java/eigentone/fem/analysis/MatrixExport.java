package eigentone.fem.analysis;

import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import eigentone.assembly.system.Factor;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.fem.matrix.Export;
import eigentone.fem.matrix.Export.Symmetry;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A model's equations as other programs know them. Where a structure meets a fluid they are in displacement and
 * pressure, with K = [Ks C; 0 Kf] and M = [Ms 0; −Cᵀ Mf], whether they are damped or not.
 */
public final class MatrixExport {
    /** The factor s^degree/(a + bs) of a matrix, and whether the matrix is skew. */
    private record Key(int degree, double a, double b, boolean skew) {}

    private static final Key STIFFNESS = new Key(0, 1, 0, false);
    private static final Key MASS = new Key(2, 1, 0, false);

    /** Which entries of a matrix to take. */
    private interface Part {
        boolean holds(int row, int column);
    }

    private final int size;
    private final int split;
    private final Map<Key, DMatrixSparseCSC[]> sums = new LinkedHashMap<>();

    private MatrixExport(int size, int split) {
        this.size = size;
        this.split = split;
        sum(STIFFNESS);
        sum(MASS);
    }

    /**
     * The mesh that a solve would end with. If the model is refined to an accuracy, that takes the solves.
     *
     * @throws eigentone.fem.model.ModelException if the model cannot be meshed
     */
    public static MeshedModel mesh(Model model, Execution execution) {
        return Workers.run(execution, watched -> Adaptation.lastMesh(model, watched));
    }

    /** Assembles one harmonic, which is 0 for a plane section. */
    public static Export of(MeshedModel meshed, int harmonic, Execution execution) {
        return Workers.run(execution, watched -> {
            watched.report(Progress.Phase.ASSEMBLING);
            Problem problem =
                    Discretization.assemble(meshed.model(), Physics.section(meshed, harmonic), watched::checkpoint);
            return problem instanceof RealProblem real
                    ? of(harmonic, real.system())
                    : of(harmonic, ((SplitProblem) problem).system());
        });
    }

    /** The equations as the solvers take them, of a model that is damped, rotates or is in the displacement. */
    public static SplitForm splitForm(MeshedModel meshed) {
        if (Discretization.assemble(meshed.model(), Physics.section(meshed), () -> {}) instanceof SplitProblem split) {
            return split.form();
        }
        throw new IllegalArgumentException("this model is a real pencil");
    }

    private static Export of(int harmonic, VibrationSystem system) {
        int displacements = system.space().displacements();
        int size = system.space().size();
        MatrixExport export = new MatrixExport(size, displacements == 0 ? size : displacements);
        export.add(STIFFNESS, 1, 0, system.stiffness(), (i, j) -> true);
        export.add(MASS, 1, 0, system.mass(), (i, j) -> true);
        export.addCoupling(1, system.coupling());
        return new Export(harmonic, export.terms(), unknowns(system.space(), system.positions()));
    }

    /** The solver's form has ψ = p/s and the fluid's equation negated, which makes it symmetric. */
    private static Export of(int harmonic, SplitSystem system) {
        int split = system.split();
        MatrixExport export = new MatrixExport(system.space().size(), split);
        for (Summand term : system.terms()) {
            Factor f = term.factor();
            boolean plain = f.a() == 0 || f.b() == 0;
            double divisor = plain ? f.a() + f.b() : 1;
            Key key = plain
                    ? new Key(f.a() == 0 ? f.degree() - 1 : f.degree(), 1, 0, term.skew())
                    : new Key(f.degree(), f.a(), f.b(), term.skew());
            export.add(key, f.re() / divisor, f.im() / divisor, term.matrix(), (i, j) -> i < split && j < split);
            export.add(key, -f.re() / divisor, -f.im() / divisor, term.matrix(), (i, j) -> i >= split && j >= split);
            export.addCoupling(f.re(), term.matrix());
        }
        return new Export(harmonic, export.terms(), unknowns(system.space(), system.positions()));
    }

    private void addCoupling(double factor, DMatrixSparseCSC matrix) {
        add(STIFFNESS, factor, 0, matrix, (i, j) -> i < split && j >= split);
        add(MASS, -factor, 0, matrix, (i, j) -> i >= split && j < split);
    }

    private void add(Key key, double re, double im, DMatrixSparseCSC matrix, Part part) {
        DMatrixSparseCSC taken = new DMatrixSparseCSC(size, size, matrix.nz_length);
        for (int j = 0; j < size; j++) {
            for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
                if (matrix.nz_values[p] != 0 && part.holds(matrix.nz_rows[p], j)) {
                    taken.nz_rows[taken.nz_length] = matrix.nz_rows[p];
                    taken.nz_values[taken.nz_length++] = matrix.nz_values[p];
                }
            }
            taken.col_idx[j + 1] = taken.nz_length;
        }
        double[] factors = {re, im};
        for (int k = 0; k < 2 && taken.nz_length > 0; k++) {
            if (factors[k] != 0) {
                DMatrixSparseCSC[] sum = sum(key);
                sum[k] = CommonOps_DSCC.add(1, sum[k], factors[k], taken, null, null, null);
            }
        }
    }

    private DMatrixSparseCSC[] sum(Key key) {
        return sums.computeIfAbsent(key, any ->
                new DMatrixSparseCSC[] {new DMatrixSparseCSC(size, size), new DMatrixSparseCSC(size, size)});
    }

    private List<Export.Term> terms() {
        List<Export.Term> terms = new ArrayList<>();
        int rational = 0;
        for (Map.Entry<Key, DMatrixSparseCSC[]> entry : sums.entrySet()) {
            Key key = entry.getKey();
            boolean coupled = split < size && (key.equals(STIFFNESS) || key.equals(MASS));
            rational += key.b() > 0 ? 1 : 0;
            String name = key.b() > 0
                    ? "R" + rational
                    : key.skew() ? "G" : List.of("K", "D", "M").get(key.degree());
            terms.add(new Export.Term(
                    new NamedMatrix(name, entry.getValue()[0], entry.getValue()[1]),
                    key.skew() ? Symmetry.SKEW : coupled ? Symmetry.GENERAL : Symmetry.SYMMETRIC,
                    key.degree(),
                    key.a(),
                    key.b()));
        }
        return terms;
    }

    /** The positions are measured from the mesh's first vertex. */
    private static List<Export.Unknown> unknowns(Unknowns space, double[] xy) {
        Mesh mesh = space.mesh();
        List<Export.Unknown> unknowns = new ArrayList<>();
        double[][] directions = directions(space);
        for (int i = 0; i < space.size(); i++) {
            String field = space instanceof Space nodal
                    ? i >= nodal.displacements() ? "pressure" : i >= nodal.ofTube(0, 0) ? "tube" : "displacement"
                    : "flux";
            unknowns.add(new Export.Unknown(field, xy[2 * i] + mesh.x(0), xy[2 * i + 1] + mesh.y(0), directions[i]));
        }
        return unknowns;
    }

    private static double[][] directions(Unknowns space) {
        double[][] directions = new double[space.size()][3];
        if (space instanceof Space nodal) {
            for (int i = 0; i < nodal.displacements(); i++) {
                int ofTubes = i - nodal.ofTube(0, 0);
                Heading heading = ofTubes < 0 ? nodal.heading(i) : ofTubes % 2 == 0 ? Heading.X : Heading.Y;
                directions[i] = new double[] {heading.x(), heading.y(), heading.z()};
            }
        } else if (space instanceof FluxSpace flux) {
            Mesh mesh = flux.mesh();
            for (int edge = 0; edge < mesh.edgeCount(); edge++) {
                if (flux.first(edge) < flux.end(edge)) {
                    // From the edge's left to its right.
                    double dx = mesh.x(mesh.end(edge, 1)) - mesh.x(mesh.end(edge, 0));
                    double dy = mesh.y(mesh.end(edge, 1)) - mesh.y(mesh.end(edge, 0));
                    directions[flux.first(edge)] = new double[] {dy / flux.length(edge), -dx / flux.length(edge), 0};
                }
            }
        }
        return directions;
    }
}
