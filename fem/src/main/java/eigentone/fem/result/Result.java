package eigentone.fem.result;

import eigentone.fem.meshing.MeshedModel;
import java.util.List;
import java.util.Optional;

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
 * @param details what only some runs have
 */
public record Result(
        MeshedModel meshed,
        int unknowns,
        String method,
        Work work,
        Completeness completeness,
        List<Mode> modes,
        List<String> warnings,
        Seconds seconds,
        Details details) {
    public Result {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /** A result without details. */
    public Result(
            MeshedModel meshed,
            int unknowns,
            String method,
            Work work,
            Completeness completeness,
            List<Mode> modes,
            List<String> warnings,
            Seconds seconds) {
        this(meshed, unknowns, method, work, completeness, modes, warnings, seconds, Details.NONE);
    }

    /** Whether all that was asked for was reached: the modes, and the accuracy if one was set. */
    public boolean succeeded() {
        return completeness.status() != Completeness.Status.FAILED
                && details.refinement().map(Refinement::reached).orElse(true);
    }

    /**
     * The parts of a result that depend on the method and the settings.
     *
     * @param residualHistory after each iteration, the residual of the mode on which the solver was working
     * @param reduction the reduced model, if the method has one
     * @param refinement the steps that led to the mesh, if it was refined to an accuracy
     * @param errorMap where the error arises, if it was estimated
     */
    public record Details(
            List<Double> residualHistory,
            Optional<Reduction> reduction,
            Optional<Refinement> refinement,
            Optional<ErrorMap> errorMap) {

        public static final Details NONE = new Details(List.of(), Optional.empty(), Optional.empty(), Optional.empty());

        public Details {
            residualHistory = List.copyOf(residualHistory);
        }

        public Details withResidualHistory(List<Double> history) {
            return new Details(history, reduction, refinement, errorMap);
        }

        public Details withReduction(Reduction reduced) {
            return new Details(residualHistory, Optional.of(reduced), refinement, errorMap);
        }

        public Details withRefinement(Refinement steps) {
            return new Details(residualHistory, reduction, Optional.of(steps), errorMap);
        }

        public Details withErrorMap(ErrorMap map) {
            return new Details(residualHistory, reduction, refinement, Optional.of(map));
        }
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
