package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.sep.ArnoldiSep.Variant;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The trimmed linearization Ax = (1/μ)Bx of (3.18). With a term LRᵀ for each pole,
 *
 * <pre>
 * T(σ + μ) = K + μD + μ²M − μ² Σ LRᵀ/(ϑ − ϱ/μ),
 *
 *     [ 0  −M   L ]       [ I       ]       [ v ]
 * A = [ I  −D   0 ],  B = [    K    ],  x = [ p ],
 *     [ 0  −Rᵀ  ϑ ]       [       ϱ ]       [ q ]
 * </pre>
 *
 * <p>where the last row and column occur once for each pole, and p is the eigenvector of T. Without a pole this is the
 * linearization (3.5) of the quadratic problem.
 *
 * <p>The normwise scaling of Fan, Lin and Van Dooren multiplies T by η and measures μ in units of ζ, which brings the
 * norms of K, D and M near 1. The paper does not say how it extends to the poles. Here 1/ϑ goes into L, so that q has
 * the size of p. Everything in this class is scaled so, unless the scaling is off.
 */
final class Linearization {
    private static final Complex MINUS_ONE = Complex.real(-1);

    private final ShiftedForm matrices;
    private final Complex shift;
    private final Variant variant;
    private final int n;
    private final double zeta;
    private final double eta;
    private final List<Complex> stiffness;
    private final List<Complex> damping;
    private final List<Complex> mass;
    private final List<Pole> poles = new ArrayList<>();
    private final int size;

    /**
     * A term with a pole. Its matrix is LRᵀ, where R picks the unknowns that it touches and L holds their columns.
     *
     * @param at where its q starts in x
     * @param weight the factor that the scaling gives L
     */
    private record Pole(DMatrixSparseCSC matrix, int[] unknowns, int at, Complex weight, Complex theta, Complex rho) {
        ComplexVector q(ComplexVector x) {
            return x.part(at, unknowns.length);
        }

        ComplexVector restrict(ComplexVector p) {
            var q = new ComplexVector(unknowns.length);
            for (int k = 0; k < unknowns.length; k++) {
                q.re()[k] = p.re()[unknowns[k]];
                q.im()[k] = p.im()[unknowns[k]];
            }
            return q;
        }

        ComplexVector extend(ComplexVector q) {
            var p = new ComplexVector(matrix.numCols);
            for (int k = 0; k < unknowns.length; k++) {
                p.re()[unknowns[k]] = q.re()[k];
                p.im()[unknowns[k]] = q.im()[k];
            }
            return p;
        }
    }

    /**
     * What the operator makes of a vector.
     *
     * @param p the p of that vector's x; by Remark 4.1 it costs no further solve
     */
    record Step(ComplexVector image, ComplexVector p) {}

    /** @param factor that of T(σ) */
    Linearization(SplitForm form, Complex shift, LdlFactor factor, Variant variant, boolean scaling) {
        this.shift = shift;
        this.variant = variant;
        matrices = new ShiftedForm(form, shift, factor);
        n = form.size();
        if (scaling) {
            double gamma0 = matrices.norm(matrices.weights(0));
            zeta = Math.sqrt(gamma0 / matrices.norm(matrices.weights(2)));
            eta = 2 / (gamma0 + matrices.norm(matrices.weights(1)) * zeta);
        } else {
            zeta = 1;
            eta = 1;
        }
        stiffness = scaledWeights(0);
        damping = scaledWeights(1);
        mass = scaledWeights(2);
        int at = 2 * n;
        for (int j = 0; j < form.terms().size(); j++) {
            Term term = form.terms().get(j);
            Coefficient f = term.coefficient();
            Complex weightInMass = matrices.weights(2).get(j);
            if (f.hasPole() && weightInMass.abs() > 0) {
                // (3.15): for s²/(α + βs) the weight in M is α²/(α + βσ)³.
                Complex theta = scaling ? Complex.ONE : weightInMass.reciprocal();
                Complex rho = theta.times(shift.plus(f.a() / f.b())).times(-1 / zeta);
                double[] diagonal = Columns.diagonal(term.matrix());
                int[] unknowns =
                        IntStream.range(0, n).filter(i -> diagonal[i] != 0).toArray();
                poles.add(new Pole(term.matrix(), unknowns, at, scaling ? mass.get(j) : Complex.ONE, theta, rho));
                at += unknowns.length;
            }
        }
        size = at;
    }

    private List<Complex> scaledWeights(int power) {
        double scale = eta * Math.pow(zeta, power);
        return matrices.weights(power).stream().map(w -> w.times(scale)).toList();
    }

    /** The length of x. */
    int size() {
        return size;
    }

    /** The length of p. */
    int unknowns() {
        return n;
    }

    Complex shift() {
        return shift;
    }

    /** The eigenvalue σ + μ of T for an eigenvalue 1/μ of the operator. */
    Complex eigenvalue(Complex inverse) {
        return shift.plus(inverse.reciprocal().times(zeta));
    }

    /** The eigenvector of T for a p. */
    ComplexVector eigenvector(ComplexVector p) {
        return matrices.original(p);
    }

    /** Applies B⁻¹A or AB⁻¹, with one solve. */
    Step apply(ComplexVector vector) {
        if (variant == Variant.SEP1) {
            return new Step(solveB(timesA(vector)), vector.part(n, n));
        }
        ComplexVector x = solveB(vector);
        return new Step(timesA(x), x.part(n, n));
    }

    private ComplexVector timesA(ComplexVector x) {
        ComplexVector p = x.part(n, n);
        ComplexVector first = matrices.product(mass, p).times(MINUS_ONE);
        ComplexVector second = x.part(0, n);
        second.add(MINUS_ONE, matrices.product(damping, p));
        List<ComplexVector> rows = new ArrayList<>(List.of(first, second));
        for (Pole pole : poles) {
            first.add(Complex.ONE, timesL(pole, pole.q(x)));
            ComplexVector third = pole.q(x).times(pole.theta());
            third.add(MINUS_ONE, pole.restrict(p));
            rows.add(third);
        }
        return ComplexVector.join(rows);
    }

    private ComplexVector solveB(ComplexVector y) {
        ComplexVector p = matrices.solve(y.part(n, n)).times(Complex.real(1 / eta));
        List<ComplexVector> rows = new ArrayList<>(List.of(y.part(0, n), p));
        poles.forEach(pole -> rows.add(pole.q(y).times(pole.rho().reciprocal())));
        return ComplexVector.join(rows);
    }

    private ComplexVector timesL(Pole pole, ComplexVector q) {
        return matrices.product(pole.matrix(), pole.extend(q.times(pole.weight())));
    }

    /**
     * For the residual r of an approximate eigenpair of the operator, ‖T(s)p‖ over T's magnitude as a function of the
     * eigenvalue 1/μ. With g = Ax − Bx/μ, which is Br or r, eliminating v and q leaves (4.7), (4.8), (4.11) and (4.12):
     *
     * <pre>T(s)p = −μ(μg₁ + g₂ − Σ μ²Lg₃/(ϑμ − ϱ)).</pre>
     */
    ToDoubleFunction<Complex> defect(ComplexVector r) {
        boolean first = variant == Variant.SEP1;
        ComplexVector g1 = r.part(0, n);
        ComplexVector g2 = first ? matrices.product(stiffness, r.part(n, n)) : r.part(n, n);
        List<ComplexVector> lg3 = poles.stream()
                .map(pole -> timesL(pole, pole.q(r).times(first ? pole.rho() : Complex.ONE)))
                .toList();
        return inverse -> {
            Complex mu = inverse.reciprocal();
            ComplexVector sum = g1.times(mu);
            sum.add(Complex.ONE, g2);
            for (int k = 0; k < poles.size(); k++) {
                Pole pole = poles.get(k);
                sum.add(mu.times(mu).over(pole.rho().minus(pole.theta().times(mu))), lg3.get(k));
            }
            return mu.abs() * sum.norm() / (eta * matrices.magnitude(eigenvalue(inverse)));
        };
    }
}
