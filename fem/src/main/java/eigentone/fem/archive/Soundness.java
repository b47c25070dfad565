package eigentone.fem.archive;

import eigentone.fem.result.Mode;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import java.io.IOException;
import java.util.List;

/** What the solvers promise of a result and its tables and pictures rely on, tested on one that comes from a file. */
final class Soundness {
    private static final double HUGE = 1e100;

    private Soundness() {}

    static void require(Result result) throws IOException {
        List<Integer> harmonics = result.meshed().model().harmonics();
        for (int i = 0; i < result.modes().size(); i++) {
            Mode mode = result.modes().get(i);
            String name = "mode " + (i + 1);
            Entries.require(mode.number() == i + 1, "the numbering of its modes");
            Entries.require(
                    isFrequency(mode.frequencyHz()) && Math.abs(mode.decayRate()) < HUGE, "the eigenvalue of " + name);
            Entries.require(harmonics.contains(mode.harmonic()), "the harmonic of " + name);
            Entries.require(
                    mode.participation().stream().allMatch(part -> part.axis() == 0 || part.axis() == 1),
                    "the participation of " + name);
        }
        for (Refinement.Step step :
                result.details().refinement().map(Refinement::steps).orElse(List.of())) {
            Entries.require(
                    step.frequenciesHz().size() == step.errorEstimates().size()
                            && step.frequenciesHz().stream().allMatch(Soundness::isFrequency),
                    "a step of its refinement");
        }
    }

    private static boolean isFrequency(double hertz) {
        return hertz >= 0 && hertz < HUGE;
    }
}
