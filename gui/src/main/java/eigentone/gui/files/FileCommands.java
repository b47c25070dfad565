package eigentone.gui.files;

import eigentone.fem.model.Fault;
import eigentone.fem.model.ModelException;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.workbench.Workbench.Opener;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** New, open, import, save and close. Whatever would lose unsaved work asks first. */
public final class FileCommands {
    private static final FileType MODELS = new FileType("Models", "yaml", "yml", "json");

    private interface Job {
        void run() throws IOException;
    }

    private final Workbench workbench;
    private final Document document;
    private final Settings settings;
    private final Action create;
    private final Action open;
    private ModelFile onDisk = ModelFile.NONE;

    /** Must follow the parts that add openers. */
    public FileCommands(Workbench workbench, Settings settings) {
        this.workbench = workbench;
        this.settings = settings;
        document = workbench.document();
        document.onLoad(() -> onDisk = ModelFile.NONE);
        create = new Action("new", "New model", () -> guard(() -> document.load(Document.BLANK, Optional.empty())))
                .icon(MaterialDesignF.FILE_PLUS_OUTLINE)
                .keys("Shortcut+N");
        open = new Action("open", "Open…", this::chooseAndOpen)
                .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
                .tooltip("Open a model or a saved result")
                .keys("Shortcut+O");
        Action save = new Action("save", "Save", () -> save(() -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
                .keys("Shortcut+S")
                .enabledWhen(workbench.editingProperty());
        Action saveAs = new Action("save-as", "Save as…", () -> saveAs(() -> {}))
                .keys("Shortcut+Shift+S")
                .enabledWhen(workbench.editingProperty());
        Action close = new Action("close", "Close model", () -> guard(this::close))
                .icon(MaterialDesignH.HOME_OUTLINE)
                .tooltip("Close the model and show the start page")
                .keys("Shortcut+W")
                .enabledWhen(workbench.editingProperty());
        workbench.add(Slot.FILE_OPEN, create, open);
        workbench.add(Slot.FILE_SAVE, save, saveAs);
        workbench.add(Slot.FILE_CLOSE, close);
        workbench.add(Slot.TOOLBAR_FILE, close, create, open, save);
        for (Opener opener : workbench.openers()) {
            FileType type = opener.type();
            Runnable choose =
                    () -> workbench.chooser().open("Import", List.of(type)).ifPresent(file -> use(opener, file));
            if (!opener.replacesDocument()) {
                workbench.add(
                        Slot.IMPORT,
                        new Action("import-" + type.extensions().get(0), type.description() + "…", choose));
            }
        }
    }

    public Action newAction() {
        return create;
    }

    public Action openAction() {
        return open;
    }

    /** Opens a model or a result, or imports a drawing or a mesh, as the name says. */
    public void open(Path file) {
        Opener opener = workbench.openers().stream()
                .filter(candidate -> candidate.type().matches(file))
                .findFirst()
                .orElse(new Opener(MODELS, true, this::load));
        use(opener, file.toAbsolutePath().normalize());
    }

    /** Opens a copy of a file, which has to be saved under a name of its own. */
    public void openCopy(Path file) {
        guard(() -> attempt("open", file, () -> {
            ModelFile read = ModelFile.read(file);
            document.load(read.text().content(), Optional.empty(), file.toString());
            onDisk = read;
        }));
    }

    /** Goes on once unsaved work is saved or given up. */
    public void guard(Runnable next) {
        if (!document.modifiedProperty().get()) {
            next.run();
            return;
        }
        workbench.show(new Sheet(
                "Save the changes to “" + document.displayName() + "”?",
                "If you don't save them, they will be lost.",
                new Action("unsaved-discard", "Don't save", next),
                Sheet.cancel(),
                new Action("unsaved-save", "Save", () -> save(next))));
    }

    /** Empties the document without asking, and shows the start page. */
    public void close() {
        document.load(Document.BLANK, Optional.empty());
        workbench.editingProperty().set(false);
    }

    /** Takes over what another program has written to the file, as an edit, unless there is unsaved work. */
    public void followDisk() {
        document.file()
                .filter(file -> !document.modifiedProperty().get() && onDisk.differsFrom(file))
                .ifPresent(file -> attempt("reload", file, () -> {
                    onDisk = ModelFile.read(file);
                    document.editSource(onDisk.text().content(), null);
                    document.markSaved(file);
                    workbench.status().message().set("Reloaded " + file.getFileName() + ", which was changed outside");
                }));
    }

    void restore(Recovery.Draft draft) {
        document.load(Document.BLANK, draft.file(), draft.readAs());
        draft.file().filter(Files::isRegularFile).ifPresent(file -> attempt("open", file, () -> load(file)));
        document.replace("Restore", draft.text());
    }

    private void chooseAndOpen() {
        List<FileType> types = new ArrayList<>(List.of(MODELS));
        workbench.openers().forEach(opener -> types.add(opener.type()));
        types.add(
                0,
                new FileType(
                        "All that Eigentone reads",
                        types.stream()
                                .flatMap(type -> type.extensions().stream())
                                .toList()));
        workbench.chooser().open("Open", types).ifPresent(this::open);
    }

    private void use(Opener opener, Path file) {
        if (opener.replacesDocument()) {
            guard(() -> attempt("open", file, () -> {
                opener.open().accept(file);
                settings.remember(file);
            }));
            return;
        }
        if (!workbench.editingProperty().get()) {
            document.load(
                    Document.BLANK,
                    Optional.empty(),
                    file.resolveSibling(stem(file) + ".yaml").toString());
        }
        attempt("import", file, () -> opener.open().accept(file));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private void load(Path file) {
        try {
            ModelFile read = ModelFile.read(file);
            document.load(read.text().content(), Optional.of(file));
            onDisk = read;
            document.report(
                    "file",
                    read.text().warnings().stream()
                            .map(doubt -> Problem.warning("", doubt))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void save(Runnable next) {
        Optional<Path> file = document.file();
        if (file.isEmpty()) {
            saveAs(next);
        } else if (onDisk.differsFrom(file.get())) {
            workbench.show(new Sheet(
                    "“" + document.displayName() + "” was changed by another program",
                    "Saving now would overwrite those changes.",
                    new Action("conflict-overwrite", "Overwrite", () -> write(file.get(), next)),
                    Sheet.cancel(),
                    new Action("conflict-save-as", "Save as…", () -> saveAs(next))));
        } else {
            write(file.get(), next);
        }
    }

    private void saveAs(Runnable next) {
        boolean json = document.yaml().isJson();
        String name = stem(Path.of(document.revision().name())) + (json ? ".json" : ".yaml");
        FileType type = json ? new FileType("JSON model", "json") : new FileType("YAML model", "yaml", "yml");
        workbench
                .chooser()
                .save("Save the model", name, List.of(type))
                .ifPresent(file -> write(file.toAbsolutePath().normalize(), next));
    }

    private void write(Path file, Runnable next) {
        boolean written = attempt("save", file, () -> {
            Path bundled = settings.folder().toAbsolutePath().normalize();
            YamlText moved = LinkedFiles.moved(
                    document.yaml(), Path.of(document.revision().name()), file, bundled);
            onDisk = onDisk.write(moved.source(), file);
            document.markSaved(file, moved);
            settings.remember(file);
            workbench.status().message().set("Saved " + file.getFileName() + ".");
        });
        if (written) {
            next.run();
        }
    }

    private boolean attempt(String verb, Path file, Job job) {
        String reason;
        try {
            job.run();
            return true;
        } catch (ModelException e) {
            reason = e.faults().stream().limit(5).map(FileCommands::describe).collect(Collectors.joining("\n"));
        } catch (UncheckedIOException e) {
            reason = describe(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            reason = describe(e);
        } catch (InvalidPathException e) {
            reason = "The model names an impossible file: " + e.getMessage() + ".";
        }
        workbench.complain("Cannot " + verb + " “" + file.getFileName() + "”", reason);
        return false;
    }

    private static String describe(Fault fault) {
        return Problem.error(fault).message()
                + (fault.location().line() > 0 ? " (line " + fault.location().line() + ")." : ".");
    }

    private static String describe(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "Permission is denied. Choose another name or folder.";
        } else if (e instanceof NoSuchFileException) {
            return "The file or its folder does not exist.";
        }
        return (e instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : e.getMessage())
                + ".";
    }
}
