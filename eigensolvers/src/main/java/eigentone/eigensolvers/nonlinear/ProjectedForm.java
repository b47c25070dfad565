package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.DenseSolve;
import eigentone.eigensolvers.dense.GeneralEigen;
import eigentone.eigensolvers.dense.RealSolve;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * All eigenpairs of a projected split form, which has no minmax principle, from a linearization that is shifted and
 * inverted at a real σ > 0. With μ = σ/(s − σ) and divided differences fⱼ[s, σ],
 *
 * <pre>
 *   μx = −σ T(σ)⁻¹ Σ fⱼ[s, σ] Aⱼx.
 * </pre>
 *
 * Each denominator a + bs brings one more vector u = x·h(s)/h(σ), where h = s/(a + bs). With β = bσ/(a + bσ) it obeys
 * μu = μx + x − βu, and σf[s, σ]x is f(σ) times (x + (1 − β)u), (x − βu) or −(x − βu)β/(1 − β) for the degree 2, 1 or
 * 0.
 */
final class ProjectedForm {
    private final List<Term> terms;
    /** The distinct b/a of the terms that need a further vector. */
    private final List<Double> times;

    private final boolean real;

    ProjectedForm(SplitForm form) {
        terms = form.terms();
        times = terms.stream()
                .map(Term::coefficient)
                .filter(f -> f.degree() == 2 || f.hasPole())
                .map(ProjectedForm::time)
                .distinct()
                .toList();
        real = terms.stream().allMatch(term -> term.coefficient().factor().im() == 0);
    }

    private static double time(Coefficient f) {
        return f.b() / f.a();
    }

    /** The finite pairs with Im s ≥ 0, in no order. */
    List<Ritz> pairs(Subspace space, double sigma) {
        int m = space.size();
        int order = m * (1 + times.size());
        DMatrixRMaj[] shifted = {new DMatrixRMaj(m, m), new DMatrixRMaj(m, m)};
        DMatrixRMaj[] loads = {new DMatrixRMaj(m, order), new DMatrixRMaj(m, order)};
        for (int j = 0; j < terms.size(); j++) {
            Coefficient f = terms.get(j).coefficient();
            DMatrixRMaj a = space.projection(j);
            Complex weight = f.at(Complex.real(sigma));
            double beta = share(time(f), sigma);
            double ofX = f.degree() == 0 ? -time(f) * sigma : 1;
            double ofU = f.degree() == 2 ? 1 / (1 + time(f) * sigma) : -beta * ofX;
            add(weight, a, shifted, 0);
            add(weight.times(-ofX), a, loads, 0);
            if (ofU != 0) {
                add(weight.times(-ofU), a, loads, m * (1 + times.indexOf(time(f))));
            }
        }
        DMatrixRMaj[] top = solve(shifted, loads);
        DMatrixRMaj re = stacked(top[0]);
        for (int k = 0; k < times.size(); k++) {
            for (int i = 0; i < m; i++) {
                re.add(m * (k + 1) + i, i, 1);
                re.add(m * (k + 1) + i, m * (k + 1) + i, -share(times.get(k), sigma));
            }
        }
        ComplexEigen eigen = real ? GeneralEigen.of(re) : ComplexEigen.of(complex(re, stacked(top[1])));
        List<Ritz> pairs = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            Complex s = eigen.values()[k].reciprocal().plus(1).times(sigma);
            if (s.im() >= 0 && Double.isFinite(s.abs())) {
                int column = k;
                pairs.add(new Ritz(
                        s,
                        IntStream.range(0, m)
                                .mapToDouble(i -> eigen.vectors().getReal(i, column))
                                .toArray(),
                        IntStream.range(0, m)
                                .mapToDouble(i -> eigen.vectors().getImag(i, column))
                                .toArray()));
            }
        }
        return pairs;
    }

    private static double share(double time, double sigma) {
        return time * sigma / (1 + time * sigma);
    }

    private static void add(Complex weight, DMatrixRMaj a, DMatrixRMaj[] parts, int firstColumn) {
        for (int i = 0; i < a.numRows; i++) {
            for (int k = 0; k < a.numCols; k++) {
                parts[0].add(i, firstColumn + k, weight.re() * a.get(i, k));
                parts[1].add(i, firstColumn + k, weight.im() * a.get(i, k));
            }
        }
    }

    /** Both sides as their real and imaginary parts, and so the solution. */
    private DMatrixRMaj[] solve(DMatrixRMaj[] matrix, DMatrixRMaj[] loads) {
        DMatrixRMaj[] parts = {loads[0].createLike(), loads[0].createLike()};
        if (real) {
            parts[0] = RealSolve.solve(matrix[0], loads[0]);
        } else {
            ZMatrixRMaj solution = DenseSolve.solve(complex(matrix[0], matrix[1]), complex(loads[0], loads[1]));
            CommonOps_ZDRM.real(solution, parts[0]);
            CommonOps_ZDRM.imaginary(solution, parts[1]);
        }
        return parts;
    }

    /** The rows for x, repeated for each u. */
    private DMatrixRMaj stacked(DMatrixRMaj top) {
        DMatrixRMaj whole = new DMatrixRMaj(top.numCols, top.numCols);
        for (int k = 0; k <= times.size(); k++) {
            CommonOps_DDRM.insert(top, whole, k * top.numRows, 0);
        }
        return whole;
    }

    private static ZMatrixRMaj complex(DMatrixRMaj re, DMatrixRMaj im) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(re.numRows, re.numCols);
        for (int k = 0; k < re.getNumElements(); k++) {
            matrix.data[2 * k] = re.data[k];
            matrix.data[2 * k + 1] = im.data[k];
        }
        return matrix;
    }
}
