package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.pencil.Pencil;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A pencil that is to be reduced, with its unknowns sorted into the sets that the bases need. Each of its null vectors
 * belongs to one connected body, which has none left once it is held along its masters or its interface.
 *
 * @param pencil with no support on the masters
 * @param masters the unknowns that are kept, ascending, all of the first field
 * @param boundary the unknowns of both fields on their interface, other than masters
 * @param surface the unknowns of the second field that vanish while it only loads the first
 */
public record Component(Pencil pencil, int[] masters, BitSet boundary, BitSet surface) {
    public Component {
        for (int k = 0; k < masters.length; k++) {
            if (masters[k] >= pencil.split() || masters[k] <= (k == 0 ? -1 : masters[k - 1])) {
                throw new IllegalArgumentException("the masters must ascend within the first field");
            }
        }
    }

    /** Everything but the masters. */
    Part condensed() {
        return Part.of(pencil, unknown -> !isMaster(unknown));
    }

    /** Some condensed unknowns of the first field, or of the second. */
    Part field(boolean first, IntPredicate chosen) {
        return Part.of(pencil, i -> (i < pencil.split()) == first && !isMaster(i) && chosen.test(i));
    }

    private boolean isMaster(int unknown) {
        return Arrays.binarySearch(masters, unknown) >= 0;
    }
}
