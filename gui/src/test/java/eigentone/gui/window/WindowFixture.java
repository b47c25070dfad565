package eigentone.gui.window;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.document.Document;
import eigentone.gui.files.Settings;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Answers;
import eigentone.gui.workbench.Workbench;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/**
 * A fresh window of 1280 × 800 on Monocle for each test, and a robot to use it. An uncaught exception fails the test.
 */
public abstract class WindowFixture extends FxRobot {
    protected static final Path SAMPLES = Path.of("../samples/models");

    protected final Answers answers = new Answers();

    @TempDir
    protected Path folder;

    protected Workbench workbench;
    protected Document document;
    protected Session session;
    protected Stage stage;

    /** Installs further parts, on the JavaFX thread, before the window is laid out. */
    protected void install(Workbench target) {}

    @BeforeEach
    protected final void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        run(() -> {
            workbench = new Workbench(answers);
            document = workbench.document();
            MainWindow window = new MainWindow(workbench, new Settings(folder.resolve("settings")));
            session = window.session();
            install(workbench);
            stage = new Stage();
            window.show(stage, files -> document.load(Document.BLANK, Optional.empty()));
            stage.setX(0);
            stage.setY(0);
        });
    }

    @AfterEach
    protected final void closeWindow() throws Throwable {
        run(() -> {
            workbench.close();
            stage.hide();
        });
        WaitForAsyncUtils.checkException();
    }

    /** Aims only once the window is laid out, which a busy machine may not have found time for. */
    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        run(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        return super.clickOn(query, motion, buttons);
    }

    /** Loads a model's text, as opening a file does. */
    protected final void load(String text) {
        run(() -> document.load(text, Optional.empty()));
    }

    /** Runs on the JavaFX thread, and waits for what it queues there. */
    protected static void run(Runnable job) {
        WaitForAsyncUtils.waitForAsyncFx(120_000, job);
        WaitForAsyncUtils.waitForFxEvents(2);
    }

    /** Computes on the JavaFX thread. */
    protected static <T> T get(Callable<T> job) {
        return WaitForAsyncUtils.waitForAsyncFx(120_000, job);
    }

    /** Waits until a condition, evaluated on the JavaFX thread, holds. */
    protected static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> get(condition));
        } catch (TimeoutException e) {
            assertThat(get(condition)).as("the awaited condition").isTrue();
        }
    }

    /** With {@code -Deigentone.screenshots=DIR}, writes NAME-light.png and NAME-dark.png there; otherwise nothing. */
    protected final void screenshot(String name) {
        String target = System.getProperty("eigentone.screenshots");
        if (target == null) {
            return;
        }
        for (boolean dark : new boolean[] {true, false}) {
            run(() -> workbench.darkProperty().set(dark));
            sleep(700);
            Image image = get(() -> stage.getScene().snapshot(null));
            int width = (int) image.getWidth();
            int height = (int) image.getHeight();
            int[] pixels = new int[width * height];
            image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
            BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            copy.setRGB(0, 0, width, height, pixels, 0, width);
            try {
                Path file =
                        Files.createDirectories(Path.of(target)).resolve(name + (dark ? "-dark.png" : "-light.png"));
                ImageIO.write(copy, "png", file.toFile());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
