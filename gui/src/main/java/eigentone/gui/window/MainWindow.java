package eigentone.gui.window;

import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Workbench;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Lays out what the parts have put into a workbench. */
public final class MainWindow {
    private final Workbench workbench;

    public MainWindow(Workbench workbench) {
        this.workbench = workbench;
    }

    public void show(Stage stage) {
        SplitPane middle = new SplitPane(
                new PageTabs(workbench.pages(), workbench.pageProperty()),
                new PageTabs(workbench.bottomPages(), workbench.bottomPageProperty()));
        middle.setOrientation(Orientation.VERTICAL);
        middle.setDividerPositions(0.7);
        SplitPane columns = new SplitPane(new StackPane(), middle, new StackPane());
        columns.setDividerPositions(0.165, 0.77);
        BorderPane frame = new BorderPane(columns);
        frame.setTop(new VBox(Bars.menus(workbench, new Menu("Open recent")), Bars.toolbar(workbench)));
        frame.setBottom(Bars.status(workbench.status()));
        frame.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> workbench.actions().stream()
                        .filter(action -> action.isEnabled() && action.matches(event))
                        .findFirst()
                        .ifPresent((Action action) -> {
                            event.consume();
                            action.run();
                        }));
        Scene scene = new Scene(new StackPane(frame, new SheetLayer(workbench.sheets())), 1280, 800);
        Theme.apply(scene, workbench.darkProperty());
        workbench.editingProperty().set(true);
        stage.setTitle("Eigentone");
        stage.setScene(scene);
        stage.show();
    }
}
