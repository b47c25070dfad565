package eigentone.gui.workbench;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;

/**
 * What the status bar shows, from left to right.
 *
 * @param progress NaN when idle, negative when its extent is unknown, or else from 0 to 1
 * @param message what is going on, or what was just done
 * @param pointer the coordinates and the value under the pointer
 * @param size the numbers of triangles and unknowns
 * @param extras further nodes that stay in view, such as the verdict of the count
 */
public record Status(
        DoubleProperty progress,
        StringProperty message,
        StringProperty pointer,
        StringProperty size,
        ObservableList<Node> extras) {
    Status() {
        this(
                new SimpleDoubleProperty(Double.NaN),
                new SimpleStringProperty(""),
                new SimpleStringProperty(""),
                new SimpleStringProperty(""),
                FXCollections.observableArrayList());
    }
}
