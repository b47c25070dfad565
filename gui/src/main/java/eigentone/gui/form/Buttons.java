package eigentone.gui.form;

import atlantafx.base.theme.Styles;
import eigentone.gui.workbench.Action;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import org.kordamp.ikonli.Ikon;

/** The small buttons within a form. */
public final class Buttons {
    private Buttons() {}

    public static Node button(String id, String text, Ikon icon, Runnable job) {
        ButtonBase button = new Action(id, text, job).icon(icon).labelledButton();
        button.setTooltip(null);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    public static Hyperlink link(String id, String text, Runnable job) {
        Hyperlink link = new Hyperlink(text);
        link.setId(id);
        link.setOnAction(event -> job.run());
        return link;
    }

    /** The text is its tooltip. */
    public static Node iconButton(String id, String text, Ikon icon, Runnable job) {
        ButtonBase button = new Action(id, text, job).icon(icon).button();
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }
}
