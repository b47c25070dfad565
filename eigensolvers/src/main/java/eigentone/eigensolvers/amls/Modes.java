package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.dense.SymmetricEigen;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The modes that a substructure keeps. They come from the largest eigenvalues μ = 1/ω² of a matrix in which the
 * stiffness is the identity, so that the lowest are the most accurate, and the mass may be singular.
 *
 * @param frequencies ω
 * @param fields those of the first field come first
 * @param shapes one to a row; of unit mass, or the a of {@link #coupled}
 * @param dropped a bound on the μ of those left out; 0 if none is
 */
record Modes(double[] frequencies, Field[] fields, DMatrixRMaj shapes, double dropped) {
    /** Below this share of the largest μ, a mode has no mass. */
    private static final double MASSLESS = 4 * Math.ulp(1.0);

    /** Which field's unknowns above a mode it exchanges inertia with. */
    enum Field {
        FIRST,
        SECOND,
        BOTH
    }

    /** Keep the modes with ω² below a cut-off, and no fewer than {@code least} of each field that has as many. */
    record Rule(double cutoff, int least) {}

    int count() {
        return frequencies.length;
    }

    /** Of K − ω²M, where the first {@code first} unknowns are one field, and nothing links them to the rest. */
    static Modes apart(Cholesky stiffness, DMatrixRMaj mass, int first, Rule rule) {
        DMatrixRMaj h = stiffness.congruence(mass);
        int n = h.numRows;
        Modes modes;
        if (first == 0 || first == n) {
            modes = largest(h, rule, first == n ? Field.FIRST : Field.SECOND);
        } else {
            modes = largest(Slices.block(h, 0, first, 0, first), rule, Field.FIRST)
                    .beside(largest(Slices.block(h, first, n, first, n), rule, Field.SECOND));
        }
        return modes.withShapes(modes.timesFrequency(stiffness.backwardRows(modes.shapes)));
    }

    /**
     * Of K + ωG − ω²M, with G = [0 C; Cᵀ 0]: the pairs ±ω of Voss's symmetric pencil of twice the size, whose vectors
     * are (a, b) with a = ωb. Where K = I and M₁ = RᵀR, and with F = [R; −Cᵀ], the half-size matrix FFᵀ + diag(0, M₂)
     * has the eigenvalues μ, and its eigenvector v = (w, p) gives b = (ωFᵀv, p).
     */
    static Modes coupled(Cholesky stiffness, DMatrixRMaj mass, DMatrixRMaj coupling, int first, Rule rule) {
        int n = mass.numRows;
        DMatrixRMaj root = new DMatrixRMaj(n, first);
        Slices.insert(factor(Slices.block(mass, 0, first, 0, first)).lower(), root, 0, 0);
        DMatrixRMaj f = new DMatrixRMaj(n, first);
        CommonOps_DDRM.transpose(Slices.rows(stiffness.forward(root), 0, first), root);
        Slices.insert(root, f, 0, 0);
        DMatrixRMaj ct = Slices.block(stiffness.congruence(coupling), first, n, 0, first);
        CommonOps_DDRM.changeSign(ct);
        Slices.insert(ct, f, first, 0);
        DMatrixRMaj h = new DMatrixRMaj(n, n);
        Slices.insert(Slices.block(stiffness.congruence(mass), first, n, first, n), h, first, first);
        CommonOps_DDRM.addEquals(h, Blas.timesTranspose(f, f));

        Modes modes = largest(h, rule, Field.BOTH);
        DMatrixRMaj b = modes.shapes;
        Slices.insert(modes.timesFrequency(Blas.times(b, f)), b, 0, 0);
        return modes.withShapes(modes.timesFrequency(stiffness.backwardRows(b)));
    }

    /**
     * Of the pins, which have no stiffness: Ga = ωMa. The singular vectors of the coupling between the fields' masses
     * pair {@code rank} motions of the one with as many of the other. The rest have ω = 0, and come last.
     */
    static Modes floating(DMatrixRMaj mass, DMatrixRMaj coupling, int first, int rank) {
        int n = mass.numRows;
        Cholesky factor = factor(mass);
        DMatrixRMaj vectors = CommonOps_DDRM.identity(n);
        double[] frequencies = new double[n - rank];
        if (rank > 0) {
            var svd = DecompositionFactory_DDRM.svd(true, true, false);
            if (!svd.decompose(Slices.block(factor.congruence(coupling), 0, first, first, n))) {
                throw new ArithmeticException("the pins' coupling has no singular value decomposition");
            }
            DMatrixRMaj u = svd.getU(null, true);
            DMatrixRMaj w = svd.getW(null);
            DMatrixRMaj v = svd.getV(null, true);
            SingularOps_DDRM.descendingOrder(u, true, w, v, true);
            vectors = new DMatrixRMaj(n - rank, n);
            Slices.insert(u, vectors, 0, 0);
            Slices.insert(Slices.rows(v, 0, rank), vectors, 0, first);
            Slices.insert(Slices.rows(v, rank, n - first), vectors, first, first);
            Arrays.setAll(frequencies, k -> k < rank ? w.get(k, k) : 0);
        }
        Field[] fields = new Field[frequencies.length];
        Arrays.setAll(fields, k -> k < rank ? Field.BOTH : k < first ? Field.FIRST : Field.SECOND);
        return new Modes(frequencies, fields, factor.backwardRows(vectors), 0);
    }

    static Cholesky factor(DMatrixRMaj mass) {
        double[] diagonal = new double[mass.numRows];
        Arrays.setAll(diagonal, i -> mass.get(i, i));
        return Cholesky.despiteRounding(mass, diagonal);
    }

    /** The eigenvectors of a symmetric matrix whose eigenvalues are μ, as far as a rule keeps them. */
    static Modes largest(DMatrixRMaj h, Rule rule, Field field) {
        int n = h.numRows;
        double norm = n == 0 ? 0 : NormOps_DDRM.fastNormF(h);
        double floor = Math.max(1 / rule.cutoff(), MASSLESS * norm);
        SymmetricEigen eigen;
        double next = Math.min(floor, norm);
        if (rule.least() == 0) {
            eigen = SymmetricEigen.above(h, floor);
        } else {
            SymmetricEigen all = SymmetricEigen.of(h);
            int out = 0;
            while (out < n && all.values()[out] <= (n - out > rule.least() ? floor : MASSLESS * norm)) {
                out++;
            }
            next = out == 0 ? 0 : Math.max(0, all.values()[out - 1]);
            eigen = all.largest(n - out);
        }
        int count = eigen.values().length;
        double[] frequencies = new double[count];
        Arrays.setAll(frequencies, k -> 1 / Math.sqrt(eigen.values()[k]));
        Field[] fields = new Field[count];
        Arrays.fill(fields, field);
        return new Modes(frequencies, fields, eigen.rows(), count == n ? 0 : next);
    }

    /** These modes and others, whose unknowns follow. */
    Modes beside(Modes other) {
        DMatrixRMaj both = new DMatrixRMaj(count() + other.count(), shapes.numCols + other.shapes.numCols);
        Slices.insert(shapes, both, 0, 0);
        Slices.insert(other.shapes, both, count(), shapes.numCols);
        return new Modes(
                DoubleStream.concat(Arrays.stream(frequencies), Arrays.stream(other.frequencies))
                        .toArray(),
                Stream.concat(Arrays.stream(fields), Arrays.stream(other.fields))
                        .toArray(Field[]::new),
                both,
                Math.max(dropped, other.dropped));
    }

    Modes withShapes(DMatrixRMaj others) {
        return new Modes(frequencies, fields, others, dropped);
    }

    /** The same modes, where the coupling reaches their border. */
    Modes inBothFields() {
        Field[] both = new Field[count()];
        Arrays.fill(both, Field.BOTH);
        return new Modes(frequencies, both, shapes, dropped);
    }

    /** ΩX, in place. */
    DMatrixRMaj timesFrequency(DMatrixRMaj x) {
        return Slices.scaleRows(x, k -> frequencies[k]);
    }

    /** Ω⁻¹X, in place. */
    DMatrixRMaj overFrequency(DMatrixRMaj x) {
        return Slices.scaleRows(x, k -> 1 / frequencies[k]);
    }
}
