package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.fem.analysis.FullProblem.Reference;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Superelement;
import eigentone.fem.result.Comparison;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reduces a model to a superelement, solves that under the masters' own condition, and compares it with the whole. */
public final class ReductionAnalysis {
    /** The cut-offs at which the similarity is taken. */
    private static final int MOST_CUTOFFS = 60;

    /** What is set beside the full model, which is solved for that. */
    public enum Compare {
        NONE,
        /** The superelement that the model asks for. */
        OWN,
        /** That, and one of the same size on each of the other two bases. */
        ALL;

        /** The name on the command line. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final MeshedModel meshed;
    private final Model model;
    private final Superelement settings;
    private final Execution execution;

    // One for each harmonic, in the model's order.
    private final List<Unsupported> parts = new ArrayList<>();
    private final List<FullProblem> wholes = new ArrayList<>();
    private final List<ReducedProblem> reduced = new ArrayList<>();

    private ReductionAnalysis(MeshedModel meshed, Superelement settings, Execution execution) {
        this.meshed = meshed;
        this.settings = settings;
        this.execution = execution;
        model = meshed.model();
    }

    /** Reduces on all processors, and compares with the full model. */
    public static ReducedModel reduce(Model model) {
        return reduce(model, Compare.OWN, Execution.DEFAULT);
    }

    /**
     * Meshes as a solve would, reduces each harmonic and solves. The superelements of the result are
     * {@link Substructure}s.
     *
     * @throws ModelException for the reasons of {@link Substructure#of}
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static ReducedModel reduce(Model model, Compare compare, Execution execution) {
        Superelement settings = Substructure.settings(model);
        int boundary = Unsupported.require(model, settings.masters(), "superelement.masters");
        return Workers.run(execution, watched -> {
            WarmUp.begin();
            long start = System.nanoTime();
            MeshedModel meshed = Adaptation.lastMesh(model, watched);
            return new ReductionAnalysis(meshed, settings, watched)
                    .run(boundary, compare, (System.nanoTime() - start) / 1e9);
        });
    }

    private ReducedModel run(int boundary, Compare compare, double meshSeconds) {
        long start = System.nanoTime();
        execution.report(Progress.Phase.ASSEMBLING);
        for (int harmonic : model.harmonics()) {
            parts.add(Unsupported.of(meshed, boundary, harmonic, execution::checkpoint));
            wholes.add(new FullProblem(Unsupported.assemble(meshed, harmonic, execution::checkpoint), execution));
        }
        long assembled = System.nanoTime();
        for (int k = 0; k < parts.size(); k++) {
            reduced.add(reduce(k, settings));
        }
        Problem.Solution solution = Harmonics.solve(
                model.harmonics(),
                model.modes(),
                (harmonic, request) ->
                        reduced.get(model.harmonics().indexOf(harmonic)).solve(request));
        solution = Discretization.withEstimates(meshed, solution, execution);
        Result result = new Result(
                meshed,
                wholes.stream()
                        .mapToInt(whole -> whole.problem().unknowns())
                        .max()
                        .orElseThrow(),
                solution.method(),
                solution.work(),
                solution.completeness(),
                solution.modes(),
                warnings(solution),
                new Result.Seconds(meshSeconds, (assembled - start) / 1e9, (System.nanoTime() - assembled) / 1e9),
                solution.details());
        return new ReducedModel(
                result,
                reduced.stream()
                        .<ReducedMatrices>map(ReducedProblem::substructure)
                        .toList(),
                comparisons(compare));
    }

    private ReducedProblem reduce(int k, Superelement how) {
        return new ReducedProblem(new Substructure(parts.get(k), how, execution), wholes.get(k), execution);
    }

    private List<String> warnings(Problem.Solution solution) {
        List<String> warnings = new ArrayList<>(meshed.warnings());
        warnings.addAll(solution.warnings());
        for (Mode mode : solution.modes()) {
            Substructure own =
                    reduced.get(model.harmonics().indexOf(mode.harmonic())).substructure();
            double cutoff = settings.cutoffHz().orElse(own.cutoffHz());
            double wanted = model.modes() instanceof ModeRequest.Near near ? near.frequencyHz() : 0;
            if (Math.max(mode.frequencyHz(), wanted) > cutoff
                    && own.size() < own.meshUnknowns().size()) {
                warnings.add((wanted > cutoff ? "modes.near_hz" : "mode " + mode.number())
                        + " lies above the basis's cut-off of " + Text.rounded(cutoff, 4)
                        + " Hz, where a superelement is not to be trusted; raise its modal_unknowns or cutoff_hz");
                break;
            }
        }
        if (model.mesh().accuracy().isPresent()) {
            warnings.add("mesh.accuracy refines the mesh for solve only; set mesh.size for a superelement");
        }
        return warnings;
    }

    private List<Comparison> comparisons(Compare compare) {
        if (compare == Compare.NONE) {
            return List.of();
        }
        List<Reference> exact = references();
        List<Comparison> comparisons = new ArrayList<>(List.of(compare(settings.basis(), exact)));
        for (Superelement.Basis basis : Superelement.Basis.values()) {
            if (compare == Compare.ALL && basis != settings.basis()) {
                comparisons.add(compare(basis, exact));
            }
        }
        return comparisons;
    }

    /** The modes that {@code solve} lists, but for those at 0 Hz. */
    private List<Reference> references() {
        ModeRequest request = model.modes();
        double center = request instanceof ModeRequest.Near near ? near.frequencyHz() : 0;
        int count = request instanceof ModeRequest.Near near
                ? near.count()
                : request instanceof ModeRequest.Lowest lowest ? lowest.count() : Integer.MAX_VALUE;
        List<Reference> listed = wholes.stream()
                .flatMap(whole -> whole.solve(execution).stream())
                .sorted(Comparator.comparingDouble(mode -> Math.abs(mode.hertz() - center)))
                .limit(count)
                .sorted(Comparator.comparingDouble(Reference::hertz))
                .toList();
        return IntStream.range(0, listed.size())
                .mapToObj(k -> listed.get(k).numbered(k + 1))
                .filter(mode -> mode.hertz() > 0)
                .toList();
    }

    /** A superelement on another basis lives no longer than its harmonic's turn. */
    private Comparison compare(Superelement.Basis basis, List<Reference> exact) {
        List<ReducedProblem.Compared> harmonics = new ArrayList<>();
        int modalUnknowns = 0;
        double cutoff = Double.POSITIVE_INFINITY;
        for (int k = 0; k < parts.size(); k++) {
            ReducedProblem problem = reduced.get(k);
            if (basis != settings.basis()) {
                int size = Math.max(1, problem.substructure().modalUnknowns().size());
                problem = reduce(
                        k, new Superelement(settings.masters(), basis, OptionalDouble.empty(), OptionalInt.of(size)));
            }
            int harmonic = model.harmonics().get(k);
            harmonics.add(problem.compare(
                    exact.stream().filter(mode -> mode.harmonic() == harmonic).toList()));
            modalUnknowns = Math.max(
                    modalUnknowns, problem.substructure().modalUnknowns().size());
            cutoff = Math.min(cutoff, problem.substructure().cutoffHz());
        }
        int cutoffs = Math.min(MOST_CUTOFFS, exact.size());
        return new Comparison(
                basis,
                modalUnknowns,
                cutoff,
                harmonics.stream()
                        .flatMap(part -> part.pairs().stream())
                        .sorted(Comparator.comparingInt(Comparison.Pair::number))
                        .toList(),
                IntStream.rangeClosed(1, cutoffs)
                        .mapToObj(k -> similarity(
                                harmonics,
                                exact.get(k * exact.size() / cutoffs - 1).hertz()))
                        .toList());
    }

    /** Harmonics are orthogonal, so the largest angle lies within one of them. */
    private Comparison.Similarity similarity(List<ReducedProblem.Compared> harmonics, double cutoffHz) {
        execution.checkpoint();
        return harmonics.stream()
                .map(part -> part.similarity().apply(cutoffHz))
                .reduce((a, b) -> new Comparison.Similarity(
                        cutoffHz, Math.min(a.ofBasis(), b.ofBasis()), Math.min(a.ofModes(), b.ofModes())))
                .orElseThrow();
    }
}
