package eigentone.eigensolvers.recognition;

import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.DAMPING;
import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.GYROSCOPIC;
import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.MASS;
import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.STIFFNESS;

import eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The given matrices with their rows scaled, their unknowns sorted by field, and their symmetric and skew parts apart.
 *
 * @param size the order of the given matrices
 * @param order the given unknown at each place; those without any entry are left out
 * @param split the number of unknowns in the first field
 * @param coupling [0 C; Cᵀ 0], which has been taken out of the stiffness and the mass
 * @param damping the symmetric part of D + G
 * @param gyroscopic its skew part
 * @param dampingSource the matrix to blame for the symmetric part
 * @param gyroscopicSource likewise for the skew part
 */
record Parts(
        int size,
        int[] order,
        int split,
        Halves stiffness,
        Halves mass,
        DMatrixSparseCSC coupling,
        DMatrixSparseCSC damping,
        DMatrixSparseCSC gyroscopic,
        Role dampingSource,
        Role gyroscopicSource,
        List<String> remarks) {
    static Parts of(ComplexMatrix k, ComplexMatrix m, ComplexMatrix d, ComplexMatrix g) {
        int size = k.size();
        if (Stream.of(m, d, g).anyMatch(matrix -> matrix.size() != size)) {
            throw new IllegalArgumentException("the matrices must all be " + size + " × " + size);
        }
        boolean[] used = new boolean[size];
        Stream.of(k, m, d, g)
                .flatMap(matrix -> Stream.of(matrix.re(), matrix.im()))
                .forEach(part -> Sparse.forEach(part, (i, j, value) -> {
                    used[i] |= value != 0;
                    used[j] |= value != 0;
                }));
        Fields fields = Fields.of(k.re(), m.re());
        int[] first = IntStream.range(0, size)
                .filter(i -> used[i] && !fields.second()[i])
                .toArray();
        int[] order = IntStream.concat(
                        IntStream.of(first), IntStream.range(0, size).filter(i -> fields.second()[i]))
                .toArray();
        if (order.length == 0) {
            throw new UnsuitableMatrixException(STIFFNESS, "all matrices are zero", "");
        }
        int split = first.length;
        UnaryOperator<DMatrixSparseCSC> arranged =
                a -> Sparse.select(Sparse.map(a, (i, j, value) -> fields.rowFactors()[i] * value), order);
        ComplexMatrix wholeK = k.each(arranged);
        ComplexMatrix wholeM = m.each(arranged);
        DMatrixSparseCSC upper = Sparse.map(wholeK.re(), (i, j, value) -> i < split && j >= split ? value : 0);
        Halves stiffness = Halves.of(withoutCoupling(wholeK, split), split, STIFFNESS);
        Halves mass = Halves.of(withoutCoupling(wholeM, split), split, MASS);
        Halves damping = Halves.of(d.each(arranged), split, DAMPING);
        Halves gyroscopic = Halves.of(g.each(arranged), split, GYROSCOPIC);
        requireSymmetric(stiffness, STIFFNESS, order);
        requireSymmetric(mass, MASS, order);
        requireReal(damping, DAMPING);
        requireReal(gyroscopic, GYROSCOPIC);
        requireUncoupled(stiffness.imaginarySymmetric(), split, STIFFNESS);
        requireUncoupled(mass.imaginarySymmetric(), split, MASS);
        requireUncoupled(damping.symmetric(), split, DAMPING);

        List<String> remarks = new ArrayList<>();
        Stream.of(stiffness, mass, damping).forEach(halves -> halves.doubt().ifPresent(remarks::add));
        if (order.length < size) {
            remarks.add((size - order.length) + " of the unknowns have no entry in any matrix, and were left out");
        }
        return new Parts(
                size,
                order,
                split,
                stiffness,
                mass,
                Sparse.sum(1, upper, 1, Sparse.transpose(upper)),
                Sparse.sum(1, damping.symmetric(), 1, gyroscopic.symmetric()),
                Sparse.sum(1, damping.skew(), 1, gyroscopic.skew()),
                gyroscopic.symmetric().nz_length > 0 ? GYROSCOPIC : DAMPING,
                gyroscopic.skew().nz_length > 0 ? GYROSCOPIC : DAMPING,
                remarks);
    }

    private static ComplexMatrix withoutCoupling(ComplexMatrix matrix, int split) {
        return new ComplexMatrix(
                Sparse.map(matrix.re(), (i, j, value) -> (i < split) == (j < split) ? value : 0), matrix.im());
    }

    private static void requireSymmetric(Halves matrix, Role role, int[] order) {
        if (matrix.skew().nz_length > 0) {
            int[] at = Halves.largest(matrix.skew());
            int row = order[at[0]] + 1;
            int column = order[at[1]] + 1;
            throw new UnsuitableMatrixException(
                    role,
                    "the matrix is unsymmetric beyond round-off, most at the entries (" + row + ", " + column
                            + ") and ("
                            + column + ", " + row + "), and the pair does not have the (u, p) form K = [Ks C; 0 Kf],"
                            + " M = [Ms 0; -C' Mf]; no count can vouch for the modes of such a pencil",
                    "if the file holds one triangle, its banner must say symmetric");
        }
    }

    private static void requireReal(Halves matrix, Role role) {
        if (matrix.imaginarySymmetric().nz_length + matrix.imaginarySkew().nz_length > 0) {
            throw new UnsuitableMatrixException(
                    role,
                    "a term in s must be real",
                    "give it as in K + s(D + G) + s²M with s = iω, without the factor i");
        }
    }

    private static void requireUncoupled(DMatrixSparseCSC loss, int split, Role role) {
        if (Sparse.map(loss, (i, j, value) -> (i < split) == (j < split) ? 0 : value).nz_length > 0) {
            throw new UnsuitableMatrixException(
                    role, "in the unsymmetric (u, p) form, a loss must not join the two fields", "");
        }
    }
}
