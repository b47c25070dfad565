package eigentone.gui.solve;

import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The residual histories of all methods that have solved the latest problem, and of the one at work on it. */
public final class Histories {
    private final Map<String, List<Double>> finished = new LinkedHashMap<>();
    private final List<Double> live = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Map<String, List<Double>>> all = new ReadOnlyObjectWrapper<>(Map.of());
    private @Nullable Model problem;
    private @Nullable Model working;
    private String workingName = "";

    /** By the method's name, oldest first. */
    public ReadOnlyObjectProperty<Map<String, List<Double>>> allProperty() {
        return all.getReadOnlyProperty();
    }

    /** That of the latest run. */
    public double tolerance() {
        Model latest = working == null ? problem : working;
        return (latest == null ? SolverSettings.DEFAULT : latest.solver()).tolerance();
    }

    void extend(Model model, String method, List<Double> residuals) {
        working = model;
        workingName = name(method, model);
        live.addAll(residuals);
        publish();
    }

    /** Drops what an unfinished run has left. */
    void abandon() {
        working = null;
        live.clear();
        publish();
    }

    /** Takes the place of the same method's earlier history, and of all histories of another problem. */
    void finish(Model model, String method, List<Double> history) {
        if (!belongs(model)) {
            finished.clear();
        }
        problem = model;
        if (history.stream().anyMatch(residual -> residual > 0)) {
            finished.put(name(method, model), history);
        }
        abandon();
    }

    void clear() {
        finished.clear();
        problem = null;
        abandon();
    }

    private boolean belongs(Model model) {
        return problem != null && Question.sameProblem(problem, model);
    }

    private static String name(String method, Model model) {
        boolean preconditioned = Stream.of(SolverSettings.Method.values())
                .anyMatch(known -> known.label().equals(method) && known.isPreconditioned());
        return preconditioned ? method + ", " + model.solver().preconditioner().label() : method;
    }

    private void publish() {
        Map<String, List<Double>> shown =
                new LinkedHashMap<>(working == null || belongs(working) ? finished : Map.of());
        if (working != null) {
            shown.put(workingName, List.copyOf(live));
        }
        all.set(Collections.unmodifiableMap(shown));
    }
}
