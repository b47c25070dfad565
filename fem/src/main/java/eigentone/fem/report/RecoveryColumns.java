package eigentone.fem.report;

import eigentone.fem.result.ReducedMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The columns of a recovery basis, computed a few at a time for a reader that takes them in order. */
final class RecoveryColumns implements IntFunction<double[]> {
    private static final int BATCH = 8;

    /** A constraint mode is 1 at its master and may die away from it; below this it is rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    private final ReducedMatrices part;
    private final Runnable checkpoint;
    private List<double[]> batch = List.of();
    private int first;

    RecoveryColumns(ReducedMatrices part, Runnable checkpoint) {
        this.part = part;
        this.checkpoint = checkpoint;
    }

    @Override
    public double[] apply(int column) {
        if (column < first || column >= first + batch.size()) {
            checkpoint.run();
            first = column;
            List<double[]> units = new ArrayList<>();
            for (int j = first; j < Math.min(part.size(), first + BATCH); j++) {
                units.add(new double[part.size()]);
                units.get(j - first)[j] = 1;
            }
            batch = part.recover(units);
        }
        double[] values = batch.get(column - first);
        if (column < part.masters().size()) {
            Arrays.setAll(values, i -> Math.abs(values[i]) < NEGLIGIBLE ? 0 : values[i]);
        }
        return values;
    }
}
