package eigentone.gui.study;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.run.Execution;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.solve.Jobs;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Runs one kind of analysis on the document, and holds its latest answer for as long as the document is open. */
final class Inquiry<T> {
    private static final String PROBLEMS_PAGE = "problems";

    private final Workbench workbench;
    private final Document document;
    private final Jobs jobs;
    private final String path;
    private final BiPredicate<Model, Model> same;
    private final Function<T, List<String>> warnings;
    private final ReadOnlyObjectWrapper<Optional<T>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private Optional<Model> asked = Optional.empty();

    /**
     * Follows the document from now on.
     *
     * @param path the section of the model that holds its settings
     * @param same whether two models have the same answer
     */
    Inquiry(
            Workbench workbench,
            Jobs jobs,
            String path,
            BiPredicate<Model, Model> same,
            Function<T, List<String>> warnings) {
        this.workbench = workbench;
        this.jobs = jobs;
        this.path = path;
        this.same = same;
        this.warnings = warnings;
        document = workbench.document();
        document.onLoad(() -> adopt(Optional.empty(), Optional.empty()));
        document.revisionProperty().subscribe((old, now) -> review());
    }

    ReadOnlyObjectProperty<Optional<T>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    Optional<T> answer() {
        return answer.get();
    }

    /** Whether the document has changed in a way that the answer does not reflect. */
    ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    /** Starts a job with a name such as "Reducing". What is wrong with the model goes to the list of problems. */
    void run(String name, BiFunction<Model, Execution, T> analysis) {
        Model model = document.revision().model().orElse(null);
        if (model == null) {
            boolean blank = document.revision().isBlank();
            workbench
                    .status()
                    .message()
                    .set(blank ? "There is no model yet: draw a shape first." : "The model has faults; see below.");
            if (!blank) {
                workbench.bottomPageProperty().set(PROBLEMS_PAGE);
            }
            return;
        }
        jobs.start(name, execution -> analysis.apply(model, execution), new Jobs.Outcome<T>() {
            @Override
            public void done(T value) {
                adopt(Optional.of(model), Optional.of(value));
            }

            @Override
            public boolean refused(List<Fault> faults) {
                if (isCurrent(model)) {
                    document.report(path, faults.stream().map(Problem::error).toList());
                    document.select(path);
                    workbench.bottomPageProperty().set(PROBLEMS_PAGE);
                }
                return true;
            }
        });
    }

    private void adopt(Optional<Model> model, Optional<T> value) {
        asked = model;
        answer.set(value);
        review();
    }

    private void review() {
        stale.set(asked.isPresent() && !isCurrent(asked.get()));
        List<String> current =
                answer().filter(unused -> !stale.get()).map(warnings).orElse(List.of());
        document.report(
                path, current.stream().map(text -> Problem.warning(path, text)).toList());
    }

    private boolean isCurrent(Model model) {
        return document.revision().model().filter(now -> same.test(model, now)).isPresent();
    }
}
