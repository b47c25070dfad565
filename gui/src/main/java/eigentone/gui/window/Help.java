package eigentone.gui.window;

import atlantafx.base.theme.Styles;
import eigentone.gui.start.Logo;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;

/** The Help menu. */
final class Help {
    private static final int KEY_COLUMNS = 3;
    private static final String FIRST_STEPS = """
            1.  Choose the rectangle tool and drag out the outside of a container. The first region is steel.

            2.  Drag a second rectangle inside it. It is water, and is painted over the steel. The properties on the \
            right hold each region's material and coordinates.

            3.  Click the bottom edge, and choose Clamped.

            4.  Press Solve. The first mode moves; click any other below it.""";

    private Help() {}

    static void install(Workbench workbench) {
        workbench.add(
                Slot.HELP,
                new Action(
                                "first-steps",
                                "First steps",
                                () -> workbench.show(new Sheet("First steps", FIRST_STEPS, Sheet.close())))
                        .icon(MaterialDesignH.HELP_CIRCLE_OUTLINE)
                        .keys("F1"),
                new Action("keys", "Keyboard shortcuts", () -> workbench.show(keys(workbench)))
                        .icon(MaterialDesignK.KEYBOARD_OUTLINE),
                new Action("about", "About Eigentone", () -> workbench.show(about())));
    }

    private static Sheet keys(Workbench workbench) {
        List<Action> actions = workbench.actions().stream()
                .filter(action -> !action.keyText().isEmpty()
                        && !workbench.actions(Slot.HIDDEN).contains(action))
                .toList();
        int rows = (actions.size() + KEY_COLUMNS - 1) / KEY_COLUMNS;
        GridPane grid = new GridPane(14, 6);
        for (int i = 0; i < actions.size(); i++) {
            Label key = new Label(actions.get(i).keyText());
            key.getStyleClass().add("key-cap");
            grid.add(key, i / rows * 2, i % rows);
            grid.add(new Label(actions.get(i).name().replace("…", "")), i / rows * 2 + 1, i % rows);
        }
        return new Sheet("Keyboard shortcuts", grid, List.of(Sheet.close()));
    }

    private static Sheet about() {
        String version = Objects.toString(Help.class.getPackage().getImplementationVersion(), "");
        Label text = new Label("Modes of vibration of 2D fluid and solid sections, by finite elements,"
                + " with a proof that none is missing.\n\n"
                + "The window is made with JavaFX, AtlantaFX, Ikonli, RichTextFX, the Material Design Icons"
                + " and the typeface Inter.");
        text.getStyleClass().add(Styles.TEXT_MUTED);
        text.setWrapText(true);
        text.setPrefWidth(340);
        text.setMinHeight(Region.USE_PREF_SIZE);
        return new Sheet("Eigentone " + version, new HBox(18, Logo.node(64), text), List.of(Sheet.close()));
    }
}
