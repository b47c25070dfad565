package eigentone.gui.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.gui.document.Parts;
import eigentone.gui.form.Option;
import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** The tree, the properties, the problems and the source, used together. */
class EditingTest extends WindowFixture {
    private static final String BOX = """
            parameters:
              wall: 0.1  # thick
            regions:
              - {name: box, material: steel, rectangle: [[-wall, -wall], [1 + wall, 1 + wall]]}
              - {name: filling, material: water, polygon: [[0, 0], [1, 0], [1, 0.8], {via: [0.5, 1]}, [0, 0.8]]}
            tubes:
              - {circle: {center: [0.5, 0.5], radius: 0.1}, mass: 10, stiffness: 1e6}
            boundaries:
              - {name: base, type: clamped, segment: [[-wall, -wall], [1 + wall, -wall]]}
            """;

    @Test
    void aFaultLeadsToItsFieldAndTheSourceFollows() {
        load(BOX);
        clickOn("#tree-regions-0").clickOn("#regions-0-size").write("wal/2");
        clickOn("#tree-mesh");
        assertThat(lookup("#fault-count").queryLabeled().getText()).isEqualTo("1 fault");
        clickOn("#problem-list .list-cell:filled");
        assertThat(document.selection()).containsExactly("regions.0");
        assertThat(remarks()).anyMatch(text -> text.contains("did you mean wall"));
        screenshot("fault");
        clickOn("#regions-0-size").write("5 cm").type(KeyCode.ENTER);
        assertThat(remarks()).contains("= 0.05 m");

        push(KeyCode.SHORTCUT, KeyCode.E);
        CodeArea source = lookup("#source-text").query();
        assertThat(source.getText()).isEqualTo(BOX.replace("1 + wall]]}", "1 + wall]], size: 5 cm}"));
        run(() -> source.selectRange(
                source.getText().indexOf("5 cm"), source.getText().indexOf(" cm")));
        write("7");
        assertThat(lookup("#regions-0-size").queryAs(TextField.class).getText()).isEqualTo("7 cm");
        screenshot("source");
        for (int step = 0; step < 3; step++) {
            push(KeyCode.SHORTCUT, KeyCode.Z);
        }
        assertThat(source.getText()).isEqualTo(BOX);
    }

    /** Whatever a list offers, the reader must know the keys that choosing it writes. */
    @Test
    void everyChoiceWritesWhatTheReaderKnows() {
        load(BOX);
        List<String> parts = List.of(Parts.MODEL, "mesh", "modes", "solver", "boundaries.0");
        List<String> methods = new ArrayList<>();
        for (String part : parts) {
            run(() -> document.select(part));
            for (String id : lookup("#inspector .combo-box").queryAll().stream()
                    .map(box -> "#" + box.getId())
                    .toList()) {
                for (Option option : List.copyOf(box(id).getItems())) {
                    methods.add(option.value());
                    get(() -> {
                        box(id).setValue(option);
                        assertThat(box(id).getValue()).isEqualTo(option);
                        assertThat(document.revision().faults())
                                .as("after %s", option)
                                .noneMatch(fault -> fault.cause().matches(".*(unknown|missing|exclude|no such).*"));
                        document.undo();
                        assertThat(document.yaml().source()).isEqualTo(BOX);
                        return null;
                    });
                }
            }
        }
        assertThat(methods).contains(Method.AMLS.label(), "absorbing", "axisymmetric", "band");
    }

    @Test
    void aMaterialKeptInTheLibraryServesAnotherModel() {
        load(BOX);
        clickOn("#tree-materials-steel").clickOn("#customize");
        clickOn("#material-name")
                .write("alloy")
                .type(KeyCode.TAB, KeyCode.TAB)
                .write("7e4*wall")
                .type(KeyCode.ENTER);
        screenshot("material");
        clickOn("#keep-material");
        assertThat(document.yaml().text("regions.0.material")).isEqualTo("alloy");
        load("regions: [{material: air, circle: {center: [0, 0], radius: 1}}]\n");
        clickOn("#tree-regions-0");
        run(() -> box("#material").setValue(Option.verbatim("alloy")));
        assertThat(document.revision().model().orElseThrow().materials().get(0).density())
                .isEqualTo(7000);
    }

    @Test
    void theStartPageOpensTemplatesAndSamples() {
        clickOn("#close");
        assertThat(stage.getTitle()).isEqualTo("Eigentone");
        await(() -> lookup("#sample-viscoelastic-clamp").tryQuery().isPresent());
        screenshot("start");
        clickOn("#template-filled-box");
        screenshot("template");
        write("2").type(KeyCode.ENTER);
        assertThat(document.yaml().text("parameters.width")).isEqualTo("2");
        clickOn("#close").clickOn("#sample-damped-cavity");
        assertThat(stage.getTitle()).isEqualTo("damped-cavity.yaml - Eigentone");
        assertThat(document.file()).isEmpty();
    }

    /** The events are sent directly: on a busy machine Monocle's own drag and drop throws, and then blocks its loop. */
    @Test
    void aDroppedFileOpens() {
        List<File> files =
                List.of(SAMPLES.resolve("piston.yaml").toAbsolutePath().toFile());
        InvocationHandler holdsFiles = (proxy, method, arguments) -> switch (method.getName()) {
            case "hasContent" -> arguments[0].equals(DataFormat.FILES);
            case "getContent" -> files;
            case "setSecurityContext" -> null;
            case "getTransferModes" -> Set.of(TransferMode.COPY);
            default -> throw new UnsupportedOperationException(method.getName());
        };
        Node target = lookup(".pane-title").query();
        run(() -> {
            Dragboard board = DragboardHelper.createDragboard((TKClipboard) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {TKClipboard.class}, holdsFiles));
            for (EventType<DragEvent> type : List.of(DragEvent.DRAG_OVER, DragEvent.DRAG_DROPPED)) {
                DragEvent event = new DragEvent(type, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null);
                target.fireEvent(event);
                assertThat(event.isAccepted()).isTrue();
            }
        });
        await(() -> document.file().isPresent());
        assertThat(stage.getTitle()).isEqualTo("piston.yaml - Eigentone");
    }

    private ComboBox<Option> box(String id) {
        return lookup(id).query();
    }

    private List<String> remarks() {
        return lookup(".remark").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }
}
