package eigentone.gui.solve;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.Uncoupled;
import eigentone.fem.archive.ResultFile;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.SourceMap;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** What has been found out about the document: its mesh, its modes, and which of them is selected. */
public final class Session {
    /** The name of the job that {@link #solve} starts. */
    public static final String SOLVING = "Solving";

    private static final String SOURCE = "solve";
    private static final String PROBLEMS_PAGE = "problems";

    private final Workbench workbench;
    private final Document document;
    private final Jobs jobs;
    private final Histories histories = new Histories();
    private final ReadOnlyObjectWrapper<Optional<Meshed>> solved = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Meshed>> mesh = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Mode>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Uncoupled>> uncoupled = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper meshStale = new ReadOnlyBooleanWrapper();

    /** {@code window} runs things on the thread that owns the workbench. */
    public Session(Workbench workbench, Executor window) {
        this.workbench = workbench;
        document = workbench.document();
        jobs = new Jobs(workbench, window);
        jobs.runningProperty().subscribe((old, now) -> histories.abandon());
        document.revisionProperty().subscribe((old, now) -> review());
        document.onLoad(this::clear);
        workbench.onClose(jobs::cancel);
    }

    public Jobs jobs() {
        return jobs;
    }

    public Histories histories() {
        return histories;
    }

    /** The latest solve, stale or not. When it changes, no mode is selected. */
    public ReadOnlyObjectProperty<Optional<Meshed>> solvedProperty() {
        return solved.getReadOnlyProperty();
    }

    public Optional<Result> result() {
        return solved.get().flatMap(Meshed::result);
    }

    /** The latest mesh, of a preview or of a solve. */
    public ReadOnlyObjectProperty<Optional<Meshed>> meshProperty() {
        return mesh.getReadOnlyProperty();
    }

    /** Whether the document has changed in a way that the result does not reflect. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty meshStaleProperty() {
        return meshStale.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Mode>> selectedProperty() {
        return selected.getReadOnlyProperty();
    }

    /** Those that go with the result, once they have been asked for. */
    public ReadOnlyObjectProperty<Optional<Uncoupled>> uncoupledProperty() {
        return uncoupled.getReadOnlyProperty();
    }

    /** Selects a mode by its number, if there is one. */
    public void select(int number) {
        List<Mode> modes = result().map(Result::modes).orElse(List.of());
        if (number >= 1 && number <= modes.size() && number != selectedNumber()) {
            selected.set(Optional.of(modes.get(number - 1)));
        }
    }

    /** 0 if there is none. */
    public int selectedNumber() {
        return selected.get().map(Mode::number).orElse(0);
    }

    public void solve() {
        withModel(model -> jobs.start(
                SOLVING,
                execution -> Meshed.solved(model, ModalAnalysis.solve(model, execution)),
                new Reporter<>(model, found -> {
                    adopt(found);
                    Result result = found.result().orElseThrow();
                    workbench
                            .status()
                            .message()
                            .set("Found " + Text.count(result.modes().size(), "mode") + " in "
                                    + Text.rounded(result.seconds().total(), 2) + " s"
                                    + (result.warnings().isEmpty()
                                            ? "."
                                            : ", with "
                                                    + Text.count(
                                                            result.warnings().size(), "warning") + "."));
                })));
    }

    /** Solves again by another method, only to add its residual history to the others. */
    public void addHistory(SolverSettings.Method method) {
        withModel(model -> jobs.start(
                "Trying " + method.label(),
                execution -> ModalAnalysis.solve(withMethod(model, method), execution),
                new Jobs.Outcome<>() {
                    @Override
                    public void done(Result result) {
                        histories.finish(
                                model, result.method(), result.details().residualHistory());
                        workbench
                                .status()
                                .message()
                                .set(result.method() + " took "
                                        + Text.count(result.work().iterations(), "iteration") + " and "
                                        + Text.rounded(result.seconds().solve(), 2) + " s; its count is "
                                        + result.completeness().status().label() + ".");
                    }

                    @Override
                    public void iterated(List<Double> residuals) {
                        histories.extend(model, method.label(), residuals);
                    }
                }));
    }

    /** Only the settings that the method shares with the model's own are kept. */
    private static Model withMethod(Model model, SolverSettings.Method method) {
        SolverSettings own = model.solver();
        String preconditioner = method.isPreconditioned()
                ? ", preconditioner: " + own.preconditioner().label()
                : "";
        return ModelReader.change(
                model,
                "solver={method: " + method.label() + ", estimate_error: "
                        + own.estimateError() + ", tolerance: " + own.tolerance() + preconditioner
                        + "}");
    }

    public void previewMesh() {
        withModel(model -> jobs.start(
                "Meshing",
                execution -> Meshed.preview(model, Meshing.forViewing(model, execution)),
                new Reporter<>(model, found -> {
                    mesh.set(Optional.of(found));
                    review();
                })));
    }

    /** Finds the uncoupled frequencies, if the result's model has any, and then runs {@code then}. */
    public void compareWithUncoupled(Runnable then) {
        Result result = result().orElse(null);
        if (uncoupled.get().isPresent()) {
            then.run();
        } else if (result != null && Uncoupled.suits(result.meshed().model())) {
            jobs.start("Solving the parts apart", execution -> Uncoupled.of(result, execution), found -> {
                uncoupled.set(Optional.of(found));
                then.run();
            });
        }
    }

    /**
     * Loads a result file's model into the document, and takes its result without solving.
     *
     * @throws eigentone.fem.model.ModelException if the file is not a sound result
     */
    public void open(Path file) {
        Result result = ResultFile.read(file);
        SourceMap source = result.meshed().model().source();
        document.load(source.text(), Optional.empty(), source.file());
        adopt(Meshed.solved(result.meshed().model(), result));
    }

    private void withModel(Consumer<Model> job) {
        Optional<Model> model = document.revision().model();
        if (model.isPresent()) {
            job.accept(model.get());
        } else if (document.revision().isBlank()) {
            workbench.status().message().set("There is nothing to mesh or solve yet: draw a shape first.");
        } else {
            workbench.status().message().set("The model has faults; see the problems below.");
            workbench.bottomPageProperty().set(PROBLEMS_PAGE);
        }
    }

    /** The first mode that oscillates is selected. */
    private void adopt(Meshed found) {
        Result result = found.result().orElseThrow();
        selected.set(Optional.empty());
        uncoupled.set(Optional.empty());
        histories.finish(found.asked(), result.method(), result.details().residualHistory());
        mesh.set(Optional.of(found));
        solved.set(Optional.of(found));
        select(result.modes().stream()
                .filter(mode -> mode.frequencyHz() > 0)
                .mapToInt(Mode::number)
                .findFirst()
                .orElse(1));
        review();
    }

    private void clear() {
        jobs.cancel();
        selected.set(Optional.empty());
        uncoupled.set(Optional.empty());
        solved.set(Optional.empty());
        mesh.set(Optional.empty());
        histories.clear();
        review();
    }

    /** Brings all that depends on the document up to date. An undo can make a stale result good again. */
    private void review() {
        stale.set(solved.get().isPresent() && !isCurrent(solved.get().get().asked(), Question::sameSolve));
        meshStale.set(mesh.get().isPresent() && !isCurrent(mesh.get().get().asked(), Question::sameProblem));
        Optional<Result> result = result().filter(unused -> !stale.get());
        Optional<Meshed> current = mesh.get().filter(unused -> !meshStale.get());
        List<String> warnings = result.map(Result::warnings)
                .or(() -> current.map(meshed -> meshed.figure().meshed().warnings()))
                .orElse(List.of());
        document.report(
                SOURCE, warnings.stream().map(text -> Problem.warning("", text)).toList());
        String triangles = current.map(
                        meshed -> Text.count(meshed.figure().meshed().mesh().triangleCount(), "triangle"))
                .orElse("");
        workbench
                .status()
                .size()
                .set(triangles
                        + result.map(found -> " · " + Text.count(found.unknowns(), "unknown"))
                                .orElse(""));
    }

    private boolean isCurrent(Model asked, BiPredicate<Model, Model> same) {
        return document.revision().model().filter(now -> same.test(asked, now)).isPresent();
    }

    /** Puts a job's faults into the document's problems, if they still apply, and its residuals into the histories. */
    private final class Reporter<T> implements Jobs.Outcome<T> {
        private final Model model;
        private final Consumer<T> receiver;

        Reporter(Model model, Consumer<T> receiver) {
            this.model = model;
            this.receiver = receiver;
        }

        @Override
        public void done(T value) {
            receiver.accept(value);
        }

        @Override
        public boolean refused(List<Fault> faults) {
            if (isCurrent(model, Question::sameSolve)) {
                document.report(SOURCE, faults.stream().map(Problem::error).toList());
                workbench.bottomPageProperty().set(PROBLEMS_PAGE);
            }
            return true;
        }

        @Override
        public void iterated(List<Double> residuals) {
            histories.extend(model, model.solver().method().label(), residuals);
        }
    }
}
