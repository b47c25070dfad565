package eigentone.gui.results;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.picture.PlotLayout;
import eigentone.fem.picture.Viewport;
import eigentone.fem.result.Mode;
import eigentone.gui.field.SceneView;
import eigentone.gui.plot.PlotView;
import eigentone.gui.window.WindowFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ResultsTest extends WindowFixture {
    private static final String PISTON = """
            materials:
              water: {density: 1000, sound_speed: 1500}
              rubber: {young: 4e9, poisson: 0, density: 1200}
            regions:
              - {name: column, material: water, rectangle: [[0, 0], [1.5, 0.5]]}
              - {name: plug, material: rubber, rectangle: [[1.5, 0], [2, 0.5]]}
            boundaries:
              - {name: end, type: clamped, segment: [[2, 0], [2, 0.5]]}
            mesh: {size: 0.25}
            modes: {count: 4}
            """;

    private void solve(String text) {
        load(text);
        push(KeyCode.F5);
        awaitMode(2);
    }

    private void awaitMode(int number) {
        await(() -> lookup("#field-title").queryLabeled().getText().startsWith("Mode " + number + " "));
    }

    private void perform(String action) {
        run(() -> workbench.actions().stream()
                .filter(any -> any.id().equals(action))
                .findFirst()
                .orElseThrow()
                .run());
        await(() -> !session.jobs().isBusy());
    }

    private SceneView field() {
        return lookup("#field").queryAs(SceneView.class);
    }

    private Point2D onScreen(double x, double y) {
        Viewport view = get(field()::viewport);
        return get(() -> field().localToScreen(view.pixelX(x), view.pixelY(y)));
    }

    private void assertSelectedEverywhere(int number) {
        awaitMode(number);
        ListView<Mode> gallery = lookup("#gallery").queryListView();
        TableView<Mode> table = lookup("#mode-table").queryTableView();
        assertThat(gallery.getSelectionModel().getSelectedItem().number()).isEqualTo(number);
        assertThat(table.getSelectionModel().getSelectedItem().number()).isEqualTo(number);
    }

    @Test
    void aModeMovesByItselfAndAClickAnywhereSelectsItEverywhere() {
        solve(PISTON);
        long first = get(field()::frames);
        await(() -> field().frames() > first + 3);
        clickOn("#play");
        assertThat(lookup("#verdict").queryLabeled().getText()).startsWith("Proved");

        await(() -> lookup("#mode-3 .image-view").queryAllAs(ImageView.class).stream()
                .anyMatch(picture -> picture.getImage() != null && picture.getFitHeight() > 60));
        clickOn("#mode-3");
        assertSelectedEverywhere(3);

        clickOn("#tab-spectrum");
        PlotView spectrum = lookup("#spectrum").queryAs(PlotView.class);
        PlotLayout layout = get(() -> spectrum.shown().orElseThrow());
        double hertz = session.result().orElseThrow().modes().get(3).frequencyHz();
        clickOn(get(() -> spectrum.localToScreen(layout.pixelX(hertz), layout.pixelY(1))));
        assertSelectedEverywhere(4);

        clickOn("#tab-table");
        Node heading = from(lookup("#mode-table")).lookup("Frequency (Hz)").query();
        clickOn(heading).sleep(600).clickOn(heading);
        TableView<Mode> table = lookup("#mode-table").queryTableView();
        assertThat(table.getItems()).extracting(Mode::number).containsExactly(4, 3, 2, 1);
        clickOn(from(table).lookup("constant-pressure").<Node>query());
        assertSelectedEverywhere(1);

        moveTo(onScreen(0.7, 0.25));
        await(() -> workbench.status().pointer().get().contains("p = 1 Pa"));
        clickOn("#line-plot");
        await(() ->
                !lookup("#line-plots").queryParent().getChildrenUnmodifiable().isEmpty());
        drag(onScreen(0.25, 0.25)).dropTo(onScreen(1.25, 0.25));
        await(() -> ((PlotView) lookup("#line-plots")
                        .queryParent()
                        .getChildrenUnmodifiable()
                        .get(0))
                .shown()
                .filter(plot -> Math.abs(plot.dataX(plot.frame().maxX()) - 1) < 0.03)
                .isPresent());

        run(() -> document.edit("Size", yaml -> yaml.set("mesh.size", 0.2)));
        assertThat(lookup("#stale").tryQuery()).isPresent();
        push(KeyCode.F6);
        await(() -> !session.jobs().isBusy() && !session.meshStaleProperty().get());
        int triangles = session.meshProperty()
                .get()
                .orElseThrow()
                .figure()
                .meshed()
                .mesh()
                .triangleCount();
        assertThat(triangles)
                .isGreaterThan(session.result().orElseThrow().meshed().mesh().triangleCount());
        await(() -> lookup("#mesh-caption").queryLabeled().getText().startsWith(triangles + " triangles"));
    }

    @Test
    void whatIsExportedCanBeReadAndAResultOpensWithoutSolving() throws IOException {
        solve(PISTON);
        clickOn("#play");
        perform("compare-uncoupled");
        TableView<Integer> parts = lookup("#uncoupled-table").queryTableView();
        assertThat(Double.parseDouble((String) parts.getColumns().get(2).getCellData(0)))
                .as("the rigid column's c / 2L")
                .isBetween(499.9, 500.1);

        for (String export : new String[] {"picture.png", "table.csv", "result.etr"}) {
            answers.add(folder.resolve(export));
            perform("export-" + export.substring(0, export.indexOf('.')));
        }
        assertThat(new Image(folder.resolve("picture.png").toUri().toString()).getWidth())
                .isEqualTo(1800);
        Mode second = session.result().orElseThrow().modes().get(1);
        assertThat(Files.readAllLines(folder.resolve("table.csv")).get(2)).startsWith("2," + second.frequencyHz());

        answers.add(folder.resolve("none/table.csv"));
        perform("export-table");
        assertThat(get(() -> workbench.sheets().remove(0).title())).isEqualTo("Writing the table failed");

        load("format: 1\n");
        Path damaged = Files.writeString(folder.resolve("damaged.etr"), "not a result");
        answers.add(damaged);
        perform("open");
        assertThat(lookup((Node node) ->
                                node instanceof Label label && label.getText().contains("damaged, or is not a result"))
                        .tryQuery())
                .isPresent();
        push(KeyCode.ESCAPE);
        answers.add(folder.resolve("result.etr"));
        perform("open");
        awaitMode(2);
        assertThat(document.yaml().source()).isEqualTo(PISTON);
        assertThat(session.selectedProperty().get().orElseThrow().frequencyHz()).isEqualTo(second.frequencyHz());
        assertThat(session.staleProperty().get()).isFalse();
    }

    @Test
    void escapeStopsAJobAndABodyOfRevolutionIsGroupedAndTurns() {
        load(PISTON.replace("size: 0.25", "size: 0.004"));
        push(KeyCode.F5).push(KeyCode.ESCAPE);
        assertThat(get(() -> workbench.status().message().get())).isEqualTo("Solving was cancelled.");

        solve(PISTON.replace("count: 4", "count: 5, harmonics: [0, 1]") + "section: axisymmetric\n");
        clickOn("#play");
        ListView<Mode> gallery = lookup("#gallery").queryListView();
        assertThat(gallery.getItems()).extracting(Mode::harmonic).isSorted().contains(0, 1);
        assertThat(lookup("#tab-harmonics").tryQuery()).isPresent();
        double before =
                get(() -> field().poster("", "").orElseThrow().scene().bounds().height());
        drag(onScreen(0, 0)).dropBy(20, 60);
        assertThat(get(() ->
                        field().poster("", "").orElseThrow().scene().bounds().height()))
                .isGreaterThan(1.3 * before);
    }
}
