package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Kernels;
import java.util.ArrayList;
import java.util.List;

/** The arrays that one task of a factorization uses again from front to front. No two running tasks share one. */
final class Workspace {
    private static final int MOST_SPARES = 20;

    private final int[] rowOf;
    private final List<double[]> spares = new ArrayList<>();
    private final double[][] scratch = new double[3][0];

    final double[] packing = new double[Substitution.PACKING];

    Workspace(int unknowns) {
        rowOf = new int[unknowns];
    }

    /** The row of each of a front's unknowns; other entries are left over from earlier fronts. */
    int[] rowsOf(int[] unknowns, int count) {
        for (int i = 0; i < count; i++) {
            rowOf[unknowns[i]] = i;
        }
        return rowOf;
    }

    /** One of three arrays of at least {@code size} finite numbers, valid until it is asked for again. */
    double[] scratch(int which, int size) {
        if (scratch[which].length < size) {
            scratch[which] = new double[size + size / 4];
        }
        return scratch[which];
    }

    /** An array that starts with {@code size} zeros: the smallest spare one that fits, or a new one. */
    double[] zeros(int size) {
        for (int k = 0; k < spares.size(); k++) {
            if (spares.get(k).length >= size) {
                double[] array = spares.remove(k);
                Kernels.clear(array, 0, size);
                return array;
            }
        }
        return new double[size + size / 4];
    }

    void release(double[] array) {
        int k = 0;
        while (k < spares.size() && spares.get(k).length < array.length) {
            k++;
        }
        spares.add(k, array);
        if (spares.size() > MOST_SPARES) {
            spares.remove(0);
        }
    }
}
