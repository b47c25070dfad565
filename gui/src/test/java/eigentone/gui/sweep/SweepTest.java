package eigentone.gui.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.picture.PlotLayout;
import eigentone.gui.plot.PlotView;
import eigentone.gui.window.WindowFixture;
import org.junit.jupiter.api.Test;

class SweepTest extends WindowFixture {
    /** The lowest tone of a duct is c/2L. */
    @Test
    void sweepsADuctAndSolvesOneOfItsPoints() {
        load("""
                parameters: {length: 200 cm}
                materials: {gas: {density: 1, sound_speed: 300}}
                regions: [{material: gas, rectangle: [[0, 0], [length, 0.3]]}]
                mesh: {size: 0.15}
                modes: {count: 3}
                """);
        clickOn("#tree-sweep").clickOn("#sweep-points-0").write("3").clickOn("#run-sweep");
        await(() -> workbench.status().message().get().equals("Swept 3 points."));
        PlotView view = lookup("#sweep-plot-0").query();
        await(() -> view.shown()
                .filter(shown -> shown.pixelX(300) <= shown.frame().maxX() + 1)
                .isPresent());
        screenshot("sweep");
        PlotLayout layout = view.shown().orElseThrow();
        clickOn(get(() -> view.localToScreen(layout.pixelX(100), layout.pixelY(150))));
        answers.add(folder.resolve("duct.csv"));
        clickOn("#sweep-csv");
        await(() -> !session.jobs().isBusy());
        assertThat(folder.resolve("duct.csv")).content().hasLineCount(1 + 3 * 3);
        clickOn("#sweep-solve-point");
        await(() -> session.result().isPresent());
        assertThat(document.yaml().text("parameters.length")).isEqualTo("100 cm");
        assertThat(session.result().orElseThrow().modes().get(1).frequencyHz()).isCloseTo(150, withinPercentage(0.1));
    }
}
