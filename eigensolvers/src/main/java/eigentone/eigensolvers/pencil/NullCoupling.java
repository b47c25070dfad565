package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * H = RᵀCZ, which couples the null vectors R of A₁ to the null vectors Z of A₂. Each unit of its rank takes one zero
 * eigenvalue from the pencil.
 *
 * @param left columns a with aᵀH = 0
 * @param right columns c with Hc = 0
 * @param inverse a generalized inverse of H
 */
public record NullCoupling(int rank, DMatrixRMaj left, DMatrixRMaj right, DMatrixRMaj inverse) {
    /** H is a sum that cancels exactly or not at all; this lies between rounding and any real imbalance. */
    private static final double CANCELLED = 1e-6;

    /** From the vectors of R and those of CZ. */
    public static NullCoupling of(List<double[]> r, List<double[]> cz) {
        DMatrixRMaj h = Products.of(r, cz);
        // |Hᵢⱼ| ≤ ‖Rᵢ‖∞ ‖CZⱼ‖₁, so this scaling leaves a matrix without units.
        double[] rowScale =
                r.stream().mapToDouble(x -> Math.abs(x[Columns.largest(x)])).toArray();
        double[] columnScale = cz.stream()
                .mapToDouble(x -> Arrays.stream(x).map(Math::abs).sum())
                .map(sum -> sum == 0 ? 1 : sum)
                .toArray();
        CommonOps_DDRM.divideRows(rowScale, h);
        CommonOps_DDRM.divideCols(h, columnScale);
        if (h.getNumElements() == 0 || CommonOps_DDRM.elementMaxAbs(h) <= CANCELLED) {
            return new NullCoupling(
                    0,
                    CommonOps_DDRM.identity(h.numRows),
                    CommonOps_DDRM.identity(h.numCols),
                    new DMatrixRMaj(h.numCols, h.numRows));
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, false);
        if (!svd.decompose(h)) {
            throw new ArithmeticException("the null vectors' coupling has no singular value decomposition");
        }
        DMatrixRMaj u = svd.getU(null, false);
        DMatrixRMaj w = svd.getW(null);
        DMatrixRMaj v = svd.getV(null, false);
        SingularOps_DDRM.descendingOrder(u, false, w, v, false);
        CommonOps_DDRM.divideRows(rowScale, u);
        CommonOps_DDRM.divideRows(columnScale, v);
        DMatrixRMaj reciprocals = new DMatrixRMaj(v.numCols, u.numCols);
        int rank = 0;
        while (rank < Math.min(w.numRows, w.numCols) && w.get(rank, rank) > CANCELLED) {
            reciprocals.set(rank, rank, 1 / w.get(rank, rank));
            rank++;
        }
        DMatrixRMaj inverse = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(v, reciprocals, null), u, null);
        return new NullCoupling(rank, trailing(u, rank), trailing(v, rank), inverse);
    }

    private static DMatrixRMaj trailing(DMatrixRMaj matrix, int first) {
        return first == matrix.numCols
                ? new DMatrixRMaj(matrix.numRows, 0)
                : CommonOps_DDRM.extract(matrix, 0, matrix.numRows, first, matrix.numCols);
    }

    /** The combinations of {@code vectors} that the columns of {@code weights} give. */
    public static List<double[]> combine(List<double[]> vectors, DMatrixRMaj weights) {
        List<double[]> combined = new ArrayList<>();
        for (int j = 0; j < weights.numCols; j++) {
            double[] sum = new double[vectors.get(0).length];
            for (int i = 0; i < weights.numRows; i++) {
                if (weights.get(i, j) != 0) {
                    Columns.add(weights.get(i, j), vectors.get(i), sum);
                }
            }
            combined.add(sum);
        }
        return combined;
    }
}
