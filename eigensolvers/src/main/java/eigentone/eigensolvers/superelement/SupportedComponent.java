package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.dense.ScaledSolve;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** A superelement whose masters are held as those of a full pencil are: fixed, guided or on springs. */
public final class SupportedComponent {
    private final ReducedComponent reduced;
    private final Pencil full;
    private final DMatrixSparseCSC freedoms;

    /** T, which gives the superelement's unknowns from those that the support leaves. */
    private final DMatrixSparseCSC left;

    /** The full pencil's unknowns that move a master. They are the first of those that are left. */
    private final int[] moving;

    /**
     * Computes nothing yet.
     *
     * @param full the component under its support
     * @param freedoms P, with orthonormal columns, which gives the component's unknowns from those of {@code full}; it
     *     only renumbers the condensed ones
     */
    public SupportedComponent(ReducedComponent reduced, Pencil full, DMatrixSparseCSC freedoms) {
        this.reduced = reduced;
        this.full = full;
        this.freedoms = freedoms;
        int[] masters = reduced.component().masters();
        moving = IntStream.range(0, freedoms.numCols)
                .filter(j -> Arrays.binarySearch(masters, freedoms.nz_rows[freedoms.col_idx[j]]) >= 0)
                .toArray();
        int modal = reduced.modes().size();
        left = new DMatrixSparseCSC(reduced.size(), moving.length + modal, reduced.size());
        for (int k = 0; k < moving.length; k++) {
            for (int p = freedoms.col_idx[moving[k]]; p < freedoms.col_idx[moving[k] + 1]; p++) {
                left.set(Arrays.binarySearch(masters, freedoms.nz_rows[p]), k, freedoms.nz_values[p]);
            }
        }
        for (int k = 0; k < modal; k++) {
            left.set(masters.length + k, moving.length + k, 1);
        }
    }

    /** The number of unknowns that the support leaves. */
    public int size() {
        return left.numCols;
    }

    public ReducedComponent reduced() {
        return reduced;
    }

    /** The component under its support, not reduced. */
    public Pencil full() {
        return full;
    }

    /** Factors the pencil. The vectors of the pairs are for {@link #recover}. */
    public ReducedSpectrum spectrum(Runnable checkpoint) {
        double shift = -reduced.lowestValue();
        double[] energies = energies(-shift);
        DMatrixRMaj mass = restricted(reduced.mass());
        DMatrixRMaj shifted = stiffness();
        CommonOps_DDRM.addEquals(shifted, -shift, mass);
        DenseMap inverse = new DenseMap(
                factor(shifted, energies),
                size(),
                size(),
                j -> CommonOps_DDRM.extractColumn(mass, j, null).data,
                checkpoint);
        return new ReducedSpectrum(
                new BlockArnoldi(inverse::times, shift, energies, checkpoint),
                NullVectors.of(full).zeroEigenvalues());
    }

    /** Whether the support leaves the masters a motion without strain, so that no static load has a solution. */
    public boolean isLoose() {
        return full.nullSpace().stream().anyMatch(x -> Arrays.stream(moving).anyMatch(j -> x[j] != 0));
    }

    /**
     * The static response to forces on the masters, for {@link #recover}. It is the limit of slow motion, in which a
     * row without stiffness is replaced by its row of the mass.
     */
    public double[] deflection(double[] forces) {
        DMatrixRMaj matrix = stiffness();
        DMatrixRMaj mass = restricted(reduced.mass());
        for (int k = moving.length; k < size(); k++) {
            if (reduced.isConserved(k + reduced.size() - size())) {
                System.arraycopy(mass.data, k * size(), matrix.data, k * size(), size());
            }
        }
        DMatrixRMaj load = DMatrixRMaj.wrap(1, size(), Columns.product(left, Arrays.copyOf(forces, reduced.size())));
        factor(matrix, energies(reduced.lowestValue())).solveRows(load);
        return load.data;
    }

    /** The unknowns of the full pencil, from those that the support leaves. */
    public List<double[]> recover(List<double[]> vectors) {
        DMatrixSparseCSC rows = CommonOps_DSCC.transpose(left, null, null);
        return Panels.map(
                reduced.recover(Panels.map(vectors, q -> Panels.times(rows, q))), x -> Panels.times(freedoms, x));
    }

    /** The component's unknowns, from those of the full pencil. */
    List<double[]> release(List<double[]> vectors) {
        DMatrixSparseCSC rows = CommonOps_DSCC.transpose(freedoms, null, null);
        return Panels.map(vectors, x -> Panels.times(rows, x));
    }

    private static ScaledSolve factor(DMatrixRMaj matrix, double[] energies) {
        return new ScaledSolve(matrix, Arrays.stream(energies).map(Math::sqrt).toArray());
    }

    private double[] energies(double lambda) {
        DMatrixSparseCSC squares = left.copy();
        Arrays.setAll(squares.nz_values, p -> squares.nz_values[p] * squares.nz_values[p]);
        return Columns.product(squares, reduced.energies(lambda));
    }

    /** The springs are what the full pencil's stiffness has more than the component's. */
    private DMatrixRMaj stiffness() {
        DMatrixRMaj stiffness = restricted(reduced.stiffness());
        DMatrixSparseCSC a = full.a();
        for (int k = 0; k < moving.length; k++) {
            for (int p = a.col_idx[moving[k]]; p < a.col_idx[moving[k] + 1]; p++) {
                int row = Arrays.binarySearch(moving, a.nz_rows[p]);
                if (row >= 0) {
                    double own = entry(reduced.component().pencil().a(), freedoms, a.nz_rows[p], moving[k]);
                    stiffness.add(row, k, a.nz_values[p] - own);
                }
            }
        }
        return stiffness;
    }

    /** TᵀXT. */
    private DMatrixRMaj restricted(DMatrixRMaj matrix) {
        DMatrixRMaj restricted = new DMatrixRMaj(size(), size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                restricted.unsafe_set(i, j, entry(matrix, left, i, j));
            }
        }
        return restricted;
    }

    /** One entry of TᵀXT. */
    private static double entry(DMatrix x, DMatrixSparseCSC t, int i, int j) {
        double sum = 0;
        for (int p = t.col_idx[i]; p < t.col_idx[i + 1]; p++) {
            for (int q = t.col_idx[j]; q < t.col_idx[j + 1]; q++) {
                sum += t.nz_values[p] * x.unsafe_get(t.nz_rows[p], t.nz_rows[q]) * t.nz_values[q];
            }
        }
        return sum;
    }
}
