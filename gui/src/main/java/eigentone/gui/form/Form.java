package eigentone.gui.form;

import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/**
 * Rows that show the document's values and edit them, each change as one undoable step. A builder adds the rows; it
 * runs again whenever something that it has read through {@link #watch} changes. A field's id is its path with dashes
 * for dots, such as {@code mesh-size}. The form follows the document only while it is in a scene.
 */
public final class Form extends VBox {
    private final Document document;
    private final Consumer<Form> builder;
    private final List<BooleanSupplier> assumptions = new ArrayList<>();
    private final List<Runnable> updates = new ArrayList<>();
    private final Map<Row, Supplier<String>> remarks = new HashMap<>();
    private Subscription following = Subscription.EMPTY;
    private boolean built;
    private boolean updating;

    public Form(Document document, Consumer<Form> builder) {
        this.document = document;
        this.builder = builder;
        getStyleClass().add("form");
        sceneProperty().subscribe((old, scene) -> {
            following.unsubscribe();
            if (scene != null) {
                following = document.revisionProperty()
                        .subscribe((before, now) -> refresh())
                        .and(document.problemsProperty().subscribe((before, now) -> refresh()));
                refresh();
            }
        });
    }

    public Document document() {
        return document;
    }

    /** Reads something on which the choice of rows depends. */
    public <T> T watch(Function<YamlText, T> reading) {
        T value = reading.apply(document.yaml());
        assumptions.add(() -> Objects.equals(value, reading.apply(document.yaml())));
        return value;
    }

    /** The symbol of the model's unit of length. */
    public String lengthUnit() {
        return watch(yaml -> document.revision().units().symbol());
    }

    /** Runs now and after every change of the document, for as long as the present rows last. */
    public void onUpdate(Runnable update) {
        updates.add(update);
    }

    /** Brings the rows up to date; needed only when something watched lies outside the document. */
    public void refresh() {
        updating = true;
        try {
            if (!built || !assumptions.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                rebuild();
            }
            updates.forEach(Runnable::run);
            remarks.forEach((row, value) -> {
                Optional<Problem> fault =
                        document.problems().stream().filter(row::reports).findFirst();
                row.remark(fault.map(Problem::message).orElseGet(value), fault.isPresent());
            });
        } finally {
            updating = false;
        }
    }

    private void rebuild() {
        Optional<String> focused = focusedId();
        built = true;
        assumptions.clear();
        updates.clear();
        remarks.clear();
        getChildren().clear();
        builder.accept(this);
        // The edit may have come from a field that is just losing the focus, which must move on first.
        focused.ifPresent(id -> Platform.runLater(() -> focus(id)));
    }

    /** The id of the field that has the keyboard's focus, if it is one of this form's. */
    public Optional<String> focusedId() {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        return Optional.ofNullable(focused).map(Node::getId).filter(id -> Objects.equals(lookup("#" + id), focused));
    }

    /** Moves the keyboard's focus to the field with an id, if there is one. */
    public void focus(String id) {
        Node field = lookup("#" + id);
        if (field != null) {
            field.requestFocus();
        }
    }

    /** Whether one of the rows shows this problem. */
    public boolean shows(Problem problem) {
        return remarks.keySet().stream().anyMatch(row -> row.reports(problem));
    }

    public static String idOf(String path) {
        return path.replaceAll("[^\\p{L}\\d_]", "-");
    }

    /** Edits the document, unless a control merely echoes an update. */
    public void edit(String label, UnaryOperator<YamlText> change) {
        if (!updating && !document.edit(label, change)) {
            refresh();
        }
    }

    public void heading(String title) {
        label(title, "heading");
    }

    /** A paragraph of explanation. */
    public Label note(String text) {
        return label(text, "note");
    }

    private Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setMinHeight(USE_PREF_SIZE);
        getChildren().add(label);
        return label;
    }

    public void buttons(Node... buttons) {
        getChildren().add(new FlowPane(6, 6, buttons));
    }

    /** A row of any controls. Those with an unlimited maximum width share the room. */
    public Row row(String label, Node... controls) {
        Row row = new Row(label, controls);
        remarks.put(row, () -> "");
        getChildren().add(row);
        return row;
    }

    /** A field that shows one thing and, when it is typed in, makes any edit. */
    public Entry entry(
            String id,
            String label,
            String unit,
            Function<YamlText, String> read,
            BiFunction<YamlText, String, YamlText> write) {
        Entry entry = new Entry(id, unit, typed -> edit(changeOf(label), yaml -> write.apply(yaml, typed)));
        onUpdate(() -> entry.follow(read.apply(document.yaml())));
        return entry;
    }

    /** Free text; emptying it removes the key. */
    public Row text(String label, String path) {
        return row(
                        label,
                        entry(
                                idOf(path),
                                label,
                                "",
                                yaml -> yaml.text(path),
                                (yaml, typed) -> typed.isEmpty() ? yaml.remove(path) : yaml.set(path, typed)))
                .reporting(path);
    }

    /** A number or an expression. The unit is written as it reads, such as {@code kg/m³}, or is empty. */
    public Row number(String label, String path, String unit) {
        List<Row> self = new ArrayList<>();
        self.add(row(label, entry(idOf(path), label, unit, yaml -> yaml.text(path), (yaml, typed) -> {
            if (typed.isEmpty()) {
                return self.get(0).isOptional() ? yaml.remove(path) : yaml;
            }
            return yaml.set(path, typed);
        })));
        return evaluating(self.get(0).reporting(path), unit, path);
    }

    /** The point [x, y] at a path, in the model's unit of length. */
    public Row point(String label, String path) {
        return pair(label, path, lengthUnit(), "x", "y");
    }

    /** A list of two numbers with short names. While one is given and the other not, the other is 0. */
    public Row pair(String label, String path, String unit, String first, String second) {
        List<Row> self = new ArrayList<>();
        Entry[] entries = new Entry[2];
        for (int i = 0; i < 2; i++) {
            String own = path + "." + i;
            entries[i] = entry(idOf(own), label, unit, yaml -> yaml.text(own), (yaml, typed) -> {
                        if (typed.isEmpty()) {
                            return self.get(0).isOptional() ? yaml.remove(path) : yaml;
                        }
                        return (yaml.size(path) == 2 ? yaml : yaml.set(path, List.of(0, 0))).set(own, typed);
                    })
                    .prefixed(i == 0 ? first : second);
        }
        self.add(row(label, entries).reporting(path));
        return evaluating(self.get(0), unit, path + ".0", path + ".1");
    }

    /** Makes a row show the values at some paths, whenever one of them is more than a plain number. */
    public Row evaluating(Row row, String unit, String... paths) {
        remarks.put(row, () -> {
            List<String> texts = Stream.of(paths).map(document.yaml()::text).toList();
            List<Double> values = texts.stream()
                    .map(text -> document.revision().evaluate(text, unit))
                    .toList();
            if (texts.stream().allMatch(Values::isNumber) || values.stream().anyMatch(value -> value.isNaN())) {
                return "";
            }
            return values.stream()
                    .map(value -> Values.number(value, 7))
                    .collect(Collectors.joining(", ", "= ", " " + unit));
        });
        return row;
    }

    /** One of several words. Choosing the default, if there is one, removes the key. */
    public Row choice(String label, String path, List<Option> options, String byDefault) {
        return choice(
                        idOf(path),
                        label,
                        options,
                        yaml -> yaml.has(path) ? yaml.text(path) : byDefault,
                        (yaml, chosen) -> chosen.equals(byDefault) ? yaml.remove(path) : yaml.set(path, chosen))
                .reporting(path);
    }

    /** A list that shows one thing and, when another is chosen, makes any edit. */
    public Row choice(
            String id,
            String label,
            List<Option> options,
            Function<YamlText, String> read,
            BiFunction<YamlText, String, YamlText> write) {
        ComboBox<Option> box = new ComboBox<>();
        box.setId(id);
        box.getItems().setAll(options);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(14);
        // Walking through the open list with the keyboard chooses nothing yet.
        Runnable choose = () -> {
            Option chosen = box.getValue();
            if (!box.isShowing() && chosen != null && !chosen.value().equals(read.apply(document.yaml()))) {
                edit(changeOf(label), yaml -> write.apply(yaml, chosen.value()));
            }
        };
        box.valueProperty().subscribe((old, chosen) -> choose.run());
        box.showingProperty().subscribe((old, showing) -> choose.run());
        onUpdate(() -> {
            String value = read.apply(document.yaml());
            if (!box.isShowing()) {
                box.setValue(options.stream()
                        .filter(option -> option.value().equals(value))
                        .findFirst()
                        .orElse(Option.verbatim(value)));
            }
        });
        return row(label, box);
    }

    /** True or false. Choosing the default removes the key. */
    public Row check(String label, String path, boolean byDefault) {
        return check(
                        idOf(path),
                        label,
                        yaml -> yaml.has(path) ? yaml.text(path).matches("(?i)true|yes|on") : byDefault,
                        (yaml, on) -> on == byDefault ? yaml.remove(path) : yaml.set(path, on))
                .reporting(path);
    }

    /** A check box that shows one thing and, when it is clicked, makes any edit. */
    public Row check(
            String id, String label, Function<YamlText, Boolean> read, BiFunction<YamlText, Boolean, YamlText> write) {
        CheckBox box = new CheckBox(label);
        box.setId(id);
        box.setWrapText(true);
        box.setOnAction(event -> edit(changeOf(label), yaml -> write.apply(yaml, box.isSelected())));
        onUpdate(() -> box.setSelected(read.apply(document.yaml())));
        return row("", box);
    }

    private static String changeOf(String label) {
        return "Change " + (label.isEmpty() ? "value" : label.toLowerCase(Locale.ROOT));
    }
}
