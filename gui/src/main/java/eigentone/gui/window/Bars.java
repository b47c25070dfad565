package eigentone.gui.window;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Status;
import eigentone.gui.workbench.Workbench;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The menu bar, the toolbar and the status bar, made from what the workbench holds. */
final class Bars {
    private Bars() {}

    static MenuBar menus(Workbench workbench, Menu... openings) {
        Map<String, Menu> menus = new LinkedHashMap<>();
        for (Slot slot : Slot.values()) {
            List<MenuItem> items =
                    workbench.actions(slot).stream().map(Action::menuItem).toList();
            if (slot.menu().isEmpty() || items.isEmpty()) {
                continue;
            }
            List<MenuItem> menu = menus.computeIfAbsent(slot.menu(), title -> new Menu("_" + title))
                    .getItems();
            if (!menu.isEmpty() && slot != Slot.EXPORT) {
                menu.add(new SeparatorMenuItem());
            }
            if (slot == Slot.IMPORT || slot == Slot.EXPORT) {
                menu.add(new Menu(slot == Slot.IMPORT ? "Import" : "Export", null, items.toArray(MenuItem[]::new)));
            } else {
                menu.addAll(items);
            }
            if (slot == Slot.FILE_OPEN) {
                menu.addAll(List.of(openings));
            }
        }
        menus.forEach((title, menu) -> {
            menu.setId("menu-" + title);
            if (!List.of("File", "Help").contains(title)) {
                menu.disableProperty().bind(workbench.editingProperty().not());
            }
        });
        return new MenuBar(menus.values().toArray(Menu[]::new));
    }

    static Node toolbar(Workbench workbench) {
        HBox bar = new HBox();
        bar.getStyleClass().add("main-toolbar");
        for (Slot slot : List.of(Slot.TOOLBAR_FILE, Slot.TOOLBAR_EDIT, Slot.TOOLBAR_VIEW)) {
            if (!bar.getChildren().isEmpty() && !workbench.actions(slot).isEmpty()) {
                bar.getChildren().add(new Separator(Orientation.VERTICAL));
            }
            workbench.actions(slot).forEach(action -> bar.getChildren().add(action.button()));
        }
        HBox run = new HBox(8);
        run.getStyleClass().add("run-buttons");
        for (Action action : workbench.actions(Slot.TOOLBAR_RUN)) {
            ButtonBase button = action.labelledButton();
            button.setFocusTraversable(false);
            if (action.id().equals("solve")) {
                button.getStyleClass().add(Styles.ACCENT);
            }
            run.getChildren().add(button);
        }
        bar.getChildren().addAll(new Spacer(), run);
        return bar;
    }

    static Node status(Status status) {
        ProgressBar progress = new ProgressBar(0);
        progress.setId("progress");
        progress.visibleProperty().bind(status.progress().map(value -> !Double.isNaN(value.doubleValue())));
        progress.managedProperty().bind(progress.visibleProperty());
        progress.progressProperty()
                .bind(Bindings.when(progress.visibleProperty())
                        .then(status.progress())
                        .otherwise(0));
        progress.setMinWidth(140);
        Label message = label("status-message", status.message());
        message.setMinWidth(0);
        message.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(message, Priority.ALWAYS);
        HBox extras = new HBox();
        extras.getStyleClass().add("extras");
        extras.setMinWidth(HBox.USE_PREF_SIZE);
        Bindings.bindContent(extras.getChildren(), status.extras());
        HBox bar = new HBox(
                progress,
                message,
                label("status-pointer", status.pointer()),
                label("status-size", status.size()),
                extras);
        bar.getStyleClass().add("status-bar");
        return bar;
    }

    private static Label label(String id, StringProperty text) {
        Label label = new Label();
        label.setId(id);
        label.textProperty().bind(text);
        label.setMinWidth(Label.USE_PREF_SIZE);
        return label;
    }
}
