package eigentone.gui.canvas;

import atlantafx.base.theme.Styles;
import eigentone.gui.tool.Setting;
import eigentone.gui.tool.Tool;
import eigentone.gui.tool.Toolbox;
import eigentone.gui.workbench.Action;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The strip above the canvas: the active tool's name and settings, and the box for typed coordinates. */
final class OptionBar extends HBox {
    /** A character that is typed on the sheet and starts a number or a step goes to the box. */
    private static final String STARTERS = "0123456789.-@(";

    private final Toolbox toolbox;
    private final DrawingActions actions;
    private final Node sheet;
    private final Runnable changed;
    private final TextField typed = new TextField();
    private List<Object> shown = List.of();

    /** {@code changed} runs after the tool may have changed its state. */
    OptionBar(Toolbox toolbox, DrawingActions actions, Node sheet, Runnable changed) {
        this.toolbox = toolbox;
        this.actions = actions;
        this.sheet = sheet;
        this.changed = changed;
        getStyleClass().add("option-bar");
        setMinWidth(0);
        typed.setId("coordinates");
        typed.setAccessibleText("Coordinates");
        typed.setPrefWidth(200);
        typed.setTooltip(Action.tip("Type in place of a click, then Enter: x, y or a step @dx, dy or @length < angle."
                + " Numbers may be expressions over the parameters, and ; separates points."));
        typed.setOnAction(event -> enter());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                if (typed.getText().isEmpty()) {
                    toolbox.escape();
                }
                typed.clear();
                sheet.requestFocus();
                event.consume();
                changed.run();
            }
        });
        sheet.addEventHandler(KeyEvent.KEY_TYPED, this::redirect);
    }

    private void redirect(KeyEvent event) {
        String character = event.getCharacter();
        // AltGr, with which many keyboards type @, arrives as Ctrl and Alt together.
        boolean command = event.isShortcutDown() && !event.isAltDown();
        if (typed.isVisible() && !command && character.length() == 1 && STARTERS.contains(character)) {
            typed.requestFocus();
            typed.setText(character);
            typed.end();
            event.consume();
        }
    }

    /** The focus stays in the box while the same tool waits for more. */
    private void enter() {
        Tool tool = toolbox.tool();
        typed.setText(toolbox.type(typed.getText()));
        typed.end();
        if (!tool.equals(toolbox.tool())
                || (toolbox.kind() == Toolbox.Kind.SELECT && typed.getText().isEmpty())) {
            sheet.requestFocus();
        }
        changed.run();
    }

    /** Follows the tool; the controls are made anew only if it or its list of settings has changed. */
    void update() {
        Tool tool = toolbox.tool();
        typed.setPromptText(tool.prompt());
        typed.setVisible(!tool.prompt().isEmpty());
        if (!shown.equals(List.of(tool, tool.settings()))) {
            shown = List.of(tool, tool.settings());
            typed.clear();
            rebuild(tool);
        }
    }

    /** In a narrow window the settings go on in a second row. */
    private void rebuild(Tool tool) {
        Label title = label(DrawingActions.titleOf(toolbox.kind()));
        title.getStyleClass().add(Styles.TEXT_BOLD);
        FlowPane row = new FlowPane(title);
        row.getStyleClass().add("settings");
        if (toolbox.kind() == Toolbox.Kind.SELECT) {
            HBox buttons = new HBox(2);
            buttons.getStyleClass().add("buttons");
            actions.onSelection().forEach(action -> buttons.getChildren().add(action.button()));
            row.getChildren().add(buttons);
        }
        for (Setting setting : tool.settings()) {
            Node control = control(setting);
            control.setId("setting-" + setting.id());
            control.setAccessibleText(setting.id());
            HBox group = new HBox(label(setting.label()), control, label(setting.unit()));
            group.getChildren()
                    .removeIf(
                            node -> node instanceof Label text && text.getText().isEmpty());
            group.getStyleClass().add("setting");
            row.getChildren().add(group);
        }
        row.setPrefWrapLength(0);
        HBox.setHgrow(row, Priority.ALWAYS);
        getChildren().setAll(row, tool.needsConfirming() ? applyButton() : typed);
    }

    private static Label label(String text) {
        Label label = new Label(text);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private Node control(Setting setting) {
        setting.value().subscribe((old, now) -> changed.run());
        if (setting.choices().isEmpty()) {
            TextField field = new TextField();
            field.textProperty().bindBidirectional(setting.value());
            field.setPrefWidth(setting.brief() ? 42 : 68);
            field.setOnAction(event -> confirm());
            return field;
        }
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(setting.choices()));
        box.valueProperty().bindBidirectional(setting.value());
        box.setVisibleRowCount(14);
        box.setOnHidden(event -> sheet.requestFocus());
        return box;
    }

    private Button applyButton() {
        Button apply = new Button("Apply");
        apply.setId("apply");
        apply.setMinWidth(USE_PREF_SIZE);
        apply.getStyleClass().add(Styles.ACCENT);
        apply.setOnAction(event -> confirm());
        return apply;
    }

    private void confirm() {
        toolbox.tool().confirm();
        if (!toolbox.tool().needsConfirming()) {
            sheet.requestFocus();
        }
        changed.run();
    }
}
