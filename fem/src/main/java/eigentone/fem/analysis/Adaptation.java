package eigentone.fem.analysis;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.meshing.Resolution;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.refinement.Budget;
import eigentone.fem.refinement.Cluster;
import eigentone.fem.refinement.Plan;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.TriangleMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves, estimates and refines until every frequency is as accurate as the model asks. */
final class Adaptation {
    /** An estimate can be half the true error, so refinement goes on until it is below this share of the target. */
    private static final double ENOUGH = 0.5;
    /** Each step aims lower still: falling just short costs a whole solve. */
    private static final double AIM = 0.3;
    /** Refinement has stalled if so many steps have left the error above this share of what it was. */
    private static final int STALLED_STEPS = 3;

    private static final double STALLED = 0.7;
    /** A linear solid one element thick can have twice its true frequencies. */
    private static final double LOCKING = 0.33;

    private static final int TINY = 100;

    private final Model model;
    private final double target;
    private final Execution execution;
    private final Budget budget;
    private final long start;
    private final List<Refinement.Step> steps = new ArrayList<>();
    private final List<Double> errors = new ArrayList<>();
    private double assembling;
    private double solving;

    /**
     * One mesh's answer.
     *
     * @param wide with the guards among its modes
     * @param clusters of the modes that are asked for or may yet be
     */
    private record Step(MeshedModel meshed, Result wide, Guards guards, List<Cluster> clusters, float[] errorMap) {
        /** Infinite if modes are lacking on a tiny mesh; on a larger one the model has no more that oscillate. */
        double error() {
            return guards.areTooFew() && wide.unknowns() < 2 * wide.modes().size() + TINY
                    ? Double.POSITIVE_INFINITY
                    : clusters.stream().mapToDouble(Cluster::error).max().orElse(0);
        }

        boolean failed() {
            return wide.completeness().status() == Completeness.Status.FAILED;
        }
    }

    private Adaptation(MeshedModel first, double target, Execution execution, long memory, long start) {
        model = first.model();
        this.target = target;
        this.execution = execution;
        this.start = start;
        budget = new Budget(first, memory);
    }

    /** Meshes and solves: adaptively if the model has an accuracy, and once otherwise. */
    static Result solve(Model model, Execution execution) {
        return solve(model, execution, Runtime.getRuntime().maxMemory());
    }

    /** The mesh that a solve ends on. If that takes solves and they fall short, their warnings go with it. */
    static MeshedModel lastMesh(Model model, Execution execution) {
        if (Meshing.target(model).isEmpty()) {
            return Meshing.forSolving(model, execution);
        }
        Result result = solve(model, execution);
        MeshedModel last = result.meshed();
        return result.succeeded()
                ? last
                : new MeshedModel(last.model(), last.mesh(), last.boundaryEdges(), last.tubeEdges(), result.warnings());
    }

    static Result solve(Model model, Execution execution, long memory) {
        long start = System.nanoTime();
        MeshedModel meshed = Meshing.forSolving(model, execution);
        OptionalDouble target = Meshing.target(model);
        if (target.isPresent()) {
            return new Adaptation(meshed, target.getAsDouble(), execution, memory, start).run(meshed);
        }
        Result result = Discretization.solve(meshed, (System.nanoTime() - start) / 1e9, execution);
        List<String> warnings = new ArrayList<>(result.warnings());
        CoarseMesh.warning(result).ifPresent(warnings::add);
        return new Result(
                meshed,
                result.unknowns(),
                result.method(),
                result.work(),
                result.completeness(),
                result.modes(),
                warnings,
                result.seconds(),
                result.details());
    }

    private Result run(MeshedModel first) {
        boolean locks = model.mesh().order() == 1
                && model.materials().stream().anyMatch(material -> material.medium() == Medium.SOLID);
        Step step = record(solveOn(resolvingTheBand(first), locks ? LOCKING : 0, null));
        while (step.error() > ENOUGH * target && !step.failed()) {
            if (steps.size() >= model.mesh().limits().maxSteps()) {
                return result(step, "mesh.max_steps is " + steps.size() + "; raise it");
            } else if (hasStalled()) {
                return result(step, stalled(step));
            }
            int modes = step.wide().modes().size();
            try {
                Optional<MeshedModel> finer = refine(step);
                if (finer.isEmpty()) {
                    return result(step, budget.limit(modes));
                } else if (finer.get().mesh().triangleCount()
                        == step.meshed().mesh().triangleCount()) {
                    return result(step, stalled(step));
                }
                Step next = solveOn(finer.get(), step.error(), warmStart(step));
                if (next.failed()) {
                    return result(step, "the eigensolver fell short on a finer mesh; ask for less accuracy");
                }
                step = record(next);
            } catch (OutOfMemoryError e) {
                // All that the failed step allocated is unreachable by now, and the last result is intact.
                return result(step, "a finer mesh did not fit in memory; ask for fewer modes or less accuracy");
            }
        }
        return result(step, "the eigensolver fell short");
    }

    /** Estimates mean nothing, and whole bands stay empty, on a mesh that does not follow the waves at all. */
    private MeshedModel resolvingTheBand(MeshedModel meshed) {
        Resolution resolution = new Resolution(meshed, CoarseMesh.topOf(model.modes()));
        if (Double.isInfinite(resolution.lackingSize())) {
            return meshed;
        }
        double[] pieces = IntStream.range(0, meshed.mesh().triangleCount())
                .mapToDouble(resolution::piecesOf)
                .toArray();
        return budget.resolve(meshed, pieces, execution::checkpoint);
    }

    private Optional<MeshedModel> refine(Step step) {
        execution.report(Progress.Phase.MESHING);
        int modes = step.wide().modes().size();
        if (Double.isInfinite(step.error())) {
            return budget.refine(
                    step.meshed(),
                    room -> (triangle, generation, centroid) -> generation < 2,
                    modes,
                    execution::checkpoint);
        }
        Plan plan = new Plan(step.meshed(), step.clusters(), AIM * target);
        return budget.refine(step.meshed(), plan::within, modes, execution::checkpoint);
    }

    /** The reduced methods have no start, and the evidence of the two for absorbing walls needs a random one. */
    private @Nullable WarmStart warmStart(Step step) {
        return switch (model.solver().method()) {
            case AUTO, LANCZOS, COMPACT_ARNOLDI, NONLINEAR_ARNOLDI, JACOBI_DAVIDSON, RAYLEIGH_ITERATION ->
                new WarmStart(step.meshed(), step.wide().modes());
            default -> null;
        };
    }

    private Step solveOn(MeshedModel meshed, double lastError, @Nullable WarmStart last) {
        MeshedModel widened = meshed.withModel(model.withModes(Guards.widened(model, lastError)));
        List<float[]> shares = new ArrayList<>();
        Result wide = Discretization.solve(widened, 0, execution, last, shares::addAll);
        assembling += wide.seconds().assemble();
        solving += wide.seconds().solve();
        Guards guards = new Guards(model, wide.modes());
        float[] map = new float[meshed.mesh().triangleCount()];
        for (Cluster cluster : clusters(guards.asked(), wide, shares)) {
            for (int triangle = 0; triangle < map.length; triangle++) {
                map[triangle] = Math.max(map[triangle], (float) cluster.share(triangle));
            }
        }
        return new Step(meshed, wide, guards, clusters(guards.wanted(), wide, shares), map);
    }

    private static List<Cluster> clusters(List<Integer> indices, Result wide, List<float[]> shares) {
        return Cluster.of(
                indices.stream().map(wide.modes()::get).toList(),
                indices.stream().map(shares::get).toList());
    }

    private Step record(Step step) {
        List<Mode> modes = step.guards().askedModes();
        steps.add(new Refinement.Step(
                step.wide().unknowns(),
                step.meshed().mesh().triangleCount(),
                modes.stream().map(Mode::frequencyHz).toList(),
                modes.stream().map(mode -> mode.errorEstimate().orElse(0)).toList()));
        errors.add(step.error());
        return step;
    }

    /** One step proves nothing, as a mode that enters the band can raise the error. */
    private boolean hasStalled() {
        int from = errors.size() - 1 - STALLED_STEPS;
        return from >= 0 && errors.stream().skip(from + 1L).allMatch(error -> error > STALLED * errors.get(from));
    }

    /** Names the place of the worst error, which is a cusp or a sliver more often than not. */
    private String stalled(Step step) {
        int triangle = step.clusters().stream()
                .max(Comparator.comparingDouble(Cluster::error))
                .map(Cluster::worstTriangle)
                .orElse(0);
        Point place = TriangleMap.of(step.meshed().mesh(), triangle).point(1.0 / 3, 1.0 / 3);
        return "finer meshes no longer lower it; it is largest near ("
                + model.units().number(place.x()) + ", " + model.units().number(place.y())
                + "), so blunt a cusp there, or ask for less accuracy";
    }

    /** {@code obstacle} is why refinement ended, should that be short of the target. */
    private Result result(Step step, String obstacle) {
        Result wide = step.wide();
        boolean reached = step.error() <= target;
        List<String> warnings = new ArrayList<>(wide.warnings());
        if (!reached) {
            String state = Double.isFinite(step.error())
                    ? "the largest estimated error is " + Text.rounded(step.error(), 2)
                    : "the mesh has too few modes";
            warnings.add("the accuracy " + Text.rounded(target, 3) + " was not reached: " + state + " with "
                    + Text.grouped(wide.unknowns()) + " unknowns, and " + obstacle);
        }
        float[] map = step.errorMap();
        return new Result(
                step.meshed(),
                wide.unknowns(),
                wide.method(),
                wide.work(),
                step.guards().restate(wide.completeness()),
                step.guards().askedModes(),
                warnings,
                new Result.Seconds((System.nanoTime() - start) / 1e9 - assembling - solving, assembling, solving),
                wide.details()
                        .withRefinement(new Refinement(target, reached, steps))
                        .withErrorMap(triangle -> map[triangle]));
    }
}
