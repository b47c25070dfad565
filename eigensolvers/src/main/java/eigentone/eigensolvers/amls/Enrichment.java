package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.kernel.Columns;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Chooses the unknowns that leave the dissection for the top of the tree. */
final class Enrichment {
    /** The top interface is dense, and costs the cube of its size. */
    private static final int MOST_UNKNOWNS = 2500;

    /** A term is of low rank if it touches no more than a quarter of the unknowns, or than this. */
    private static final int FEW = 64;

    private Enrichment() {}

    /** Those that terms of low rank touch: the smallest terms first, as long as they fit. */
    static BitSet touchedBy(List<DMatrixSparseCSC> terms) {
        BitSet all = new BitSet();
        for (BitSet touched : terms.stream()
                .map(Enrichment::touched)
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList()) {
            touched.or(all);
            if (touched.cardinality() <= Math.min(MOST_UNKNOWNS, Math.max(FEW, terms.get(0).numCols / 4))) {
                all = touched;
            }
        }
        return all;
    }

    private static BitSet touched(DMatrixSparseCSC a) {
        BitSet touched = new BitSet();
        for (int j = 0; j < a.numCols; j++) {
            touched.set(j, a.col_idx[j] < a.col_idx[j + 1]);
        }
        return touched;
    }

    /** One for each null vector, such that none vanishes on them all: the pivots of an elimination. */
    static BitSet pins(List<double[]> nullSpace) {
        BitSet pins = new BitSet();
        List<double[]> rest =
                new ArrayList<>(nullSpace.stream().map(double[]::clone).toList());
        while (!rest.isEmpty()) {
            double[] vector = rest.remove(0);
            int pin = Columns.largest(vector);
            pins.set(pin);
            rest.stream().filter(x -> x[pin] != 0).forEach(x -> Columns.add(-x[pin] / vector[pin], vector, x));
        }
        return pins;
    }
}
