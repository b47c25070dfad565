package eigentone.fem.analysis;

import eigentone.eigensolvers.forced.Amplitudes;
import eigentone.eigensolvers.forced.FrequencySweep;
import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Response;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the steady response of a model to the harmonic loads of its section {@code response}. */
public final class ResponseAnalysis {
    private final MeshedModel meshed;
    private final Execution execution;
    private final double[] hertz;
    private final List<FrequencyResponse.Trace> traces;
    private final Set<String> warnings;
    private FrequencyResponse.Work work = new FrequencyResponse.Work(0, 0, 0);
    private int unknowns;
    private int resonances;
    private double residual;
    private boolean loaded;
    private long assemblyNanos;

    private ResponseAnalysis(MeshedModel meshed, Response response, Execution execution) {
        this.meshed = meshed;
        this.execution = execution;
        hertz = response.frequenciesHz();
        traces = response.probes().stream()
                .map(probe -> new FrequencyResponse.Trace(probe, new double[hertz.length], new double[hertz.length]))
                .toList();
        warnings = new LinkedHashSet<>(meshed.warnings());
    }

    /** Solves on all processors. */
    public static FrequencyResponse solve(Model model) {
        return solve(model, Execution.DEFAULT);
    }

    /**
     * Meshes, assembles and solves at every frequency. While it solves, the progress counts frequencies.
     *
     * @throws ModelException if the model has no loads or no probes, if one of them misses the model, or for the
     *     reasons of {@link ModalAnalysis#solve}
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static FrequencyResponse solve(Model model, Execution execution) {
        Response response = require(model);
        return Workers.run(execution, watched -> {
            WarmUp.begin();
            long start = System.nanoTime();
            // A mesh without a size follows the waves of the highest frequency.
            MeshedModel meshed =
                    Meshing.forSolving(model.withModes(new ModeRequest.Near(response.highHz(), 1)), watched);
            return new ResponseAnalysis(meshed, response, watched).run(response, (System.nanoTime() - start) / 1e9);
        });
    }

    /**
     * The whole field at any one frequency, on the mesh of an earlier response, in pascals and metres. Of a body of
     * revolution it is that in the half-plane θ = 0.
     */
    public static ModeShape field(FrequencyResponse earlier, double frequencyHz, Execution execution) {
        if (!(frequencyHz >= 0) || Double.isInfinite(frequencyHz)) {
            throw new IllegalArgumentException("there is no response at " + frequencyHz + " Hz");
        }
        MeshedModel meshed = earlier.meshed();
        return Workers.run(execution, watched -> {
            Excitation excitation = new Excitation(meshed, require(meshed.model()));
            List<ModeShape> parts = new ArrayList<>();
            for (int harmonic : excitation.harmonics()) {
                parts.add(new DrivenSection(meshed, harmonic, excitation, watched).field(frequencyHz));
            }
            return ForcedShape.sum(Physics.section(meshed), parts);
        });
    }

    private static Response require(Model model) {
        Response response = model.response()
                .orElseThrow(() -> new ModelException(model.fault(
                        "response",
                        "the model has no section 'response'",
                        "add response: {range_hz: [LOW, HIGH], points: 200, loads: [...], probes: [...]}")));
        if (response.loads().isEmpty()) {
            throw new ModelException(model.fault(
                    "response.loads", "nothing drives the model", "add a load, such as {ground_acceleration: [1, 0]}"));
        } else if (response.probes().isEmpty()) {
            throw new ModelException(model.fault(
                    "response.probes",
                    "nothing reads the response",
                    "add a probe, such as {name: top, at: [0, 1], field: pressure}"));
        }
        return response;
    }

    private FrequencyResponse run(Response response, double meshSeconds) {
        long start = System.nanoTime();
        Excitation excitation = new Excitation(meshed, response);
        excitation.harmonics().forEach(harmonic -> add(harmonic, excitation));
        warn();
        double assembling = assemblyNanos / 1e9;
        return new FrequencyResponse(
                meshed,
                unknowns,
                List.copyOf(excitation.harmonics()),
                hertz,
                traces,
                residual,
                work,
                List.copyOf(warnings),
                new Result.Seconds(meshSeconds, assembling, (System.nanoTime() - start) / 1e9 - assembling));
    }

    /** The matrices of one harmonic live no longer than this call. */
    private void add(int harmonic, Excitation excitation) {
        long start = System.nanoTime();
        DrivenSection driven = new DrivenSection(meshed, harmonic, excitation, execution);
        assemblyNanos += System.nanoTime() - start;
        unknowns = Math.max(unknowns, driven.unknowns());
        if (driven.isLoaded()) {
            loaded = true;
            FrequencySweep.Outcome outcome = driven.sweep(hertz, traces);
            for (Amplitudes point : outcome.points()) {
                residual = Math.max(residual, point.residual());
            }
            resonances += driven.resonances(hertz);
            warnings.addAll(driven.warnings(hertz));
            work = new FrequencyResponse.Work(
                    work.factorizations() + driven.factorizations(),
                    work.bases() + outcome.bases(),
                    work.vectors() + outcome.vectors());
        }
    }

    private void warn() {
        Model model = meshed.model();
        if (model.formulation() == Formulation.DISPLACEMENT) {
            warnings.add("a response is solved for the pressure, on quadratic elements, whatever the formulation");
        }
        if (model.mesh().accuracy().isPresent()) {
            warnings.add("mesh.accuracy refines the mesh for modes only; set mesh.size to check a response");
        }
        if (!loaded) {
            warnings.add("the loads do no work, so the response is zero: they are zero, cancel, or act on a support");
        }
        if (resonances > 0) {
            warnings.add("the model is undamped and has " + Text.count(resonances, "resonance") + " in the band, where"
                    + " the response has no bound; a peak's height only tells how near a point falls to one, and a"
                    + " loss_factor gives it a meaning");
        }
        if (residual > model.solver().tolerance()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "a residual of %.1e remains, above solver.tolerance: a frequency lies on an undamped resonance",
                    residual));
        }
    }
}
