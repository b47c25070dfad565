package eigentone.fem;

import eigentone.fem.matrix.NamedMatrix;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.ops.DConvertMatrixStruct;

/** A small square matrix for tests. Only {@link #set} changes one. */
public record Dense(DMatrixRMaj entries) {
    public static Dense of(DMatrixSparseCSC matrix) {
        return new Dense(DConvertMatrixStruct.convert(matrix, (DMatrixRMaj) null));
    }

    public static Dense zero(int n) {
        return new Dense(new DMatrixRMaj(n, n));
    }

    public static Dense identity(int n) {
        return new Dense(CommonOps_DDRM.identity(n));
    }

    public int size() {
        return entries.numRows;
    }

    public double get(int i, int j) {
        return entries.get(i, j);
    }

    public void set(int i, int j, double value) {
        entries.set(i, j, value);
    }

    /** With a block written over it from a row and a column on. */
    public Dense with(int row, int column, Dense block) {
        DMatrixRMaj copy = entries.copy();
        CommonOps_DDRM.insert(block.entries, copy, row, column);
        return new Dense(copy);
    }

    public Dense plus(double factor, Dense other) {
        return new Dense(CommonOps_DDRM.add(entries, factor, other.entries, entries.createLike()));
    }

    public Dense scale(double factor) {
        return zero(size()).plus(factor, this);
    }

    public Dense times(Dense other) {
        return new Dense(CommonOps_DDRM.mult(entries, other.entries, null));
    }

    public Dense transpose() {
        return new Dense(CommonOps_DDRM.transpose(entries, null));
    }

    public Dense solve(Dense right) {
        DMatrixRMaj solution = entries.createLike();
        CommonOps_DDRM.solve(entries, right.entries, solution);
        return new Dense(solution);
    }

    public List<Complex_F64> eigenvalues() {
        var eigen = DecompositionFactory_DDRM.eig(size(), false, false);
        eigen.decompose(entries.copy());
        return IntStream.range(0, size()).mapToObj(eigen::getEigenvalue).toList();
    }

    public NamedMatrix named(String name) {
        return named(name, zero(size()));
    }

    public NamedMatrix named(String name, Dense imaginary) {
        return new NamedMatrix(name, sparse(), imaginary.sparse());
    }

    private DMatrixSparseCSC sparse() {
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null, 0);
    }
}
