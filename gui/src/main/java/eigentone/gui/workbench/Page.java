package eigentone.gui.workbench;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/**
 * A tab in the middle of the window or below it. The tab's node has the id {@code tab-ID}.
 *
 * @param badge a short text after the title, such as a count; empty for none
 * @param inspector what takes the place of the properties while this page is in the middle; null for nothing
 */
public record Page(
        String id, String title, Ikon icon, Node content, StringProperty badge, ObjectProperty<Node> inspector) {
    public Page(String id, String title, Ikon icon, Node content) {
        this(id, title, icon, content, new SimpleStringProperty(""), new SimpleObjectProperty<>());
    }
}
