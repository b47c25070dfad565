package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import org.ejml.data.DMatrixSparseCSC;

/**
 * The lower triangle of a dense symmetric or Hermitian matrix, in strips of eight rows. Strip s is a panel whose row j
 * holds the entries (8s … 8s + 7, j), for j below 8s + 8: the form that the kernels read.
 *
 * @param unknowns the unknown of each row
 * @param summed how many leading rows have all their contributions, and so may be pivots
 * @param planes the real part and, if there is one, the imaginary part: each the strips, one after the other, with
 *     entries above the diagonal that mean nothing
 * @param hermitian whether the upper triangle is the conjugate of the lower
 */
record Front(int[] unknowns, int summed, double[][] planes, boolean hermitian) {
    /** The strips that hold {@code rows} rows. */
    static int strips(int rows) {
        return (rows + WIDTH - 1) / WIDTH;
    }

    static int stripStart(int strip) {
        return strip * (strip + 1) * (TILE / 2);
    }

    /** Where entry (i, j) is, for j ≤ i. */
    static int at(int i, int j) {
        return stripStart(i >> 3) + (i & 7) + j * WIDTH;
    }

    int order() {
        return unknowns.length;
    }

    /** Adds the part of a term's column that no earlier pivot has taken; {@code rowOf} maps unknowns to rows. */
    void addColumn(int plane, double weight, DMatrixSparseCSC term, int unknown, int[] position, int[] rowOf) {
        double[] values = planes[plane];
        int j = rowOf[unknown];
        int own = position[unknown];
        for (int p = term.col_idx[unknown], end = term.col_idx[unknown + 1]; p < end; p++) {
            int other = term.nz_rows[p];
            if (position[other] >= own) {
                values[at(rowOf[other], j)] += weight * term.nz_values[p];
            }
        }
    }

    /** Adds what is left of a child after its pivots: its trailing rows go to the ascending rows {@code map}. */
    void extendAdd(Front child, int[] map, int rows) {
        int first = child.order() - rows;
        for (int plane = 0; plane < planes.length; plane++) {
            for (int i = 0; i < rows; i++) {
                addRow(child.planes[plane], at(first + i, first), map, i + 1, planes[plane], at(map[i], 0));
            }
        }
    }

    private static void addRow(double[] source, int from, int[] map, int count, double[] values, int to) {
        for (int j = 0; j < count; j++) {
            values[to + map[j] * WIDTH] += source[from + j * WIDTH];
        }
    }

    /** Exchanges rows and columns p < q; the columns before p, which may hold L by now, exchange their rows. */
    void exchange(int p, int q) {
        int unknown = unknowns[p];
        unknowns[p] = unknowns[q];
        unknowns[q] = unknown;
        for (double[] plane : planes) {
            exchange(plane, p, q);
        }
        if (hermitian) {
            // These entries have crossed the diagonal.
            double[] imaginary = planes[1];
            imaginary[at(q, p)] *= -1;
            for (int i = p + 1; i < q; i++) {
                imaginary[at(i, p)] *= -1;
                imaginary[at(q, i)] *= -1;
            }
        }
    }

    private void exchange(double[] values, int p, int q) {
        for (int j = 0; j < p; j++) {
            swap(values, at(p, j), at(q, j));
        }
        swap(values, at(p, p), at(q, q));
        for (int i = p + 1; i < q; i++) {
            swap(values, at(i, p), at(q, i));
        }
        for (int i = q + 1; i < order(); i++) {
            swap(values, at(i, p), at(i, q));
        }
    }

    static void swap(double[] array, int p, int q) {
        double kept = array[p];
        array[p] = array[q];
        array[q] = kept;
    }
}
