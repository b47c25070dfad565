package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.ScaledSolve;
import eigentone.eigensolvers.dense.SymmetricEigen;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.pencil.NullCoupling;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import eigentone.eigensolvers.pencil.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A superelement q tied to a full pencil x, the host, by conditions Gᵀq = Hᵀx on their first fields. With the forces g
 * in the ties, and D and E for K − σM of the two, the host is eliminated by its sparse factorization:
 *
 * <pre>
 *   [ D      G     ] [q]   [  f  ]
 *   [ Gᵀ  −HᵀE⁻¹H  ] [g] = [HᵀE⁻¹h],      x = E⁻¹(h + Hg).
 * </pre>
 *
 * A vector of the assembly holds q and then x.
 */
public final class JoinedComponent {
    /** Ties allow a motion exactly or not at all; this lies between rounding and any real misfit. */
    private static final double FITTING = 1e-6;

    private final ReducedComponent reduced;
    private final Pencil host;
    private final DMatrixSparseCSC onMasters;
    private final DMatrixSparseCSC onHost;
    private final DMatrixSparseCSC onHostByRows;
    private final double shift;
    private final LdlFactor hostFactor;
    private final double[] energies;
    private final Runnable checkpoint;

    /**
     * Factors the host.
     *
     * @param onMasters G, with a row for each master and a column for each tie
     * @param onHost H, with a row for each of the host's unknowns; the ties must be independent
     */
    public JoinedComponent(
            ReducedComponent reduced,
            Pencil host,
            DMatrixSparseCSC onMasters,
            DMatrixSparseCSC onHost,
            Runnable checkpoint) {
        this.reduced = reduced;
        this.host = host;
        this.onMasters = onMasters;
        this.onHost = onHost;
        this.checkpoint = checkpoint;
        onHostByRows = CommonOps_DSCC.transpose(onHost, null, null);
        shift = -Math.min(reduced.lowestValue(), new Residuals(host).typicalEigenvalue());
        int split = host.split();
        List<DMatrixSparseCSC> terms = List.of(
                Columns.only(host.a(), 0, split),
                Columns.only(host.a(), split, host.size()),
                Columns.only(host.b(), 0, split),
                Columns.only(host.b(), split, host.size()),
                host.coupling());
        hostFactor =
                new SparseLdl(terms, host.xy(), checkpoint).factor(new double[] {1, 1 / shift, -shift, -1, 1}, null);
        energies = Arrays.copyOf(reduced.energies(-shift), reduced.size() + host.size());
        double[] a = Columns.diagonal(host.a());
        double[] b = Columns.diagonal(host.b());
        for (int i = 0; i < a.length; i++) {
            energies[reduced.size() + i] = i < split ? a[i] - shift * b[i] : b[i];
        }
    }

    /** Factors the assembly. */
    public ReducedSpectrum spectrum() {
        int size = reduced.size();
        int ties = onHost.numCols;
        DMatrixRMaj matrix = bordered();
        double[] sizes = new double[size + ties];
        // A force weighs as the root of the work that it does on the host.
        Arrays.setAll(sizes, k -> Math.sqrt(k < size ? energies[k] : tieCompliance(k - size, matrix.get(k, k))));
        DenseMap inverse = new DenseMap(
                new ScaledSolve(matrix, sizes),
                size + ties,
                size + ties,
                j -> {
                    double[] column = new double[size + ties];
                    Arrays.setAll(
                            column, i -> i < size && j < size ? reduced.mass().get(i, j) : i == j ? 1 : 0);
                    return column;
                },
                checkpoint);
        return new ReducedSpectrum(
                new BlockArnoldi(x -> apply(inverse, x), shift, energies, checkpoint), zeroEigenvalues());
    }

    /** Where the host is fixed, a tie holds a master alone. */
    private double tieCompliance(int tie, double ofHost) {
        double compliance = Math.abs(ofHost);
        for (int p = onMasters.col_idx[tie]; p < onMasters.col_idx[tie + 1]; p++) {
            compliance += onMasters.nz_values[p] * onMasters.nz_values[p] / energies[onMasters.nz_rows[p]];
        }
        return compliance;
    }

    private DMatrixRMaj bordered() {
        int size = reduced.size();
        int ties = onHost.numCols;
        DMatrixRMaj matrix = new DMatrixRMaj(size + ties, size + ties);
        CommonOps_DDRM.insert(CommonOps_DDRM.add(reduced.stiffness(), -shift, reduced.mass(), null), matrix, 0, 0);
        DMatrixRMaj g = DConvertMatrixStruct.convert(onMasters, (DMatrixRMaj) null);
        CommonOps_DDRM.insert(g, matrix, 0, size);
        CommonOps_DDRM.insert(CommonOps_DDRM.transpose(g, null), matrix, size, 0);
        for (int from = 0; from < ties; from += WIDTH) {
            checkpoint.run();
            int count = Math.min(WIDTH, ties - from);
            Block forces = new Block(ties);
            for (int r = 0; r < count; r++) {
                forces.data()[(from + r) * WIDTH + r] = -1;
            }
            Block gaps = Panels.times(onHost, solveHost(Panels.times(onHostByRows, forces)));
            for (int i = 0; i < ties; i++) {
                System.arraycopy(gaps.data(), i * WIDTH, matrix.data, (size + i) * matrix.numCols + size + from, count);
            }
        }
        return matrix;
    }

    /** X ← E⁻¹X, whose second field's rows were divided by σ to make it symmetric. */
    private Block solveHost(Block x) {
        x.setScaled(1 / shift, x, host.split(), host.size());
        hostFactor.solve(x);
        return x;
    }

    private Block apply(DenseMap inverse, Block vector) {
        int size = reduced.size();
        Block x = solveHost(Panels.timesMass(host, rows(vector, size, vector.rows())));
        Block solution = inverse.times(stacked(rows(vector, 0, size), Panels.times(onHost, x)));
        Block forces = Panels.times(onHostByRows, rows(solution, size, solution.rows()));
        Columns.add(1, solveHost(forces).data(), x.data());
        return stacked(rows(solution, 0, size), x);
    }

    private static Block rows(Block x, int from, int to) {
        Block part = new Block(to - from);
        System.arraycopy(x.data(), from * WIDTH, part.data(), 0, part.data().length);
        return part;
    }

    private static Block stacked(Block upper, Block lower) {
        Block both = new Block(upper.rows() + lower.rows());
        System.arraycopy(upper.data(), 0, both.data(), 0, upper.data().length);
        System.arraycopy(lower.data(), 0, both.data(), upper.data().length, lower.data().length);
        return both;
    }

    /** From the combinations of the two sides' null vectors that meet the ties. */
    private int zeroEigenvalues() {
        Pencil own = reduced.component().pencil();
        NullVectors here = NullVectors.of(own);
        NullVectors there = NullVectors.of(host);
        int[] masters = reduced.component().masters();
        List<double[]> gaps = new ArrayList<>();
        for (double[] x : here.first()) {
            gaps.add(Columns.product(
                    onMasters, Arrays.stream(masters).mapToDouble(i -> -x[i]).toArray()));
        }
        there.first().forEach(x -> gaps.add(Columns.product(onHost, x)));
        List<double[]> motions = sideBySide(here.first(), there.first(), own.size());
        List<double[]> fitting = gaps.isEmpty() ? List.of() : NullCoupling.combine(motions, kernel(gaps));
        return new NullVectors(fitting, sideBySide(here.loads(), there.loads(), own.size())).zeroEigenvalues();
    }

    private List<double[]> sideBySide(List<double[]> here, List<double[]> there, int offset) {
        return Stream.concat(
                        here.stream().map(x -> Arrays.copyOf(x, offset + host.size())),
                        there.stream().map(x -> {
                            double[] both = new double[offset + x.length];
                            System.arraycopy(x, 0, both, offset, x.length);
                            return both;
                        }))
                .toList();
    }

    /** The combinations of some vectors, with entries of the order of 1, that vanish. */
    private static DMatrixRMaj kernel(List<double[]> vectors) {
        SymmetricEigen eigen = SymmetricEigen.of(Products.of(vectors, vectors));
        double limit = FITTING * FITTING * vectors.get(0).length;
        int count = (int) Arrays.stream(eigen.values()).filter(v -> v <= limit).count();
        DMatrixRMaj combinations = new DMatrixRMaj(vectors.size(), count);
        for (int k = 0; k < count; k++) {
            CommonOps_DDRM.insert(DMatrixRMaj.wrap(vectors.size(), 1, eigen.vector(k)), combinations, 0, k);
        }
        return combinations;
    }

    /** The component's own unknowns, of each vector of the assembly. */
    public List<double[]> inComponent(List<double[]> vectors) {
        return reduced.recover(
                vectors.stream().map(x -> Arrays.copyOf(x, reduced.size())).toList());
    }

    /** The host's unknowns, of a vector of the assembly. */
    public double[] inHost(double[] vector) {
        return Arrays.copyOfRange(vector, reduced.size(), vector.length);
    }
}
