package eigentone.gui.study;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.picture.PlotLayout;
import eigentone.gui.plot.PlotView;
import eigentone.gui.window.WindowFixture;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class StudiesTest extends WindowFixture {
    private static final String BOX = """
            format: 1
            materials:
              steel: {young: 1.44e11, poisson: 0.35, density: 7700}
              water: {density: 1000, sound_speed: 1430}
            regions:
              - {name: box, material: steel, rectangle: [[-0.2, -0.2], [1.2, 1.2]]}
              - {name: filling, material: water, rectangle: [[0, 0], [1, 1]]}
            boundaries:
              - {name: base, type: clamped, segment: [[-0.2, -0.2], [1.2, -0.2]]}
            mesh: {size: 0.25}
            modes: {count: 6}
            """;

    @Test
    void aClickOnTheResponseShowsItsField() {
        load(BOX + """
                response:
                  range_hz: [100, 900]
                  points: 81
                  probes: [{name: corner, at: [0, 0], field: pressure}, {name: top, at: [0, 1.2], field: ux}]
                """);
        run(() -> document.select("response"));
        clickOn("#run-response");
        await(() -> document.problems().stream().anyMatch(problem -> problem.concerns("response.loads")));
        clickOn("#add-ground").clickOn("#run-response");
        await(() -> shown("#response-magnitude").isPresent());
        screenshot("response-curves");

        PlotLayout layout = get(() -> shown("#response-magnitude").orElseThrow());
        Node plot = lookup("#response-magnitude").query();
        Point2D at = get(() ->
                plot.localToScreen(layout.pixelX(300), layout.frame().center().y()));
        clickOn(at);
        await(() -> lookup(
                        node -> node instanceof Label label && label.getText().equals("300 Hz"))
                .tryQuery()
                .isPresent());
        assertThat(lookup("#response-reading").<Label>query().getText()).contains("corner", "Pa");
        screenshot("response-field");

        answers.add(folder.resolve("out"));
        run(() -> action("export-response"));
        await(() -> folder.resolve("out/response.png").toFile().exists());
        run(() -> document.edit("Change", yaml -> yaml.set("response.points", 5)));
        assertThat(lookup(".stale-banner").<Node>queryAll()).anyMatch(Node::isVisible);
    }

    @Test
    void theFormHandsOverToTheDrawingsTools() {
        load(BOX);
        run(() -> document.select("response"));
        clickOn("#response-tool-probe");
        clickOn(get(() -> workbench.pages().get(0).content()));

        assertThat(get(() -> document.yaml().text("response.probes.0.field"))).isEqualTo("pressure");
        assertThat(lookup("#response-probes-0-name").tryQuery()).isPresent();
    }

    @Test
    void aSuperelementIsSetUpComparedAndWritten() {
        load(BOX);
        run(() -> document.select("superelement"));
        clickOn("#add-superelement").clickOn("#compare-all").clickOn("#run-reduce");
        await(() -> workbench.pageProperty().get().equals("superelement"));
        assertThat(lookup("#comparison-summary").<Label>query().getText()).startsWith("Coupled basis, 60 modes");
        assertThat(lookup("#comparison-table").<TableView<?>>query().getItems()).hasSize(5);
        screenshot("superelement");

        answers.add(folder.resolve("out"));
        run(() -> action("export-dmig"));
        await(() -> folder.resolve("out/result.json").toFile().exists());
        assertThat(folder.resolve("out/superelement.bdf")).isNotEmptyFile();
        load(BOX);
        assertThat(workbench.pages()).noneMatch(page -> page.id().equals("superelement"));
    }

    private Optional<PlotLayout> shown(String id) {
        return lookup(id).<PlotView>tryQuery().flatMap(PlotView::shown);
    }

    private void action(String id) {
        workbench.actions().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow()
                .run();
    }
}
