package eigentone.fem.analysis;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.List;

/** An assembled eigenproblem, which knows its solver and how to read the answer. */
interface Problem {
    int unknowns();

    /** What one unknown of one eigenvector takes. */
    int bytesPerEntry();

    Solution solve(Monitor monitor);

    /** The same, with what help the modes of a coarser mesh can give. */
    default Solution solve(Monitor monitor, WarmStart start) {
        return solve(monitor);
    }

    /** The solver's part of a {@link Result}. */
    record Solution(
            String method,
            Result.Work work,
            Completeness completeness,
            List<Mode> modes,
            List<String> warnings,
            Result.Details details) {

        Solution(String method, Result.Work work, Completeness completeness, List<Mode> modes, List<String> warnings) {
            this(method, work, completeness, modes, warnings, Result.Details.NONE);
        }
    }
}
