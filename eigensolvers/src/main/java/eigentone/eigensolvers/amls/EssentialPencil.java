package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.dense.SymmetricEigen;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.ordering.AssemblyTree;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The definite pencil K − ω²M within a split form. K is the real part of the terms of degree 0, M that of the plain
 * terms in s², each with the sign that makes it positive.
 */
final class EssentialPencil {
    /** Eigenvalues up to this many times the rounding of the stiffness may be zero. */
    private static final double NOISES = 100;

    private static final int NULL_STEPS = 4;

    private final SplitForm form;
    private final SparseLdl ldl;
    private final double[] stiffness;
    private final double[] mass;
    private final double[] stiffnessDiagonal;
    private final double[] massDiagonal;
    /** Each unknown's mass; for one without any, what is usual at its stiffness. */
    private final double[] scale;

    private final List<double[]> nullSpace;

    EssentialPencil(SplitForm form, Runnable checkpoint) {
        this.form = form;
        List<Term> terms = form.terms();
        ldl = new SparseLdl(terms.stream().map(Term::matrix).toList(), form.xy(), checkpoint);
        stiffness = plainWeights(0);
        mass = plainWeights(2);
        stiffnessDiagonal = new double[form.size()];
        massDiagonal = new double[form.size()];
        for (int j = 0; j < terms.size(); j++) {
            double[] diagonal = Columns.diagonal(terms.get(j).matrix());
            Columns.add(stiffness[j], diagonal, stiffnessDiagonal);
            Columns.add(mass[j], diagonal, massDiagonal);
        }
        double mean = meanValue(0, form.size());
        scale = new double[form.size()];
        Arrays.setAll(scale, i -> massDiagonal[i] > 0 ? massDiagonal[i] : stiffnessDiagonal[i] / mean);
        nullSpace = form.nullity() == 0 ? List.of() : findNullSpace();
    }

    private double[] plainWeights(int degree) {
        return form.terms().stream()
                .map(Term::coefficient)
                .mapToDouble(f -> f.degree() == degree && !f.hasPole()
                        ? Math.abs(f.factor().re()) / f.a()
                        : 0)
                .toArray();
    }

    AssemblyTree tree() {
        return ldl.tree();
    }

    /** Each vector lies within one field. */
    List<double[]> nullSpace() {
        return nullSpace;
    }

    int countBelow(double value) {
        return ldl.inertia(shifted(stiffness, -value)).negative();
    }

    /** For the counts of this pencil, or of a problem that is close to it. */
    Census census(DoubleToIntFunction counter) {
        double sum = 0;
        for (int i = 0; i < form.size(); i++) {
            sum += stiffnessDiagonal[i] > 0 ? massDiagonal[i] / stiffnessDiagonal[i] : 0;
        }
        return new Census(counter, nullSpace.size(), form.size(), sum > 0 ? 1 / sum : 1);
    }

    /** The weight of each term in K, where those that fade with the frequency are taken at ω. */
    double[] stiffnessAt(double omega) {
        double[] weights = stiffness.clone();
        for (int j = 0; j < weights.length; j++) {
            Coefficient f = form.terms().get(j).coefficient();
            if (f.degree() == 0 && f.hasPole()) {
                weights[j] = f.at(new Complex(0, omega)).re();
            }
        }
        return weights;
    }

    /** The weight of each term in M. */
    double[] mass() {
        return mass;
    }

    /** The terms that have a weight, as a sum. */
    Operands.Sum sum(double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(j -> weights[j] != 0).toArray();
        List<DMatrixSparseCSC> matrices =
                IntStream.of(used).mapToObj(j -> form.terms().get(j).matrix()).toList();
        return new Operands.Sum(
                matrices, IntStream.of(used).mapToDouble(j -> weights[j]).toArray(), false, false);
    }

    /** The weights of K + τM, for those of K. */
    double[] shifted(double[] weights, double tau) {
        double[] sum = weights.clone();
        Columns.add(tau, mass, sum);
        return sum;
    }

    LdlFactor factor(double[] weights) {
        return ldl.factor(weights, null);
    }

    /** A basis of each field's share of some vectors, orthonormal in the diagonal of M. */
    List<double[]> basis(List<double[]> vectors, boolean firstField) {
        double[] inField = new double[form.size()];
        Arrays.setAll(inField, i -> (i < form.split()) == firstField ? scale[i] : 0);
        return Span.orthonormal(vectors, inField);
    }

    /** By inverse iteration with a shift just above the rounding of K. */
    private List<double[]> findNullSpace() {
        double tau =
                NOISES * Math.ulp(1.0) * Math.max(meanValue(0, form.split()), meanValue(form.split(), form.size()));
        LdlFactor factor = factor(shifted(stiffness, Math.max(tau, Double.MIN_NORMAL)));
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> found = new ArrayList<>();
        for (boolean first : new boolean[] {true, false}) {
            List<double[]> x = basis(
                    IntStream.range(0, form.nullity())
                            .mapToObj(k -> random.doubles(form.size(), -1, 1).toArray())
                            .toList(),
                    first);
            for (int step = 0; step < NULL_STEPS; step++) {
                Span y = Span.of(x.stream().map(this::timesMass).toList(), form.size());
                y.blocks().forEach(factor::solve);
                x = basis(y.vectors(), first);
            }
            Span span = Span.of(x, form.size());
            SymmetricEigen ritz = SymmetricEigen.of(project(span, stiffness), project(span, mass));
            found.addAll(span.combine(IntStream.range(0, x.size())
                            .filter(k -> ritz.values()[k] <= tau)
                            .mapToObj(ritz::vector)
                            .toList())
                    .vectors());
        }
        return found;
    }

    private double meanValue(int from, int to) {
        return from == to
                ? 0
                : Arrays.stream(stiffnessDiagonal, from, to).sum()
                        / Arrays.stream(massDiagonal, from, to).sum();
    }

    private double[] timesMass(double[] x) {
        double[] y = new double[x.length];
        Arrays.setAll(y, i -> massDiagonal[i] * x[i]);
        return y;
    }

    private DMatrixRMaj project(Span span, double[] weights) {
        DMatrixRMaj sum = new DMatrixRMaj(span.size(), span.size());
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                CommonOps_DDRM.addEquals(
                        sum, weights[j], span.project(form.terms().get(j).matrix(), 1));
            }
        }
        return sum;
    }
}
