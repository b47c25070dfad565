package eigentone.fem.result;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Response;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The outcome of a forced response. A quantity with the amplitude z varies as Re(z·exp(iωt)). The arrays must not be
 * changed.
 *
 * @param meshed the model, and the mesh on which it was solved
 * @param unknowns the size of the equations; of a body of revolution, that of the largest harmonic
 * @param harmonics those that the loads drive; 0 alone for a plane section
 * @param frequenciesHz ascending
 * @param traces one for each probe, in the model's order
 * @param residual the largest over all frequencies, relative to the load
 * @param work what it took
 * @param warnings from every stage, meshing included
 * @param seconds where the time went
 */
public record FrequencyResponse(
        MeshedModel meshed,
        int unknowns,
        List<Integer> harmonics,
        double[] frequenciesHz,
        List<Trace> traces,
        double residual,
        Work work,
        List<String> warnings,
        Result.Seconds seconds) {
    public FrequencyResponse {
        harmonics = List.copyOf(harmonics);
        traces = List.copyOf(traces);
        warnings = List.copyOf(warnings);
    }

    /** What a probe reads at each frequency, in Pa or m. */
    public record Trace(Response.Probe probe, double[] real, double[] imaginary) {
        public double magnitude(int point) {
            return Math.hypot(real[point], imaginary[point]);
        }

        /** How far it leads the loads, above −180 and up to 180. */
        public double phaseDegrees(int point) {
            // Without damping, the sign of a vanishing imaginary part would make the phase jump by a whole turn.
            double phase = Math.toDegrees(Math.atan2(imaginary[point], real[point]));
            return phase < -180 + 1e-6 ? 180 : phase + 0.0;
        }
    }

    /**
     * The effort of the solver.
     *
     * @param factorizations those for counts included
     * @param bases the projections that were built; 0 if each frequency was solved directly
     * @param vectors in all of them
     */
    public record Work(int factorizations, int bases, int vectors) {}

    /** {@code direct} or {@code projection}. */
    public String method() {
        return work.bases() == 0 ? "direct" : "projection";
    }

    /** Whether every frequency reached the solver's tolerance. */
    public boolean succeeded() {
        return residual <= meshed.model().solver().tolerance();
    }

    /**
     * The trace of a probe.
     *
     * @throws NoSuchElementException if none has that name
     */
    public Trace trace(String probe) {
        return traces.stream()
                .filter(trace -> trace.probe().name().equals(probe))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no probe is named " + probe));
    }
}
