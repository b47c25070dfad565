package eigentone.gui.workbench;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, declared once; menu items, buttons and keys are made from it. */
public final class Action {
    private final String id;
    private final String name;
    private final StringProperty text;
    private final Runnable job;
    private final BooleanProperty enabled = new SimpleBooleanProperty(true);
    private final List<KeyCombination> keys = new ArrayList<>();
    private @Nullable Ikon icon;
    private @Nullable BooleanProperty checked;
    private String hint = "";

    /** The {@code id} becomes that of its buttons, by which tests and style sheets find them. */
    public Action(String id, String text, Runnable job) {
        this.id = id;
        name = text;
        this.text = new SimpleStringProperty(text);
        this.job = job;
    }

    /** An action that switches a property on and off, and shows its state. */
    public static Action toggle(String id, String text, BooleanProperty state) {
        Action action = new Action(id, text, () -> state.set(!state.get()));
        action.checked = state;
        return action;
    }

    public Action icon(Ikon glyph) {
        icon = glyph;
        return this;
    }

    /**
     * Keys such as {@code Shortcut+S} or {@code F5}; the first is shown. Actions may share one if never enabled
     * together.
     */
    public Action keys(String... combinations) {
        for (String combination : combinations) {
            keys.add(KeyCombination.valueOf(combination));
        }
        return this;
    }

    /** What the tooltip says in place of the text. */
    public Action tooltip(String sentence) {
        hint = sentence;
        return this;
    }

    public Action enabledWhen(ObservableValue<Boolean> condition) {
        enabled.bind(condition);
        return this;
    }

    public String id() {
        return id;
    }

    /** The text that it was declared with. */
    public String name() {
        return name;
    }

    public StringProperty textProperty() {
        return text;
    }

    public boolean isEnabled() {
        return enabled.get();
    }

    public boolean matches(KeyEvent event) {
        return keys.stream().anyMatch(combination -> combination.match(event));
    }

    /** Its first key as the platform writes it; empty if it has none. */
    public String keyText() {
        return keys.isEmpty() ? "" : keys.get(0).getDisplayText();
    }

    /** Does it, if it is enabled. */
    public void run() {
        if (isEnabled()) {
            job.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item;
        if (checked == null) {
            item = new MenuItem();
            item.setOnAction(event -> run());
            item.setGraphic(icon == null ? null : new FontIcon(icon));
        } else {
            CheckMenuItem check = new CheckMenuItem();
            check.selectedProperty().bindBidirectional(checked);
            item = check;
        }
        item.setId("menu-" + id);
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(enabled.not());
        item.setAccelerator(keys.isEmpty() ? null : keys.get(0));
        return item;
    }

    /** A flat button with the icon alone, for toolbars. It leaves the focus where it is. */
    public ButtonBase button() {
        ButtonBase button = plainButton();
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setFocusTraversable(false);
        return button;
    }

    /** A button with icon and text. */
    public ButtonBase labelledButton() {
        ButtonBase button = plainButton();
        button.textProperty().bind(text);
        button.setMinWidth(ButtonBase.USE_PREF_SIZE);
        return button;
    }

    private ButtonBase plainButton() {
        ButtonBase button;
        if (checked == null) {
            button = new Button();
            button.setOnAction(event -> run());
        } else {
            ToggleButton toggle = new ToggleButton();
            toggle.selectedProperty().bindBidirectional(checked);
            button = toggle;
        }
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        button.disableProperty().bind(enabled.not());
        button.accessibleTextProperty().bind(text);
        Tooltip tooltip = tip("");
        tooltip.textProperty().bind(Bindings.createStringBinding(this::tooltipText, text));
        button.setTooltip(tooltip);
        return button;
    }

    private String tooltipText() {
        return (hint.isEmpty() ? text.get().replace("…", "") : hint) + (keys.isEmpty() ? "" : " (" + keyText() + ")");
    }

    /** A tooltip that wraps, comes promptly and stays long enough to be read. */
    public static Tooltip tip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.seconds(20));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        return tooltip;
    }
}
