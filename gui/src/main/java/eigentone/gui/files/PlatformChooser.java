package eigentone.gui.files;

import eigentone.gui.workbench.Chooser;
import eigentone.gui.workbench.FileType;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The platform's file dialogs, which start in the folder last used. */
public final class PlatformChooser implements Chooser {
    private final Window owner;
    private final Settings settings;

    public PlatformChooser(Window owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public Optional<Path> open(String title, List<FileType> types) {
        FileChooser dialog = dialog(title, types);
        dialog.getExtensionFilters().add(new ExtensionFilter("All files", "*"));
        return remembered(dialog.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, List<FileType> types) {
        FileChooser dialog = dialog(title, types);
        dialog.setInitialFileName(suggestedName);
        return remembered(dialog.showSaveDialog(owner)).flatMap(file -> {
            if (types.stream().anyMatch(type -> type.matches(file))) {
                return Optional.of(file);
            }
            int chosen = Math.max(0, dialog.getExtensionFilters().indexOf(dialog.getSelectedExtensionFilter()));
            String name =
                    file.getFileName() + "." + types.get(chosen).extensions().get(0);
            // The dialog has asked about overwriting the name as typed, not the completed one.
            return Files.exists(file.resolveSibling(name))
                    ? save(title, name, types)
                    : Optional.of(file.resolveSibling(name));
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser dialog = new DirectoryChooser();
        dialog.setTitle(title);
        dialog.setInitialDirectory(lastFolder());
        return remembered(dialog.showDialog(owner));
    }

    private File lastFolder() {
        File folder = new File(settings.get("folder"));
        return folder.isDirectory() ? folder : new File("").getAbsoluteFile();
    }

    private FileChooser dialog(String title, List<FileType> types) {
        FileChooser dialog = new FileChooser();
        dialog.setTitle(title);
        dialog.setInitialDirectory(lastFolder());
        for (FileType type : types) {
            List<String> patterns = type.extensions().stream()
                    .map(extension -> "*." + extension)
                    .toList();
            dialog.getExtensionFilters().add(new ExtensionFilter(type.description(), patterns));
        }
        return dialog;
    }

    private Optional<Path> remembered(@Nullable File file) {
        if (file != null && file.getParent() != null) {
            settings.set("folder", file.getParent());
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
