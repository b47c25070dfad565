package eigentone.gui.window;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Sheet;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SheetTest extends WindowFixture {
    @Test
    void answersToMouseAndKeyboard() {
        List<String> chosen = new ArrayList<>();
        Sheet sheet = get(() -> new Sheet(
                "Question",
                "Which?",
                new Action("first", "First", () -> chosen.add("first")),
                new Action("last", "Last", () -> chosen.add("last"))));
        run(() -> workbench.show(sheet));
        screenshot("sheet");
        clickOn("#first");
        run(() -> workbench.show(sheet));
        type(KeyCode.ENTER);
        run(() -> workbench.show(sheet));
        type(KeyCode.ESCAPE);
        assertThat(chosen).containsExactly("first", "last");
        assertThat(workbench.sheets()).isEmpty();
    }
}
