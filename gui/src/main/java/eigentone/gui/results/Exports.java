package eigentone.gui.results;

import eigentone.fem.archive.ResultFile;
import eigentone.fem.picture.Poster;
import eigentone.fem.report.CsvReport;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.gui.field.Playback;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Writes what is shown as a picture or an animation, the table as CSV, and the whole result as one file. */
final class Exports {
    static final FileType RESULT = new FileType("Eigentone result", ResultFile.EXTENSION);

    private static final FileType PNG = new FileType("PNG picture", "png");
    private static final FileType GIF = new FileType("Animated GIF", "gif");
    private static final FileType CSV = new FileType("Comma-separated values", "csv");

    private final Workbench workbench;
    private final Session session;
    private final ResultsPage results;
    private final MeshPage mesh;

    private interface Writer {
        void write(OutputStream out, Execution execution) throws IOException;
    }

    Exports(Workbench workbench, Session session, ResultsPage results, MeshPage mesh) {
        this.workbench = workbench;
        this.session = session;
        this.results = results;
        this.mesh = mesh;
    }

    /** Adds the actions to the menu, and returns them. */
    List<Action> install(BooleanBinding idle) {
        BooleanBinding solved =
                Bindings.createBooleanBinding(() -> session.result().isPresent(), session.solvedProperty());
        BooleanBinding hasMode =
                Bindings.createBooleanBinding(() -> session.selectedNumber() > 0, session.selectedProperty());
        BooleanBinding hasMesh =
                Bindings.createBooleanBinding(() -> session.meshProperty().get().isPresent(), session.meshProperty());
        List<Action> actions = List.of(
                new Action("export-picture", "Picture (PNG)…", this::picture)
                        .icon(MaterialDesignI.IMAGE_OUTLINE)
                        .tooltip("Save what is in view as a PNG picture")
                        .enabledWhen(idle.and(
                                hasMode.or(hasMesh.and(workbench.pageProperty().isEqualTo(MeshPage.ID))))),
                new Action("export-animation", "Animation (GIF)…", this::animation)
                        .icon(MaterialDesignA.ANIMATION_PLAY_OUTLINE)
                        .tooltip("Save one period of the mode as an animated GIF")
                        .enabledWhen(idle.and(hasMode)),
                new Action("export-table", "Table (CSV)…", this::table)
                        .icon(MaterialDesignF.FILE_DELIMITED_OUTLINE)
                        .tooltip("Save the table of modes as CSV, with all digits")
                        .enabledWhen(idle.and(solved)),
                new Action("export-result", "Result file…", this::result)
                        .icon(MaterialDesignA.ARCHIVE_OUTLINE)
                        .tooltip("Save the model, the mesh and the modes as one file, which opens without solving")
                        .enabledWhen(idle.and(solved)));
        workbench.add(Slot.EXPORT, actions.toArray(Action[]::new));
        return actions;
    }

    private Optional<Poster> modePoster() {
        return results.field()
                .poster(session.result()
                        .map(found -> found.meshed().model().title())
                        .orElse(""));
    }

    /** A moving mode is caught at its peak. */
    private void picture() {
        boolean ofMesh = workbench.pageProperty().get().equals(MeshPage.ID);
        Playback playback = results.field().playback();
        double phase = playback.playingProperty().get() ? 0 : playback.phase();
        (ofMesh ? mesh.poster() : modePoster())
                .ifPresent(poster -> save(
                        "picture",
                        ofMesh ? "-mesh" : modeSuffix(),
                        PNG,
                        (out, execution) -> out.write(poster.png(phase))));
    }

    private void animation() {
        double period = 1 / results.field().playback().speedProperty().get();
        modePoster()
                .ifPresent(poster -> save(
                        "animation", modeSuffix(), GIF, (out, execution) -> out.write(poster.gif(period, execution))));
    }

    private void table() {
        Result result = session.result().orElseThrow();
        save(
                "table",
                "-modes",
                CSV,
                (out, execution) -> out.write(CsvReport.of(result).getBytes(StandardCharsets.UTF_8)));
    }

    private void result() {
        Result result = session.result().orElseThrow();
        save("result", "", RESULT, (out, execution) -> ResultFile.write(result, out, execution));
    }

    private String modeSuffix() {
        return "-mode-" + session.selectedNumber();
    }

    private void save(String what, String suffix, FileType type, Writer writer) {
        String stem = workbench
                .document()
                .file()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse("untitled");
        workbench
                .chooser()
                .save(
                        "Export the " + what,
                        stem + suffix + "." + type.extensions().get(0),
                        List.of(type))
                .ifPresent(file -> session.jobs()
                        .start(
                                "Writing the " + what,
                                execution -> write(file, writer, execution),
                                written -> workbench.status().message().set("Wrote " + written + ".")));
    }

    private static Path write(Path file, Writer writer, Execution execution) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.stage(file, out -> writer.write(out, execution));
            execution.checkpoint();
            files.commit();
        }
        return file;
    }
}
