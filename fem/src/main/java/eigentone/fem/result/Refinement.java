package eigentone.fem.result;

import java.util.List;

/**
 * The course of an adaptive refinement.
 *
 * @param target the relative error that was asked for
 * @param reached whether every mode of the result is estimated to be within it
 * @param steps one for each mesh that was solved
 */
public record Refinement(double target, boolean reached, List<Step> steps) {

    public Refinement {
        steps = List.copyOf(steps);
    }

    /** The modes on one mesh, in the order of their numbers. */
    public record Step(int unknowns, int triangles, List<Double> frequenciesHz, List<Double> errorEstimates) {

        public Step {
            frequenciesHz = List.copyOf(frequenciesHz);
            errorEstimates = List.copyOf(errorEstimates);
        }
    }
}
