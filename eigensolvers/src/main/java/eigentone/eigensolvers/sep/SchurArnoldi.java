package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.ComplexSchur;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Algorithm 1: the decomposition LV = VH + vtᴴ of a linearization's operator L, with [V v] orthonormal, and its Schur
 * restarts.
 *
 * <p>A restart leaves H triangular. The paper reflects it back to Hessenberg form, which changes neither the subspace
 * nor any Ritz pair and is left out. After a step tᴴ is a multiple of the last unit vector in either case.
 */
final class SchurArnoldi {
    /** A vector that a second orthogonalization shrinks by more than this lay in the span of the basis. */
    private static final double DEPENDENT = 0.5;

    private final Linearization operator;
    private final Random random;
    private final Monitor monitor;
    private final ComplexBasis basis;
    /** P, the p of each column of V. */
    private final ComplexBasis parts;
    /** PᴴP, which gives a Ritz vector's length without the vector. */
    private ZMatrixRMaj gram = new ZMatrixRMaj(0, 0);
    /** H, with tᴴ as a further row. */
    private ZMatrixRMaj projection = new ZMatrixRMaj(1, 0);

    private ComplexVector next;
    private int steps;
    private int reported;
    private int cycles;

    /**
     * A Ritz pair.
     *
     * @param value the eigenvalue s of T
     * @param distance |s − σ|
     * @param z its coordinates in the basis
     * @param linearResidual ‖Lx − x/μ‖ over ‖x/μ‖
     * @param estimate ‖T(s)p‖ over ‖p‖ and T's magnitude: the stopping rule of Algorithms 2 and 3
     */
    record Ritz(Complex value, double distance, ComplexVector z, double linearResidual, double estimate) {}

    SchurArnoldi(Linearization operator, Random random, Monitor monitor) {
        this.operator = operator;
        this.random = random;
        this.monitor = monitor;
        basis = new ComplexBasis(operator.size());
        parts = new ComplexBasis(operator.unknowns());
        next = freshDirection();
    }

    /** The steps so far, each with one solve. */
    int steps() {
        return steps;
    }

    /** The extensions so far, which the paper counts as its restarts. */
    int cycles() {
        return cycles;
    }

    /** Tells the monitor of the steps since the last report, the last of which left this residual. */
    void report(double residual) {
        for (; reported < steps; reported++) {
            monitor.residual(reported == steps - 1 ? residual : Double.NaN);
        }
    }

    /** The columns of V. */
    int order() {
        return basis.size();
    }

    /** Takes steps up to the given order, or until V spans everything. Returns the Ritz pairs, the nearest first. */
    List<Ritz> extend(int order) {
        cycles++;
        int k = Math.min(order, operator.size());
        projection = resized(projection, k + 1, k);
        gram = resized(gram, k, k);
        while (basis.size() < k) {
            monitor.checkpoint();
            step();
        }
        return ritzPairs();
    }

    private void step() {
        int j = basis.size();
        Linearization.Step step = operator.apply(next);
        steps++;
        basis.append(next);
        parts.append(step.p());
        ComplexVector products = parts.dot(step.p());
        var h = new ComplexVector(j + 1);
        ComplexVector once = orthogonalized(step.image(), h);
        ComplexVector twice = orthogonalized(once, h);
        for (int i = 0; i <= j; i++) {
            projection.set(i, j, h.re()[i], h.im()[i]);
            gram.set(i, j, products.re()[i], products.im()[i]);
            gram.set(j, i, products.re()[i], -products.im()[i]);
        }
        double length = twice.norm();
        if (j + 1 < operator.size() && length > DEPENDENT * once.norm()) {
            projection.set(j + 1, j, length, 0);
            next = twice.times(Complex.real(1 / length));
        } else {
            next = freshDirection();
        }
    }

    /** x − VVᴴx; Vᴴx is added to h. */
    private ComplexVector orthogonalized(ComplexVector x, ComplexVector h) {
        ComplexVector c = basis.dot(x);
        h.add(Complex.ONE, c);
        return basis.subtract(x, c);
    }

    /** A random unit vector orthogonal to V, or zero if there is none. */
    private ComplexVector freshDirection() {
        int size = operator.size();
        if (basis.size() == size) {
            return new ComplexVector(size);
        }
        var x = new ComplexVector(
                random.doubles(size, -1, 1).toArray(),
                random.doubles(size, -1, 1).toArray());
        var unused = new ComplexVector(basis.size());
        x = orthogonalized(orthogonalized(x, unused), unused);
        return x.times(Complex.real(1 / x.norm()));
    }

    private List<Ritz> ritzPairs() {
        int k = order();
        ComplexEigen eigen = ComplexEigen.of(resized(projection, k, k));
        ZMatrixRMaj gramZ = product(gram, eigen.vectors());
        ToDoubleFunction<Complex> defect = operator.defect(next);
        List<Ritz> pairs = new ArrayList<>();
        for (int i = 0; i < k; i++) {
            Complex inverse = eigen.values()[i];
            if (inverse.abs() > 0) {
                ComplexVector z = column(eigen.vectors(), i);
                double residual = projection.getReal(k, k - 1) * z.get(k - 1).abs();
                double length = Math.sqrt(z.dot(column(gramZ, i)).abs());
                double estimate = residual * defect.applyAsDouble(inverse) / length;
                Complex s = operator.eigenvalue(inverse);
                pairs.add(new Ritz(s, s.minus(operator.shift()).abs(), z, residual / inverse.abs(), estimate));
            }
        }
        pairs.sort(Comparator.comparingDouble(Ritz::distance));
        return pairs;
    }

    /** The eigenvector of T for a pair of the last extension. */
    ComplexVector vector(Ritz pair) {
        ComplexVector minusZ = pair.z().times(Complex.real(-1));
        return operator.eigenvector(parts.subtract(new ComplexVector(operator.unknowns()), minusZ));
    }

    /** (4.3): keeps the Schur vectors of the {@code count} Ritz values s that come first in an order of interest. */
    void restart(int count, Comparator<Complex> interest) {
        ComplexSchur schur = schur();
        List<Integer> wanted = IntStream.range(0, order())
                .boxed()
                .sorted(Comparator.comparing(place -> operator.eigenvalue(schur.value(place)), interest))
                .limit(count)
                .toList();
        keep(schur, wanted::contains);
    }

    /**
     * Keeps the Schur vectors of some converged Ritz values as an invariant subspace, and goes on from a new random
     * vector. One Krylov space holds only one eigenvector for each eigenvalue, so this is how further copies are found.
     */
    void lock(Predicate<Complex> converged) {
        ComplexSchur schur = schur();
        keep(schur, place -> converged.test(operator.eigenvalue(schur.value(place))));
        projection = resized(resized(projection, order(), order()), order() + 1, order());
        next = freshDirection();
    }

    private ComplexSchur schur() {
        return ComplexSchur.of(resized(projection, order(), order()));
    }

    private void keep(ComplexSchur schur, IntPredicate chosen) {
        int k = order();
        int m = (int) IntStream.range(0, k).filter(chosen).count();
        ComplexSchur sorted = schur.leading(chosen);
        ZMatrixRMaj u = resized(sorted.vectors(), k, m);
        double last = projection.getReal(k, k - 1);
        projection = resized(sorted.triangle(), m + 1, m);
        for (int j = 0; j < m; j++) {
            projection.set(m, j, last * u.getReal(k - 1, j), last * u.getImag(k - 1, j));
        }
        gram = product(CommonOps_ZDRM.transposeConjugate(u, null), product(gram, u));
        basis.transform(u);
        parts.transform(u);
    }

    /** The leading part of a matrix, filled up with zeros. */
    private static ZMatrixRMaj resized(ZMatrixRMaj a, int rows, int columns) {
        var b = new ZMatrixRMaj(rows, columns);
        for (int i = 0; i < Math.min(rows, a.numRows); i++) {
            System.arraycopy(a.data, a.getIndex(i, 0), b.data, b.getIndex(i, 0), 2 * Math.min(columns, a.numCols));
        }
        return b;
    }

    private static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
        var c = new ZMatrixRMaj(a.numRows, b.numCols);
        CommonOps_ZDRM.mult(a, b, c);
        return c;
    }

    private static ComplexVector column(ZMatrixRMaj a, int j) {
        var x = new ComplexVector(a.numRows);
        for (int i = 0; i < a.numRows; i++) {
            x.re()[i] = a.getReal(i, j);
            x.im()[i] = a.getImag(i, j);
        }
        return x;
    }
}
