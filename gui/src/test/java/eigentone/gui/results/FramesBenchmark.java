package eigentone.gui.results;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.picture.Frame;
import eigentone.fem.picture.Poster;
import eigentone.fem.picture.Viewport;
import eigentone.gui.field.SceneView;
import eigentone.gui.window.WindowFixture;
import eigentone.mesh.geometry.Box;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/**
 * Frames a second on 100,000 triangles, with JavaFX's software pipeline. It measures time, so the build does not run
 * it; the manual's page on results has the command.
 */
class FramesBenchmark extends WindowFixture {
    private static final String BOX = """
            materials:
              steel: {young: 2e11, poisson: 0.3, density: 7800}
              water: {density: 1000, sound_speed: 1430}
            regions:
              - {name: box, material: steel, rectangle: [[0, 0], [1.25, 1.25]]}
              - {name: filling, material: water, rectangle: [[0.125, 0.125], [1.125, 1.125]]}
            boundaries:
              - {name: base, type: clamped, segment: [[0, 0], [1.25, 0]]}
            mesh: {size: 0.0059}
            modes: {count: 3}
            solver: {estimate_error: false}
            """;
    private static final int WARM_UP_MILLIS = 3000;
    private static final int MILLIS = 3000;

    @Test
    void measure() {
        System.out.println("| Picture | Triangles | Shown at 1280 x 800 | Painted at 1920 x 1080 |");
        solve(BOX);
        double plain = row("Pressure and displacement");
        clickOn("#nodal-lines").clickOn("#arrows").clickOn("#mesh-lines");
        row("With nodal lines, arrows and mesh");
        clickOn("#nodal-lines");
        solve(BOX.replace("count: 3", "count: 1, harmonics: [2]") + "section: axisymmetric\n");
        row("Body of revolution");
        assertThat(plain).isGreaterThanOrEqualTo(25);
    }

    private void solve(String text) {
        load(text);
        push(KeyCode.F5);
        await(() -> session.result().isPresent());
    }

    /** A frame counts as shown if a pulse of the window takes it to the screen. */
    private double row(String name) {
        SceneView view = lookup("#field").queryAs(SceneView.class);
        AtomicLong shown = new AtomicLong();
        AtomicLong last = new AtomicLong();
        Runnable counter = () -> shown.addAndGet(last.getAndSet(view.frames()) == view.frames() ? 0 : 1);
        sleep(WARM_UP_MILLIS);
        run(() -> stage.getScene().addPostLayoutPulseListener(counter));
        long start = System.nanoTime();
        long before = shown.get();
        sleep(MILLIS);
        double inWindow = (shown.get() - before) * 1e9 / (System.nanoTime() - start);
        run(() -> stage.getScene().removePostLayoutPulseListener(counter));

        clickOn("#play");
        double painted = painted(get(() -> view.poster("", "").orElseThrow()));
        clickOn("#play");
        int triangles = session.result().orElseThrow().meshed().mesh().triangleCount();
        assertThat(triangles).isGreaterThanOrEqualTo(100_000);
        System.out.printf(Locale.ROOT, "| %s | %,d | %.0f | %.0f |%n", name, triangles, inWindow, painted);
        return inWindow;
    }

    /** Without the window, and so without its limit of 30. */
    private static double painted(Poster poster) {
        Viewport view = Viewport.fitting(poster.part(), new Box(0, 0, 1920, 1080));
        Frame frame = new Frame(
                1920, 1080, view, 1, false, Math.min(4, Runtime.getRuntime().availableProcessors()));
        long start = System.nanoTime();
        int frames = 0;
        while (System.nanoTime() - start < MILLIS * 1e6) {
            poster.scene().picture(frame, poster.look(), 0.1 * frames++);
        }
        return frames * 1e9 / (System.nanoTime() - start);
    }
}
