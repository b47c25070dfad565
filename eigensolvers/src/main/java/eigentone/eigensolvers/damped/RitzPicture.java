package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;
import static eigentone.eigensolvers.damped.ComplexBlocks.entry;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.DenseSolve;
import eigentone.eigensolvers.kernel.Complex;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * What an Arnoldi decomposition knows of the spectrum: its Ritz values, and where else no eigenvalue can be.
 *
 * <p>Solving (θ − Op)X = V₁ in the Krylov space leaves the residual N·R(θ), with the 4 × 4 rational function R(θ) =
 * B(θ − H)⁻¹E₁. A left eigenvector y for θ then has ‖yᴴV₁‖ ≤ ‖R(θ)‖·‖y‖. The start V₁ is noise, with about 1/√n along
 * any vector; so where ‖R‖ is far below that, there is no eigenvalue unless all four start vectors missed it by chance.
 * The poles of R are the Ritz values, so by the maximum principle a region is judged on its outline.
 */
final class RitzPicture {
    /** How far below its expected size the start's share of a hidden eigenvector would have to be. */
    private static final double UNLIKELY = 0.01;

    /** An outline is sampled in steps of this share of the distance to the nearest open Ritz value. */
    private static final double STRIDE = 0.25;

    private static final int MOST_SAMPLES = 200;

    /**
     * A Ritz value.
     *
     * @param error the residual over |θ|, enlarged for a value that is small against its distance from the shift
     * @param seen whether the start holds more of it than rounding would give
     */
    record Ritz(int index, Complex value, double error, boolean seen) {}

    private final Complex shift;
    private final double tolerance;
    private final double bound;
    private final Complex[] theta;
    /** H·S, whose columns give the Ritz vectors after one more application of Op. */
    private final ZMatrixRMaj improved;
    /** The residue of R at each θ: sixteen complex numbers. */
    private final double[][] residues;

    private final List<Ritz> values = new ArrayList<>();
    private final List<Complex> open;

    /**
     * @param blur 0, unless all eigenvalues are imaginary and none is zero. A real pair ±s nearer to zero than this is
     *     then a mode whose ω² rounding has made negative, and is taken for i|s|.
     */
    RitzPicture(CompactArnoldi arnoldi, int unknowns, double tolerance, double blur) {
        shift = arnoldi.shift();
        this.tolerance = tolerance;
        bound = UNLIKELY / Math.sqrt(unknowns);
        ZMatrixRMaj h = arnoldi.projection();
        int m = h.numCols;
        ComplexEigen eigen = ComplexEigen.of(CommonOps_ZDRM.extract(h, 0, m, 0, m));
        theta = eigen.values();
        improved = ComplexBlocks.product(h, eigen.vectors());
        ZMatrixRMaj start = DenseSolve.solve(eigen.vectors(), CommonOps_ZDRM.identity(m, VECTORS));
        residues = new double[m][2 * VECTORS * VECTORS];
        for (int k = 0; k < m; k++) {
            double residual = 0;
            double share = 0;
            for (int i = 0; i < VECTORS; i++) {
                residual = Math.hypot(residual, entry(improved, m + i, k).abs());
                share = Math.hypot(share, entry(start, k, i).abs());
                for (int j = 0; j < VECTORS; j++) {
                    Complex residue = entry(improved, m + i, k).times(entry(start, k, j));
                    residues[k][2 * (i * VECTORS + j)] = residue.re();
                    residues[k][2 * (i * VECTORS + j) + 1] = residue.im();
                }
            }
            if (theta[k].abs() > 0) {
                Complex s = shift.plus(theta[k].reciprocal());
                s = s.abs() < blur && -s.re() > Math.abs(s.im()) ? new Complex(0, s.abs()) : s;
                // s and its conjugate then lie close together, which makes both sensitive.
                double remoteness = Math.max(1, s.minus(shift).abs() / s.abs());
                values.add(new Ritz(k, s, residual / theta[k].abs() * remoteness * remoteness, share > bound / 10));
            }
        }
        open = values.stream().filter(this::isOpen).map(Ritz::value).toList();
    }

    Complex shift() {
        return shift;
    }

    List<Ritz> values() {
        return values;
    }

    boolean hasConverged(Ritz ritz) {
        return ritz.error() <= tolerance;
    }

    /** Whether a Ritz value may stand for an eigenvalue that is not known yet. */
    boolean isOpen(Ritz ritz) {
        return ritz.seen() && !hasConverged(ritz);
    }

    /** The distance from a point to the nearest open Ritz value. */
    double clearance(Complex s) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Complex value : open) {
            nearest = Math.min(nearest, value.minus(s).abs());
        }
        return nearest;
    }

    /** Whether ‖R‖ is below the bound at a point. */
    boolean excludes(Complex s) {
        Complex at = s.minus(shift).reciprocal();
        double[] sum = new double[2 * VECTORS * VECTORS];
        for (int k = 0; k < theta.length; k++) {
            Complex factor = at.minus(theta[k]).reciprocal();
            double[] residue = residues[k];
            for (int e = 0; e < sum.length; e += 2) {
                sum[e] += factor.re() * residue[e] - factor.im() * residue[e + 1];
                sum[e + 1] += factor.re() * residue[e + 1] + factor.im() * residue[e];
            }
        }
        double squares = 0;
        for (double part : sum) {
            squares += part * part;
        }
        return squares < bound * bound;
    }

    /** Whether it is below the bound all along a polygon. */
    boolean excludes(List<Complex> polygon) {
        int samples = 0;
        for (int k = 0; k < polygon.size(); k++) {
            Complex from = polygon.get(k);
            Complex side = polygon.get((k + 1) % polygon.size()).minus(from);
            for (double t = 0; t < 1; samples++) {
                Complex s = from.plus(side.times(t));
                if (samples > MOST_SAMPLES || !excludes(s)) {
                    return false;
                }
                t += STRIDE * Math.min(1, clearance(s) / side.abs());
            }
        }
        return true;
    }

    /** The coefficients in [V N] of up to four Ritz vectors. */
    ZMatrixRMaj coefficients(List<Ritz> chosen) {
        ZMatrixRMaj c = new ZMatrixRMaj(improved.numRows, chosen.size());
        for (int r = 0; r < chosen.size(); r++) {
            int k = chosen.get(r).index();
            for (int i = 0; i < c.numRows; i++) {
                Complex value = entry(improved, i, k).over(theta[k]);
                c.set(i, r, value.re(), value.im());
            }
        }
        return c;
    }
}
