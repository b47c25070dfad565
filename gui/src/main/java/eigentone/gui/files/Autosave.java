package eigentone.gui.files;

import eigentone.gui.document.Document;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Workbench;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Copies unsaved work within a second of each change, and offers back what a crash has left. */
public final class Autosave {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    private final Workbench workbench;
    private final FileCommands files;
    private final Recovery recovery;

    public Autosave(Workbench workbench, FileCommands files, Settings settings) {
        this.workbench = workbench;
        this.files = files;
        recovery = new Recovery(settings.folder().resolve("recovery"));
        PauseTransition delay = new PauseTransition(Duration.seconds(1));
        delay.setOnFinished(event -> copy());
        workbench.document().revisionProperty().subscribe((old, now) -> {
            if (delay.getStatus() != Animation.Status.RUNNING) {
                delay.playFromStart();
            }
        });
        workbench.document().modifiedProperty().subscribe((old, modified) -> copy());
        workbench.onClose(delay::stop);
    }

    private boolean copy() {
        Document document = workbench.document();
        if (!document.modifiedProperty().get()) {
            return recovery.clear();
        }
        boolean kept = recovery.keep(
                document.yaml().source(), document.file(), document.revision().name());
        if (!kept) {
            workbench.status().message().set("No recovery copy can be written; save your work often");
        }
        return kept;
    }

    /** Asks about the latest unsaved work that a crash has left, if there is any. */
    public void offer() {
        recovery.orphans().stream().findFirst().ifPresent(this::offer);
    }

    private void offer(Recovery.Draft draft) {
        String name = draft.file().map(file -> "“" + file.getFileName() + "”").orElse("a new model");
        Runnable discard = () -> {
            if (draft.discard()) {
                offer();
            }
        };
        Runnable restore = () -> files.guard(() -> {
            files.restore(draft);
            if (copy() || !workbench.document().modifiedProperty().get()) {
                draft.discard();
            }
        });
        workbench.show(new Sheet(
                "Restore unsaved work?",
                "Eigentone ended before your changes to " + name + " were saved. They were last kept on "
                        + TIME.format(draft.time().atZone(ZoneId.systemDefault())) + ".",
                new Action("recovery-discard", "Discard", discard),
                new Action("recovery-later", "Not now", () -> {}),
                new Action("recovery-restore", "Restore", restore)));
    }
}
