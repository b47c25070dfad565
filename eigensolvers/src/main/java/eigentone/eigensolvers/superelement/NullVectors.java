package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.NullCoupling;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.ArrayList;
import java.util.List;

/**
 * What decides the number of a pencil's zero eigenvalues.
 *
 * @param first the null vectors R of A₁
 * @param loads CZ, for the null vectors Z of A₂
 */
record NullVectors(List<double[]> first, List<double[]> loads) {
    static NullVectors of(Pencil pencil) {
        NullVectors vectors = new NullVectors(new ArrayList<>(), new ArrayList<>());
        for (double[] x : pencil.nullSpace()) {
            if (Columns.largest(x) < pencil.split()) {
                vectors.first.add(x);
            } else {
                vectors.loads.add(Columns.product(pencil.coupling(), x));
            }
        }
        return vectors;
    }

    int zeroEigenvalues() {
        return first.size() + loads.size() - NullCoupling.of(first, loads).rank();
    }
}
