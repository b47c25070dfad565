package eigentone.samples.campaign;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesv;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesv;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import eigentone.fem.matrix.Export;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixSparseCSC;

/**
 * All eigenvalues of exported matrices, by LAPACK's LU and QR algorithms and with no code of the sparse solvers.
 *
 * <p>With a real shift σ > 0, at which T is regular, and μ = σ/(s − σ), each term f(s) = s^d/(a + bs) with d = 2 or b >
 * 0 gets the unknowns w = g(s)x/g(σ), where g = s^e/(a + bs) and e = ⌊d/2⌋. With β = bσ/(a + bσ), T(s)x = 0 becomes
 *
 * <pre>
 *   μx = −T(σ)⁻¹ Σ f(σ)A ([d > 0] x + (e − β) w),      μw = μx + ex − βw.
 * </pre>
 *
 * K + s²M alone is linear in s², and needs no w.
 */
final class DenseSolver {
    private static final byte NO_VECTORS = 'N';

    private final Export export;
    private final double shift;
    private final double stiffening;
    private final int n;
    private final boolean linear;

    /** The doubles in an entry: 1 if all matrices are real, and 2 otherwise. */
    private final int width;

    private final double[] rowScale;
    private final double[] columnScale;

    /** The diagonals of the terms that act at s = 0 grow by {@code stiffening} times their size. */
    private DenseSolver(Export export, double shift, double stiffening) {
        this.export = export;
        this.shift = shift;
        this.stiffening = stiffening;
        n = export.unknowns().size();
        linear = export.terms().stream().allMatch(term -> term.degree() != 1 && term.b() == 0);
        width = export.terms().stream().anyMatch(term -> term.matrix().im().nz_length > 0) ? 2 : 1;
        rowScale = new double[n];
        columnScale = new double[n];
        // With the pressures' rows divided by σ², T(σ) is symmetric but for signs, and is scaled to a unit diagonal.
        for (int i = 0; i < n; i++) {
            double diagonal = 0;
            for (Export.Term term : export.terms()) {
                diagonal += factor(term) * Math.abs(term.matrix().re().get(i, i));
            }
            double divisor = export.unknowns().get(i).field().equals("pressure") ? shift : 1;
            rowScale[i] = powerOfTwo(1 / (Math.sqrt(diagonal) * divisor));
            columnScale[i] = powerOfTwo(divisor / Math.sqrt(diagonal));
        }
    }

    /** The finite s. Of K + s²M, it is one of each pair ±s, with Im s ≥ 0. */
    static List<Complex_F64> eigenvalues(Export export, double shift, double stiffening) {
        openblas.blas_set_num_threads(1);
        return export.unknowns().isEmpty() ? List.of() : new DenseSolver(export, shift, stiffening).solve();
    }

    private static double powerOfTwo(double scale) {
        return Math.scalb(1.0, Math.getExponent(scale));
    }

    private double factor(Export.Term term) {
        return Math.pow(shift, term.degree()) / (term.a() + term.b() * shift);
    }

    private static double share(Export.Term term, double shift) {
        return term.b() * shift / (term.a() + term.b() * shift);
    }

    /** The unknowns for which a term has a w. */
    private int[] support(Export.Term term) {
        int[] start = term.matrix().re().col_idx;
        return linear || (term.degree() < 2 && term.b() == 0)
                ? new int[0]
                : IntStream.range(0, n).filter(j -> start[j] < start[j + 1]).toArray();
    }

    private List<Complex_F64> solve() {
        int size = n
                + export.terms().stream().mapToInt(term -> support(term).length).sum();
        double[] matrix = new double[width * n * n];
        double[] operator = new double[width * size * size];
        int next = n;
        for (Export.Term term : export.terms()) {
            for (int j = 0; j < n; j++) {
                addColumn(term, j, factor(term), matrix, j * n);
                addColumn(term, j, term.degree() > 0 ? -factor(term) : 0, operator, j * size);
            }
            for (int j : support(term)) {
                addColumn(
                        term,
                        j,
                        factor(term) * (share(term, shift) - (term.degree() == 2 ? 1 : 0)),
                        operator,
                        next++ * size);
            }
        }
        int[] pivots = new int[n];
        int status = width == 1
                ? LAPACKE_dgesv(LAPACK_COL_MAJOR, n, size, matrix, n, pivots, operator, size)
                : LAPACKE_zgesv(LAPACK_COL_MAJOR, n, size, matrix, n, pivots, operator, size);
        if (status > 0 && stiffening == 0) {
            // The mass of a stiff loose part has been rounded away.
            return new DenseSolver(export, shift, 2 * Math.ulp(1.0)).solve();
        }
        require(status);
        next = n;
        for (Export.Term term : export.terms()) {
            for (int i : support(term)) {
                for (int j = 0; j < size; j++) {
                    System.arraycopy(operator, width * (j * size + i), operator, width * (j * size + next), width);
                }
                operator[width * (i * size + next)] += term.degree() == 2 ? 1 : 0;
                operator[width * (next * size + next)] -= share(term, shift);
                next++;
            }
        }
        return eigenvalues(operator, size);
    }

    private void addColumn(Export.Term term, int j, double weight, double[] target, int start) {
        List<DMatrixSparseCSC> parts = List.of(term.matrix().re(), term.matrix().im());
        for (int part = 0; part < width; part++) {
            DMatrixSparseCSC a = parts.get(part);
            for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                int i = a.nz_rows[p];
                double more = i == j && term.degree() == 0 ? stiffening * Math.abs(a.nz_values[p]) : 0;
                target[width * (start + i) + part] += weight * rowScale[i] * columnScale[j] * (a.nz_values[p] + more);
            }
        }
    }

    private List<Complex_F64> eigenvalues(double[] operator, int size) {
        double[] first = new double[width * size];
        double[] second = new double[size];
        double[] none = new double[2];
        require(
                width == 1
                        ? LAPACKE_dgeev(
                                LAPACK_COL_MAJOR,
                                NO_VECTORS,
                                NO_VECTORS,
                                size,
                                operator,
                                size,
                                first,
                                second,
                                none,
                                1,
                                none,
                                1)
                        : LAPACKE_zgeev(
                                LAPACK_COL_MAJOR,
                                NO_VECTORS,
                                NO_VECTORS,
                                size,
                                operator,
                                size,
                                first,
                                none,
                                1,
                                none,
                                1));
        List<Complex_F64> values = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            Complex_F64 mu = new Complex_F64(first[width * k], width == 1 ? second[k] : first[2 * k + 1]);
            if (mu.getMagnitude() > 0) {
                Complex_F64 ratio = new Complex_F64(1 + mu.real, mu.imaginary).divide(mu);
                values.add((linear ? upperRoot(ratio) : ratio).times(new Complex_F64(shift, 0)));
            }
        }
        return values;
    }

    private static Complex_F64 upperRoot(Complex_F64 square) {
        double half = Math.atan2(-square.imaginary, -square.real) / 2;
        double modulus = Math.sqrt(square.getMagnitude());
        return new Complex_F64(-modulus * Math.sin(half), modulus * Math.cos(half));
    }

    private static void require(int status) {
        if (status != 0) {
            throw new ArithmeticException("LAPACK failed with status " + status);
        }
    }
}
