package eigentone.gui.app;

import eigentone.gui.files.PlatformChooser;
import eigentone.gui.files.Settings;
import eigentone.gui.window.MainWindow;
import eigentone.gui.workbench.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window, with the model or the result named by its one optional argument. */
public final class Main {
    private static final int INTERNAL_ERROR = 1;
    private static final int BAD_INPUT = 2;

    /** Held, or the collector would take its level with it. It warns that JavaFX is on the class path. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Main() {}

    public static void main(String[] arguments) {
        // Pictures are drawn with AWT, which must not open the display a second time.
        System.setProperty("java.awt.headless", "true");
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        Optional<Path> file = arguments.length == 0 ? Optional.empty() : Optional.of(Path.of(arguments[0]));
        if (arguments.length > 1) {
            fail("the window opens one file", "use 'eigentone gui [FILE]'");
        } else if (file.isPresent() && !Files.isRegularFile(file.get())) {
            fail(
                    arguments[0] + (Files.isDirectory(file.get()) ? ": this is a folder" : ": there is no such file"),
                    "name a model or a saved result");
        }
        try {
            Platform.startup(() -> open(file));
        } catch (RuntimeException | LinkageError e) {
            fail(
                    "no display can be opened for the window (" + e.getMessage() + ")",
                    "it needs a desktop with GTK 3; without one, use 'eigentone solve MODEL --out DIR'");
        }
    }

    private static void open(Optional<Path> file) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("error: the window could not be opened (" + failure + ")");
            trace(failure);
            Runtime.getRuntime().halt(INTERNAL_ERROR);
        });
        Stage stage = new Stage();
        Settings settings = new Settings(Settings.defaultFolder());
        Workbench workbench = new Workbench(new PlatformChooser(stage, settings));
        new MainWindow(workbench, settings).show(stage, files -> file.ifPresent(files::open));
        workbench.onClose(() -> System.exit(0));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> apologize(workbench, failure));
    }

    /** A slip in one handler must not cost the user's work, so the window stays. */
    private static void apologize(Workbench workbench, Throwable failure) {
        System.err.println("error: Eigentone itself failed (" + failure + ")");
        trace(failure);
        Platform.runLater(() -> {
            if (workbench.sheets().isEmpty()) {
                workbench.complain(
                        "Eigentone itself failed",
                        failure + "\n\nYour model is still here. Please save it, and report this with it.");
            }
        });
    }

    private static void trace(Throwable failure) {
        if (Boolean.getBoolean("eigentone.debug")) {
            failure.printStackTrace(System.err);
        }
    }

    private static void fail(String cause, String fix) {
        System.err.println("error: " + cause + "; " + fix);
        System.exit(BAD_INPUT);
    }
}
