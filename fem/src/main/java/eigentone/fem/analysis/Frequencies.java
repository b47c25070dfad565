package eigentone.fem.analysis;

import eigentone.eigensolvers.slicing.Selection;
import eigentone.fem.model.ModeRequest;

/** Translates between frequencies and the λ = (2πf)² by which the solvers select. */
final class Frequencies {
    private Frequencies() {}

    static Selection selection(ModeRequest request) {
        if (request instanceof ModeRequest.Range range) {
            return new Selection.Between(eigenvalue(range.lowHz()), eigenvalue(range.highHz()));
        }
        if (request instanceof ModeRequest.Near near) {
            return new Selection.Nearest(eigenvalue(near.frequencyHz()), near.count());
        }
        return new Selection.Lowest(((ModeRequest.Lowest) request).count());
    }

    static double hertz(double eigenvalue) {
        return Math.sqrt(Math.max(0, eigenvalue)) / (2 * Math.PI);
    }

    private static double eigenvalue(double hertz) {
        // Far above any mesh's spectrum, and low enough to multiply a matrix by.
        return Math.min(Math.pow(2 * Math.PI * hertz, 2), 1e80);
    }
}
