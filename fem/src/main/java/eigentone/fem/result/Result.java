package eigentone.fem.result;

import eigentone.fem.meshing.MeshedModel;
import java.util.List;

/**
 * The outcome of a modal analysis.
 *
 * @param meshed the model, and the mesh on which the shapes live
 * @param unknowns the size of the eigenproblem
 * @param method the eigensolver that ran, by its name in model files
 * @param work what it took
 * @param completeness whether a mode is missing
 * @param modes by rising frequency
 * @param warnings from every stage, meshing included
 * @param seconds where the time went
 */
public record Result(
        MeshedModel meshed,
        int unknowns,
        String method,
        Work work,
        Completeness completeness,
        List<Mode> modes,
        List<String> warnings,
        Seconds seconds) {
    public Result {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /**
     * The effort of the eigensolver.
     *
     * @param iterations its steps, of a block or of one vector as the method has it
     * @param restarts Schur restarts, or new starts at another shift
     * @param solves the vectors solved for
     * @param factorizations those for counts included
     */
    public record Work(int iterations, int restarts, int solves, int factorizations) {}

    /** The wall-clock time of each phase. */
    public record Seconds(double mesh, double assemble, double solve) {
        public double total() {
            return mesh + assemble + solve;
        }
    }
}
