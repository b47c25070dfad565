package eigentone.eigensolvers.ordering;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** The ascending union of one column's rows over several matrices, with the diagonal. For one thread. */
final class ColumnPattern {
    private final DMatrixSparseCSC[] terms;
    private int[] own = new int[64];

    // Mostly one matrix has the whole pattern of a column, and is then read in place.
    private int[] rows = own;
    private int from;
    private int to;

    ColumnPattern(List<DMatrixSparseCSC> terms) {
        this.terms = terms.toArray(new DMatrixSparseCSC[0]);
    }

    int length() {
        return to - from;
    }

    void load(int j) {
        int total = 0;
        from = 0;
        to = 0;
        for (DMatrixSparseCSC term : terms) {
            int count = term.col_idx[j + 1] - term.col_idx[j];
            total += count;
            if (count > length()) {
                rows = term.nz_rows;
                from = term.col_idx[j];
                to = from + count;
            }
        }
        boolean whole = ascendsThrough(j);
        for (int k = 0; k < terms.length && total > length(); k++) {
            whole &= holds(terms[k].nz_rows, terms[k].col_idx[j], terms[k].col_idx[j + 1]);
        }
        if (!whole) {
            unite(j, total + 1);
        }
    }

    /** Whether another run of rows is among these, in the same order. */
    private boolean holds(int[] other, int start, int end) {
        if (start == end || (other == rows && start == from)) {
            return true;
        }
        int[] list = rows;
        int q = start;
        for (int p = from, stop = to; p < stop && q < end; p++) {
            q += list[p] == other[q] ? 1 : 0;
        }
        return q == end;
    }

    private boolean ascendsThrough(int j) {
        int[] list = rows;
        boolean fine = true;
        boolean met = false;
        int last = -1;
        for (int p = from, end = to; p < end; p++) {
            fine &= list[p] > last;
            last = list[p];
            met |= last == j;
        }
        return fine && met;
    }

    private void unite(int j, int total) {
        own = total <= own.length ? own : new int[2 * total];
        own[0] = j;
        int count = 1;
        for (DMatrixSparseCSC term : terms) {
            System.arraycopy(term.nz_rows, term.col_idx[j], own, count, term.col_idx[j + 1] - term.col_idx[j]);
            count += term.col_idx[j + 1] - term.col_idx[j];
        }
        Arrays.sort(own, 0, count);
        rows = own;
        from = 0;
        to = 1;
        for (int k = 1; k < count; k++) {
            if (own[k] != own[to - 1]) {
                own[to++] = own[k];
            }
        }
    }

    boolean sameAs(ColumnPattern other) {
        return length() == other.length() && Arrays.equals(rows, from, to, other.rows, other.from, other.to);
    }

    /** Writes the rows as distinct vertices from {@code at} on, and returns where they end. */
    int toVertices(int[] vertexOf, int[] into, int at) {
        int[] list = rows;
        int end = at;
        int last = -1;
        for (int p = from, stop = to; p < stop; p++) {
            int v = vertexOf[list[p]];
            if (v != last) {
                into[end++] = v;
                last = v;
            }
        }
        return end;
    }
}
