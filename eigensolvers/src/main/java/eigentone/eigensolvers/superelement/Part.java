package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Some unknowns of a pencil, with all others held at zero.
 *
 * @param pencil their own
 * @param unknowns their numbers in the whole, ascending
 * @param wholeSize the number of unknowns there
 */
record Part(Pencil pencil, int[] unknowns, int wholeSize) {
    /** A part within one field is a definite pencil, whichever field that is. */
    static Part of(Pencil whole, IntPredicate chosen) {
        int[] unknowns = IntStream.range(0, whole.size()).filter(chosen).toArray();
        int[] place = new int[whole.size()];
        Arrays.fill(place, -1);
        for (int k = 0; k < unknowns.length; k++) {
            place[unknowns[k]] = k;
        }
        List<double[]> nullSpace = whole.nullSpace().stream()
                .filter(x -> IntStream.range(0, x.length).allMatch(i -> place[i] >= 0 || x[i] == 0))
                .map(x -> Arrays.stream(unknowns).mapToDouble(i -> x[i]).toArray())
                .toList();
        double[] points = whole.xy();
        double[] xy = points == null
                ? null
                : IntStream.range(0, 2 * unknowns.length)
                        .mapToDouble(k -> points[2 * unknowns[k / 2] + k % 2])
                        .toArray();
        int split = (int) Arrays.stream(unknowns).filter(i -> i < whole.split()).count();
        Pencil pencil = new Pencil(
                extract(whole.a(), unknowns, place),
                extract(whole.b(), unknowns, place),
                extract(whole.coupling(), unknowns, place),
                split == 0 ? unknowns.length : split,
                nullSpace,
                xy);
        return new Part(pencil, unknowns, whole.size());
    }

    private static DMatrixSparseCSC extract(DMatrixSparseCSC matrix, int[] unknowns, int[] place) {
        int most = Arrays.stream(unknowns)
                .map(j -> matrix.col_idx[j + 1] - matrix.col_idx[j])
                .sum();
        DMatrixSparseCSC part = new DMatrixSparseCSC(unknowns.length, unknowns.length, most);
        for (int k = 0; k < unknowns.length; k++) {
            for (int p = matrix.col_idx[unknowns[k]]; p < matrix.col_idx[unknowns[k] + 1]; p++) {
                if (place[matrix.nz_rows[p]] >= 0) {
                    part.nz_rows[part.nz_length] = place[matrix.nz_rows[p]];
                    part.nz_values[part.nz_length++] = matrix.nz_values[p];
                }
            }
            part.col_idx[k + 1] = part.nz_length;
        }
        return part;
    }

    int size() {
        return unknowns.length;
    }

    /** A vector of the part as one of the whole. */
    double[] embed(double[] x) {
        double[] whole = new double[wholeSize];
        for (int k = 0; k < unknowns.length; k++) {
            whole[unknowns[k]] = x[k];
        }
        return whole;
    }

    /** The part's rows of a block of the whole. */
    Block gather(Block whole) {
        return Panels.rows(whole, unknowns);
    }

    /** Adds a multiple of a block of the part to its rows in the whole. */
    void add(double factor, Block part, Block whole) {
        double[] from = part.data();
        double[] to = whole.data();
        for (int k = 0; k < unknowns.length; k++) {
            for (int r = 0; r < WIDTH; r++) {
                to[unknowns[k] * WIDTH + r] += factor * from[k * WIDTH + r];
            }
        }
    }
}
