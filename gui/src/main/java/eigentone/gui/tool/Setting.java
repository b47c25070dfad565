package eigentone.gui.tool;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * An option of a tool.
 *
 * @param unit shown after a typed value; may be empty
 * @param choices none if the value is typed, as an expression
 * @param brief whether a few digits are all that is usually typed
 */
public record Setting(String id, String label, String unit, List<String> choices, boolean brief, StringProperty value) {
    static Setting choice(String id, String label, List<String> choices) {
        return new Setting(id, label, "", choices, false, new SimpleStringProperty(choices.get(0)));
    }

    static Setting number(String id, String label, String unit, String text) {
        return new Setting(id, label, unit, List.of(), false, new SimpleStringProperty(text));
    }

    static Setting count(String id, String label, int value) {
        return new Setting(id, label, "", List.of(), true, new SimpleStringProperty(Integer.toString(value)));
    }

    String text() {
        return value.get();
    }

    /** The index of the chosen one. */
    int chosen() {
        return choices.indexOf(text());
    }
}
