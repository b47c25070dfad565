package eigentone.gui.inspector;

import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Problem;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.outline.PartIcons;
import eigentone.gui.workbench.Study;
import eigentone.gui.workbench.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The properties of what is selected, or of the model if nothing is. Faults that no row shows come first. */
public final class Inspector {
    private final Workbench workbench;
    private final Document document;
    private final MaterialPanels materials;
    private final MaterialPicker picker;
    private final Map<String, Node> studyPanels = new HashMap<>();
    private final GroupRow groups = new GroupRow();
    private final Label title = new Label();
    private final Label faults = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private final BorderPane pane = new BorderPane(scroll);
    private List<String> shown = List.of();
    private Optional<Form> form = Optional.empty();

    /** The user's own materials are kept in {@code ownMaterials}. */
    public Inspector(Workbench workbench, Path ownMaterials) {
        this.workbench = workbench;
        document = workbench.document();
        OwnMaterials own = new OwnMaterials(ownMaterials);
        materials = new MaterialPanels(workbench, own);
        picker = new MaterialPicker(workbench.document(), own);
        pane.setId("inspector");
        title.getStyleClass().add("panel-title");
        title.setMaxWidth(Double.MAX_VALUE);
        faults.setId("inspector-faults");
        faults.setWrapText(true);
        faults.setMaxWidth(Double.MAX_VALUE);
        faults.setMinHeight(Label.USE_PREF_SIZE);
        faults.visibleProperty().bind(faults.textProperty().isNotEmpty());
        faults.managedProperty().bind(faults.visibleProperty());
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setTop(title);
        document.selectionProperty().subscribe(selection -> show());
        document.problemsProperty().subscribe((old, now) -> showFaults());
        document.revisionProperty()
                .subscribe(now -> scroll.setDisable(!now.yaml().isWellFormed()));
    }

    public Node node() {
        return pane;
    }

    private void show() {
        shown = document.selection().isEmpty() ? List.of(Parts.MODEL) : document.selection();
        String first = shown.get(0);
        String group = Parts.group(first);
        Optional<Study> study = workbench.studies().stream()
                .filter(known -> known.path().equals(group))
                .findFirst();
        Node panel;
        if (study.isPresent()) {
            form = Optional.empty();
            panel = studyPanels.computeIfAbsent(
                    group, unused -> study.get().panel().get());
        } else {
            List<String> paths = shown;
            form = Optional.of(new Form(document, rows -> build(rows, paths)));
            panel = form.get();
        }
        title.setText(study.map(Study::title).orElseGet(this::heading));
        title.setGraphic(new FontIcon(study.map(Study::icon).orElse(PartIcons.of(document.yaml(), first))));
        scroll.setContent(new VBox(faults, panel));
        scroll.setVvalue(0);
        showFaults();
    }

    private String heading() {
        String first = shown.get(0);
        if (shown.size() > 1) {
            return shown.size() + " " + (isUniform(shown) ? Parts.group(first) : "items");
        } else if (!first.contains(".")) {
            return Option.of(first).label();
        }
        return switch (Parts.group(first)) {
            case "regions" -> "Region";
            case "boundaries" -> "Boundary";
            case "materials" -> "Material " + Parts.key(first);
            default -> Parts.name(document.yaml(), first);
        };
    }

    private static boolean isUniform(List<String> paths) {
        return paths.stream().allMatch(path -> path.startsWith(Parts.group(paths.get(0)) + "."));
    }

    private void showFaults() {
        form.ifPresent(Form::refresh);
        faults.setText(document.problems().stream()
                .filter(problem ->
                        problem.isError() && form.isPresent() && !form.get().shows(problem))
                .filter(problem -> shown.contains(
                        Parts.owner(document.yaml(), problem.fault().path())))
                .limit(3)
                .map(Problem::message)
                .collect(Collectors.joining("\n")));
    }

    private void build(Form rows, List<String> paths) {
        RegionPanels parts = new RegionPanels(rows, workbench.chooser(), picker, groups);
        String first = paths.get(0);
        if (paths.size() > 1 && (!isUniform(paths) || first.startsWith("materials."))) {
            rows.note("Select regions, tubes or boundaries alone to change them together.");
            return;
        }
        switch (first.contains(".") ? Parts.group(first) + ".*" : first) {
            case "parameters" -> ParameterPanel.build(rows);
            case "materials" -> materials.overview(rows);
            case "materials.*" -> materials.material(rows, first);
            case "regions" -> parts.regionList();
            case "regions.*" -> parts.regions(paths);
            case "tubes" -> parts.tubeList();
            case "tubes.*" -> parts.tubes(paths);
            case "boundaries" -> new BoundaryPanels(rows, groups).list();
            case "boundaries.*" -> new BoundaryPanels(rows, groups).boundaries(paths);
            case "rotation" -> SettingsPanels.rotation(rows);
            case "mesh" -> SettingsPanels.mesh(rows, workbench.chooser());
            case "modes" -> SettingsPanels.modes(rows);
            case "solver" -> SolverPanel.build(rows);
            default -> SettingsPanels.model(rows);
        }
    }
}
