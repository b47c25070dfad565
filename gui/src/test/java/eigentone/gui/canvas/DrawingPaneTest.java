package eigentone.gui.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Model;
import eigentone.gui.document.Document;
import eigentone.gui.window.WindowFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** The page by mouse and keyboard. What the tools make of those is tested without a window. */
class DrawingPaneTest extends WindowFixture {
    private Point2D at(double x, double y) {
        DrawingPane pane = lookup("#drawing").query();
        return get(() -> pane.toScreen(x, y));
    }

    private void sweep(double x0, double y0, double x1, double y1, MouseButton button) {
        moveTo(at(x0, y0), Motion.DIRECT).press(button).moveTo(at(x1, y1)).release(button);
    }

    private Model model() {
        return get(() -> document.revision().model().orElseThrow());
    }

    @Test
    void aNewcomerDrawsAWaterFilledSteelBoxAndClampsItsBase() {
        load(Document.BLANK);
        screenshot("draw-blank");
        sweep(0, 0, 1, 1, MouseButton.PRIMARY);
        clickOn("#tool-rectangle").clickOn(at(0.1, 0.1)).moveTo(at(0.9, 0.9));
        screenshot("draw-filling");
        clickOn(at(0.9, 0.9)).clickOn(at(0.3, 0));
        screenshot("draw-edge");
        clickOn("#condition-clamped");
        screenshot("draw-box");

        assertThat(model().regions())
                .extracting(region -> region.material().name())
                .containsExactly("steel", "water");
        assertThat(model().boundaries().get(0).condition()).isEqualTo(Condition.Plain.CLAMPED);
        assertThat(get(() -> document.yaml().source()))
                .contains("[[0, 0], [1, 1]]", "[[0.1, 0.1], [0.9, 0.9]]", "segment: [[0, 0], [1, 0]]");
    }

    @Test
    void typedCoordinatesAndARepeatMakeATubeBundle() {
        load("regions: [{material: water, rectangle: [[0, 0], [4, 3]]}]\n");
        clickOn(at(2, 2))
                .type(KeyCode.T)
                .write("1,1", 0)
                .type(KeyCode.ENTER)
                .write(".2", 0)
                .type(KeyCode.ENTER);
        clickOn("#tool-grid").clickOn(at(2, 2));
        screenshot("draw-grid");
        type(KeyCode.ENTER);

        assertThat(model().tubes()).hasSize(6);
        assertThat(get(() -> document.yaml().value("tubes.5.circle.center"))).contains(List.of("3", "2"));
        type(KeyCode.DELETE);
        assertThat(model().tubes()).hasSize(1);
    }

    @Test
    void theWheelZoomsAtThePointerAndTheRightButtonPans() {
        load("regions: [{material: air, rectangle: [[0, 0], [4, 3]]}]\n");
        Point2D fixed = at(1, 1);
        double unit = at(2, 1).getX() - fixed.getX();
        moveTo(fixed).scroll(2, VerticalDirection.UP);
        assertThat(at(1, 1).distance(fixed)).isLessThan(0.1);
        assertThat(Math.abs(Math.log((at(2, 1).getX() - at(1, 1).getX()) / unit)))
                .isGreaterThan(0.005);

        Point2D target = at(1.5, 1.5);
        sweep(1, 1, 1.5, 1.5, MouseButton.SECONDARY);
        assertThat(at(1, 1).distance(target)).isLessThan(2);
        type(KeyCode.F);
        assertThat(at(1, 1).distance(fixed)).isCloseTo(0, within(1e-6));
    }

    @Test
    void theImportOffersLayersAndSaysWhereOneIsOpen() throws IOException {
        String entities = "0 CIRCLE 8 part 10 0 20 0 40 50 0 CIRCLE 8 part 10 0 20 0 40 20"
                + " 0 LINE 8 centre 10 -60 20 0 11 60 21 0";
        String text =
                "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ";
        Path file = Files.writeString(folder.resolve("ring.dxf"), text.replace(' ', '\n'));
        load(Document.BLANK);
        run(() -> workbench.openers().stream()
                .filter(opener -> opener.type().matches(file))
                .forEach(opener -> opener.open().accept(file)));
        assertThat(lookup("#import-fault").<Label>query().getText()).contains("gap at (-60, 0)", "layer 'centre'");
        screenshot("draw-import-gap");
        clickOn("centre");
        screenshot("draw-import");
        clickOn("#import-drawing");

        assertThat(model().units().symbol()).isEqualTo("mm");
        assertThat(model().regions().get(0).shape().curves()).hasSize(2);
        assertThat(get(() -> document.yaml().value("regions.0.layers"))).contains(List.of("part"));
    }
}
