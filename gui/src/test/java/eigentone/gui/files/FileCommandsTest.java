package eigentone.gui.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.document.Document;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Answers;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Workbench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;

/** The file commands without a window; the sheets are answered by running their choices. */
class FileCommandsTest {
    private static final String ROOM = """
            # Grüße
            title:\u00A0Room
            regions:
              - {name: room, material: air, rectangle: [[0, 0], [4, 3]]}   # all of it
            """;

    @TempDir
    private Path folder;

    private final Answers answers = new Answers();
    private final Workbench workbench = new Workbench(answers);
    private final Document document = workbench.document();
    private FileCommands files;
    private Path model;

    /** A sheet's text is a control. */
    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @BeforeEach
    void open() throws IOException {
        MeshOpener.install(workbench);
        files = new FileCommands(workbench, new Settings(folder.resolve("settings")));
        workbench.editingProperty().set(true);
        model = Files.writeString(folder.resolve("room.yaml"), ROOM);
        files.open(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16BE", "windows-1252"})
    void savingChangesNoByteUntilTheTextChanges(String encoding) throws IOException {
        byte[] bytes = ROOM.replace("\n", "\r\n").getBytes(Charset.forName(encoding));
        files.open(Files.write(model, bytes));
        act("save");
        assertThat(model).hasBinaryContent(bytes);
        retitle();
        act("save");
        assertThat(Files.readString(model, UTF_8))
                .isEqualTo(ROOM.replace("\u00A0Room", " Hall").replace("\n", "\r\n"));
        assertThat(document.modifiedProperty().get()).isFalse();
    }

    @Test
    void savesThroughALinkAndKeepsThePermissions() throws IOException {
        Files.setPosixFilePermissions(model, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), model);
        files.open(link);
        retitle();
        act("save");
        assertThat(link).isSymbolicLink();
        assertThat(model).content(UTF_8).contains("Hall");
        assertThat(Files.getPosixFilePermissions(model)).hasSize(2);
    }

    @Test
    void unsavedWorkSurvivesACancelledOrFailedSave() {
        document.load(ROOM, Optional.empty());
        retitle();
        act("new");
        answer("unsaved-save");
        answers.add(folder.resolve("no/such/folder.yaml"));
        act("new");
        answer("unsaved-save");
        assertThat(answer("sheet-close").title()).startsWith("Cannot save");
        assertThat(document.yaml().text("title")).isEqualTo("Hall");
        act("new");
        answer("unsaved-discard");
        assertThat(document.yaml().source()).isEqualTo(Document.BLANK);
    }

    @Test
    void noticesWhatOtherProgramsWrite() throws IOException {
        Files.writeString(model, ROOM.replace("Room", "Cellar"));
        files.followDisk();
        assertThat(document.yaml().text("title")).isEqualTo("Cellar");
        retitle();
        Files.writeString(model, ROOM.replace("Room", "Attic"));
        files.followDisk();
        act("save");
        assertThat(model).content(UTF_8).contains("Attic");
        answer("conflict-overwrite");
        assertThat(model).content(UTF_8).contains("Hall");
    }

    @Test
    void aFileThatIsNoModelLeavesTheDocumentAlone() throws IOException {
        files.open(Files.write(folder.resolve("photo.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0}));
        assertThat(answer("sheet-close").title()).isEqualTo("Cannot open “photo.png”");
        assertThat(document.file()).contains(model);
        assertThat(new Settings(folder.resolve("settings")).recentFiles()).containsExactly(model);
    }

    @Test
    void anImportedMeshIsStillFoundAfterSavingElsewhere() throws IOException {
        files.open(Files.writeString(folder.resolve("square.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                1
                2 1 "Water tank"
                $EndPhysicalNames
                $Nodes
                4
                1 0 0 0
                2 1 0 0
                3 1 1 0
                4 0 1 0
                $EndNodes
                $Elements
                2
                1 2 2 1 1 1 2 3
                2 2 2 1 1 1 3 4
                $EndElements
                """));
        answer("import-replace");
        assertThat(document.yaml().text("regions.0.material")).isEqualTo("water");
        answers.add(Files.createDirectory(folder.resolve("inner")).resolve("copy.yaml"));
        act("save-as");
        assertThat(folder.resolve("inner/copy.yaml")).content(UTF_8).contains("mesh: {file: ../square.msh}");
        assertThat(document.problems()).isEmpty();
    }

    @Test
    void offersOnlyWhatADeadProcessHasLeft() {
        Settings settings = new Settings(folder.resolve("settings"));
        Path drafts = settings.folder().resolve("recovery");
        new Recovery(drafts).keep("title: alive", Optional.empty(), "untitled.yaml");
        new Recovery(drafts, ProcessHandle.current().pid() + " an earlier process")
                .keep(ROOM.replace("Room", "Lost"), Optional.of(model), model.toString());
        Autosave autosave = new Autosave(workbench, files, settings);
        autosave.offer();
        answer("recovery-restore");
        assertThat(document.yaml().text("title")).isEqualTo("Lost");
        assertThat(document.file()).contains(model);
        assertThat(drafts.toFile().list())
                .as("the living one's, and this one's own")
                .hasSize(2);
        autosave.offer();
        assertThat(workbench.sheets()).isEmpty();
        act("save");
        assertThat(drafts.toFile().list()).hasSize(1);
        workbench.close();
    }

    private void retitle() {
        document.edit("Title", yaml -> yaml.set("title", "Hall"));
    }

    private void act(String id) {
        find(workbench.actions(), id).run();
    }

    private Sheet answer(String id) {
        Sheet sheet = workbench.sheets().remove(0);
        find(sheet.choices(), id).run();
        return sheet;
    }

    private static Action find(List<Action> actions, String id) {
        return actions.stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
