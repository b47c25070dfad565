package eigentone.fem.sweep;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Rotation;
import eigentone.fem.reader.Expressions;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.report.Verdict;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.result.SweepPoint.Entry;
import eigentone.fem.result.SweepPoint.Value;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a model for each of some cases. A point that fails is recorded, and the rest go on. */
public final class Sweep {

    private final Model model;
    private final Cases cases;
    private final @Nullable Path folder;
    private final int shard;
    /** 0 for the whole sweep. */
    private final int shards;

    private final boolean retry;

    private Sweep(Model model, Cases cases, @Nullable Path folder, int shard, int shards, boolean retry) {
        this.model = model;
        this.cases = cases;
        this.folder = folder;
        this.shard = shard;
        this.shards = shards;
        this.retry = retry;
    }

    /**
     * The sweep of a model that was read from a text.
     *
     * @throws ModelException if the cases name what the model lacks, or none of them can be read
     */
    public static Sweep of(Model model, Cases cases) {
        Sweep sweep = new Sweep(model, cases, null, 0, 0, false);
        sweep.requireUnits();
        sweep.requireOneValid();
        return sweep;
    }

    /** Saves each point in a folder as it is finished, and takes those that are there already. */
    public Sweep savedIn(Path points) {
        return new Sweep(model, cases, points, shard, shards, retry);
    }

    /**
     * Solves only the points {@code number}, {@code number + count}, ..., counted from 1. Their modes get no branch.
     */
    public Sweep shard(int number, int count) {
        if (number < 1 || number > count) {
            throw new IllegalArgumentException("there is no shard " + number + " of " + count);
        }
        return new Sweep(model, cases, folder, number - 1, count, retry);
    }

    /** Solves again the saved points that failed. */
    public Sweep retryingFailures() {
        return new Sweep(model, cases, folder, shard, shards, true);
    }

    /**
     * The points in their order; the execution hears of them as the phase {@code SWEEPING}.
     *
     * @param listener is given each point as soon as it is finished
     * @throws IOException if a point cannot be saved
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public List<SweepPoint> run(Execution execution, Consumer<SweepPoint> listener) throws IOException {
        PointStore store = folder == null ? null : new PointStore(folder);
        int[] mine = IntStream.range(0, cases.size())
                .filter(index -> shards == 0 || index % shards == shard)
                .toArray();
        int[] lastUse = new int[cases.size()];
        IntStream.range(1, cases.size()).forEach(index -> lastUse[cases.predecessor(index)] = index);
        Branches branches = new Branches();
        Map<Integer, List<Branches.Trace>> traces = new HashMap<>();
        List<SweepPoint> points = new ArrayList<>();
        for (int index : mine) {
            execution.report(Progress.Phase.SWEEPING, points.size(), mine.length);
            Solved solved = obtain(index, store, execution.withListener(progress -> {}));
            SweepPoint point = solved.point();
            if (shards == 0) {
                Branches.Step step = branches.follow(traces.getOrDefault(cases.predecessor(index), List.of()), solved);
                traces.put(index, step.traces());
                traces.keySet().removeIf(earlier -> lastUse[earlier] <= index);
                point = new SweepPoint(
                        index,
                        point.parameters(),
                        point.rpm(),
                        point.unknowns(),
                        point.status(),
                        point.error(),
                        point.warnings(),
                        step.modes());
            }
            points.add(point);
            listener.accept(point);
        }
        return List.copyOf(points);
    }

    private Solved obtain(int index, @Nullable PointStore store, Execution execution) throws IOException {
        Model changed;
        try {
            changed = modelAt(index);
        } catch (ModelException e) {
            return failure(index, 0, describe(e));
        }
        if (store == null) {
            return solve(index, changed, execution);
        }
        Path file = store.file(changed.source());
        Optional<Solved> saved = store.load(file, index, cases.get(index))
                .filter(old -> !retry || old.point().error().isEmpty());
        if (saved.isPresent()) {
            return saved.get();
        }
        Solved solved = solve(index, changed, execution);
        store.save(file, solved);
        return solved;
    }

    private Solved solve(int index, Model changed, Execution execution) {
        double rpm = changed.rotation().map(Rotation::rpm).orElse(0.0);
        try {
            Result result = ModalAnalysis.solve(changed, execution);
            List<Entry> modes = result.modes().stream()
                    .map(mode -> new Entry(
                            mode.number(),
                            0,
                            mode.frequencyHz(),
                            mode.decayRate(),
                            mode.harmonic(),
                            mode.direction(),
                            mode.kind(),
                            mode.residual(),
                            mode.errorEstimate()))
                    .toList();
            Completeness.Status status = result.completeness().status();
            Optional<String> error = result.succeeded()
                    ? Optional.empty()
                    : Optional.of(
                            status == Completeness.Status.FAILED
                                    ? Verdict.of(result)
                                    : "mesh.accuracy was not reached");
            return new Solved(
                    new SweepPoint(
                            index, cases.get(index), rpm, result.unknowns(), status, error, result.warnings(), modes),
                    new Fingerprinter(result.meshed()).of(result.modes()));
        } catch (ModelException e) {
            return failure(index, rpm, describe(e));
        } catch (CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            return failure(index, rpm, "out of memory; allow more, and solve it again with --retry");
        } catch (RuntimeException e) {
            return failure(index, rpm, "Eigentone itself failed (" + e + ")");
        }
    }

    private Solved failure(int index, double rpm, String error) {
        return new Solved(
                new SweepPoint(
                        index,
                        cases.get(index),
                        rpm,
                        0,
                        Completeness.Status.FAILED,
                        Optional.of(error),
                        List.of(),
                        List.of()),
                List.of());
    }

    private static String describe(ModelException e) {
        return e.faults().get(0).toString();
    }

    private Model modelAt(int index) {
        return ModelReader.change(
                model,
                cases.get(index).stream()
                        .map(value -> path(value.name()) + "=" + value.text())
                        .toArray(String[]::new));
    }

    private String path(String name) {
        if (name.contains(".")
                || (name.equals("gravity") && !model.source().parameters().containsKey(name))) {
            return name;
        }
        return name.equals("rpm") && !model.source().parameters().containsKey(name)
                ? "rotation.rpm"
                : "parameters." + name;
    }

    /** A bare 10 in place of 15 mm would be read in the model's unit, which is rarely meant. */
    private void requireUnits() {
        Expressions expressions = Expressions.over(model.source().parameters(), model.units());
        for (Value value : cases.get(0)) {
            String written = model.source()
                    .parameters()
                    .getOrDefault(path(value.name()).replaceFirst("^parameters\\.", ""), "0");
            if (value.number().isPresent()
                    && value.unit().isEmpty()
                    && !expressions.unitOf(written).isEmpty()) {
                throw new ModelException(model.fault(
                        path(value.name()),
                        "the model gives '" + written + "', but the sweep's values have no unit",
                        "give them one, as in 10mm:20mm:6"));
            }
        }
    }

    /** If no case can be read, the mistake is in what is varied and not in a value. */
    private void requireOneValid() {
        ModelException first = null;
        for (int index = 0; index < cases.size(); index++) {
            try {
                modelAt(index);
                return;
            } catch (ModelException e) {
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }
}
