package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.ldl.LdlFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * Counts and solves with S(σ) at a shift so low that the rounding of the stiffness could carry a zero eigenvalue past
 * it. The factor is then that of S + P, with the pins P of {@link ZeroModes}. For the null vectors N, W = SN is known
 * without the stiffness, and so are
 *
 * <pre>
 *   V = N − (S + P)⁻¹W,      G = WᵀV,      S⁻¹ = (I + VG⁻¹NᵀP)(S + P)⁻¹.
 * </pre>
 *
 * S has the negative eigenvalues of S + P and those of G.
 *
 * @param negative the number of negative eigenvalues of S
 * @param update turns a solution with S + P into one with S
 */
record Unpinning(int negative, LowRankUpdate update) {
    /** A shift is safe at this many times the distance that one rounding of the diagonal moves a zero eigenvalue. */
    private static final double SAFE = 30;

    /** The shift below which the pins are needed; 0 without a null space. */
    static double reach(Pencil pencil, Residuals residuals) {
        double reach = 0;
        for (double[] vector : pencil.nullSpace()) {
            double stiffness = 0;
            double mass = 0;
            for (int i = 0; i < vector.length; i++) {
                stiffness += residuals.aDiagonal()[i] * vector[i] * vector[i];
                mass += residuals.bDiagonal()[i] * vector[i] * vector[i];
            }
            reach = Math.max(reach, SAFE * Math.ulp(1.0) * stiffness / mass);
        }
        return reach;
    }

    /** From the factor of S(σ) + P. */
    static Unpinning of(Pencil pencil, double sigma, DMatrixSparseCSC pins, LdlFactor factor) {
        List<double[]> nulls = pencil.nullSpace();
        List<double[]> w = new ArrayList<>();
        for (double[] vector : nulls) {
            double[] image = Columns.product(pencil.coupling(), vector);
            Columns.add(
                    Columns.largest(vector) < pencil.split() ? -sigma : -1, Columns.product(pencil.b(), vector), image);
            w.add(image);
        }
        List<Block> responses = Block.of(w);
        responses.forEach(factor::solve);
        List<double[]> v = Block.vectors(responses, nulls.size());
        for (int k = 0; k < nulls.size(); k++) {
            double[] vector = nulls.get(k);
            double[] response = v.get(k);
            Arrays.setAll(response, i -> vector[i] - response[i]);
        }
        DMatrixRMaj g = Products.of(w, v);
        double[] scale = IntStream.range(0, g.numRows)
                .mapToDouble(k -> Math.sqrt(Math.abs(g.get(k, k))))
                .toArray();
        CommonOps_DDRM.divideRows(scale, g);
        CommonOps_DDRM.divideCols(g, scale);
        int negative = factor.inertia().negative() + negative(g);
        if (!CommonOps_DDRM.invert(g)) {
            throw new ArithmeticException("the shift " + sigma + " is an eigenvalue");
        }
        CommonOps_DDRM.divideRows(scale, g);
        CommonOps_DDRM.divideCols(g, scale);
        CommonOps_DDRM.changeSign(g);
        List<double[]> reactions =
                nulls.stream().map(vector -> Columns.product(pins, vector)).toList();
        return new Unpinning(negative, new LowRankUpdate(v, g, reactions));
    }

    private static int negative(DMatrixRMaj symmetric) {
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(false);
        if (!eigen.decompose(CommonOps_DDRM.add(symmetric, CommonOps_DDRM.transpose(symmetric, null), null))) {
            throw new ArithmeticException("the null vectors' matrix has no eigenvalues");
        }
        return (int) IntStream.range(0, symmetric.numRows)
                .filter(k -> eigen.getEigenvalue(k).real < 0)
                .count();
    }
}
