package eigentone.gui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.cli.SolveOutput;
import eigentone.fem.model.Material;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.gui.canvas.DrawingPane;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/**
 * From an empty model to its modes, and through a file and back, by mouse and keyboard alone. Only the platform's file
 * dialog is answered for the user.
 */
class JourneyTest extends WindowFixture {
    @Test
    void aWaterFilledSteelBox() {
        screenshot("blank");
        dragOut(0, 0, 1, 1);
        clickOn("#tool-rectangle");
        dragOut(0.1, 0.1, 0.9, 0.9);
        screenshot("box-filling");
        clickOn(at(0.3, 0));
        screenshot("box-edge");
        clickOn("#condition-clamped");
        screenshot("box-editor");
        meshWith("0.07");

        Result result = solveSaveAndReopen("box", 3);
        assertThat(result.meshed().model().materials())
                .extracting(Material::name)
                .containsExactly("steel", "water");
        assertThat(result.modes()).extracting(Mode::kind).contains(ModeKind.COUPLED);
    }

    @Test
    void aDampedCavity() {
        dragOut(0, 0, 1, 0.75);
        clickOn("#material").clickOn("air");
        clickOn(at(0.3, 0.75)).clickOn("#condition-absorbing");
        clickOn("#boundaries-0-alpha")
                .write("5e4")
                .type(KeyCode.TAB)
                .write("200")
                .type(KeyCode.ENTER);
        screenshot("cavity-editor");
        clickOn("#tree-modes").clickOn("#modes-kind").clickOn("All in a band");
        clickOn("#modes-range_hz-1").write("0.6 kHz");
        meshWith("0.08");

        Result result = solveSaveAndReopen("cavity", 2);
        assertThat(result.modes()).allMatch(mode -> mode.decayRate() > 0 && mode.frequencyHz() < 600);
    }

    @Test
    void aTubeBundle() {
        clickOn("#tree-parameters")
                .clickOn("#add-parameter")
                .write("r")
                .type(KeyCode.TAB)
                .write("0.08")
                .type(KeyCode.ENTER);
        dragOut(0, 0, 1.2, 0.9);
        clickOn("#material").clickOn("water");
        clickOn(at(1, 0.8)).type(KeyCode.T).write("0.3,0.3; r").type(KeyCode.ENTER);
        clickOn("#tool-grid");
        doubleClickOn("#setting-pitch-x").push(KeyCode.SHORTCUT, KeyCode.A).write("0.3");
        doubleClickOn("#setting-pitch-y").push(KeyCode.SHORTCUT, KeyCode.A).write("0.3");
        clickOn("#apply");
        clickOn("#tree-tubes")
                .clickOn("#shared-mass")
                .write("25")
                .type(KeyCode.TAB)
                .write("4e6")
                .type(KeyCode.ENTER);
        screenshot("bundle-editor");
        meshWith("r");

        Result result = solveSaveAndReopen("bundle", 3);
        assertThat(result.meshed().model().tubes()).hasSize(6).allMatch(tube -> tube.mass() == 25);
        assertThat(document.yaml().text("tubes.5.circle.radius")).isEqualTo("r");
        // The fluid adds mass, so each tube mode lies below the tubes' own frequency.
        assertThat(result.modes()).allMatch(mode -> mode.frequencyHz() < Math.sqrt(4e6 / 25) / (2 * Math.PI));
    }

    /** The size is left half typed: F5 must take it. */
    private void meshWith(String size) {
        clickOn("#tree-mesh").clickOn("#mesh-size").write(size);
    }

    private Result solveSaveAndReopen(String name, int mode) {
        Result first = solve();
        assertThat(first.meshed().model().mesh().size()).isPresent();
        assertThat(get(() -> session.selectedProperty().get().orElseThrow().frequencyHz()))
                .isPositive();
        clickOn("#play").clickOn("#mode-" + mode);
        assertThat(get(session::selectedNumber)).isEqualTo(mode);
        Path file = folder.resolve(name + ".yaml");
        answers.add(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        screenshot(name + "-results");

        clickOn("#close").clickOn("#recent-0");
        assertThat(stage.getTitle()).isEqualTo(name + ".yaml - Eigentone");
        assertThat(get(session::result)).isEmpty();
        Result second = solve();

        SolveOutput printed = SolveOutput.of(file);
        for (Result result : new Result[] {first, second}) {
            assertThat(result.modes().stream().mapToDouble(Mode::frequencyHz).toArray())
                    .isNotEmpty()
                    .containsExactly(printed.all("frequency_hz"), within(1e-6));
            assertThat(result.modes().stream().mapToDouble(Mode::decayRate).toArray())
                    .containsExactly(printed.all("decay_rate"), within(1e-6));
        }
        return second;
    }

    private Result solve() {
        type(KeyCode.F5);
        await(() -> !session.jobs().isBusy());
        return get(session::result).orElseThrow(() -> new AssertionError(document.problems() + "\n" + document.yaml()));
    }

    private void dragOut(double x0, double y0, double x1, double y1) {
        moveTo(at(x0, y0), Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(at(x1, y1))
                .release(MouseButton.PRIMARY);
    }

    private Point2D at(double x, double y) {
        DrawingPane pane = lookup("#drawing").query();
        return get(() -> pane.toScreen(x, y));
    }
}
