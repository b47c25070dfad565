package eigentone.fem.result;

import eigentone.fem.meshing.MeshedModel;
import java.util.List;

/**
 * The outcome of a modal analysis.
 *
 * @param meshed the model, and the mesh on which the shapes live
 * @param unknowns the size of the eigenproblem
 * @param method the eigensolver that ran, by its name in model files
 * @param iterations how many steps it took
 * @param completeness whether a mode is missing
 * @param modes by rising frequency
 * @param warnings from every stage, meshing included
 * @param seconds where the time went
 */
public record Result(
        MeshedModel meshed,
        int unknowns,
        String method,
        int iterations,
        Completeness completeness,
        List<Mode> modes,
        List<String> warnings,
        Seconds seconds) {
    public Result {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /** The wall-clock time of each phase. */
    public record Seconds(double mesh, double assemble, double solve) {
        public double total() {
            return mesh + assemble + solve;
        }
    }
}
