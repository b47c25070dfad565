package eigentone.gui.start;

import eigentone.fem.model.ModelException;
import eigentone.fem.template.Template;
import eigentone.gui.canvas.Thumbnail;
import eigentone.gui.document.Problem;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Asks for a template's options, and shows the model that they make. */
final class TemplateSheet {
    private static final double PREVIEW = 250;
    /** In characters: a few hundred tubes, which can be drawn between two keystrokes. */
    private static final int MAX_PREVIEWED = 40_000;

    private final Template template;
    private final BooleanProperty dark;
    private final Map<String, String> values = new LinkedHashMap<>();
    /** Empty while the values make no model. */
    private final StringProperty text = new SimpleStringProperty("");

    private final StackPane preview = new StackPane();
    private final Label fault = new Label();

    TemplateSheet(Template template, BooleanProperty dark) {
        this.dark = dark;
        this.template = template;
    }

    Sheet sheet(Consumer<String> create) {
        GridPane grid = new GridPane(10, 6);
        for (Template.Option option : template.options()) {
            Label meaning = new Label(option.meaning().replace("^3", "³").replace("^2", "²"));
            meaning.getStyleClass().add("note");
            grid.addRow(
                    grid.getRowCount(),
                    new Label(Option.of(option.name().replace('_', '-')).label()),
                    field(option),
                    meaning);
        }
        preview.getStyleClass().add("thumbnail");
        preview.setMinSize(PREVIEW, PREVIEW);
        preview.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        fault.getStyleClass().add("fault");
        fault.setWrapText(true);
        fault.setPrefSize(0, 36);
        fault.setMaxWidth(Double.MAX_VALUE);
        generate();
        Action make =
                new Action("template-create", "Create", () -> create.accept(text.get())).enabledWhen(text.isNotEmpty());
        return new Sheet(
                template.description(), new VBox(8, new HBox(24, preview, grid), fault), List.of(Sheet.cancel(), make));
    }

    private Control field(Template.Option option) {
        Control control;
        ObservableValue<String> value;
        if (option.choices().isEmpty()) {
            TextField field = new TextField(option.defaultValue());
            control = field;
            value = field.textProperty();
        } else {
            ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(option.choices()));
            box.setValue(option.defaultValue());
            control = box;
            value = box.valueProperty();
        }
        control.setId("template-" + option.name());
        control.setPrefWidth(130);
        value.subscribe((old, typed) -> {
            values.put(option.name(), typed);
            generate();
        });
        return control;
    }

    private void generate() {
        try {
            text.set(template.generate(values));
            fault.setText("");
            preview.getChildren()
                    .setAll(
                            text.get().length() > MAX_PREVIEWED
                                    ? new Label("Too large for a preview")
                                    : Thumbnail.of(text.get(), template.name(), PREVIEW, PREVIEW, dark));
        } catch (ModelException e) {
            String path = e.faults().get(0).path();
            text.set("");
            fault.setText((path.isEmpty() ? "" : Option.of(path).label() + ": ")
                    + Problem.error(e.faults().get(0)).message());
        }
    }
}
