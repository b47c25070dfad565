package eigentone.fem.archive;

import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.onlyFault;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.PortableModel;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model reads only the geometry files that it names, and runs nothing; a saved result reads only itself. */
class ConfinementTest {
    private static final String DISC = "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 1 0 ENDSEC ".replace(' ', '\n');
    private static final String SHAPE = "rectangle: [[0, 0], [2, 1]]";
    private static final Result SMALL =
            ModalAnalysis.solve(ModelReader.parse(POOL, "pool.yaml", "mesh.size=1", "modes.count=2"));

    @TempDir
    private Path folder;

    private Model model(String text) {
        return ModelReader.parse(text, folder.resolve("model.yaml").toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!!java.io.File [made]",
                "!!python/object:builtins.object {}",
                "!<tag:yaml.org,2002:java.lang.StringBuilder> text",
                "!include other.yaml",
                "!ENV ${TITLE}"
            })
    void aTagThatAsksForAnObjectOrAFileIsRefused(String value) {
        assertThat(onlyFault(() -> model("title: " + value + "\n" + POOL)))
                .contains(":1:8", "has no meaning in a model");
    }

    @Test
    void plainTagsAndDollarSignsChangeNothing() {
        Model model = model("title: !!str ${user.home}\n" + POOL.replace("[2, 1]", "!!python/tuple [!!int 2, 1]"));

        assertThat(model.title()).isEqualTo("${user.home}");
        assertThat(model.regions()).isEqualTo(model(POOL).regions());
    }

    /** Reading the pipe would wait for ever, and reading the device would not end. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeADeviceOrAFolderIsNoGeometryFile() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Path link = Files.createSymbolicLink(folder.resolve("link"), pipe);

        for (Path file : List.of(pipe, link, folder, Path.of("/dev/zero"))) {
            assertThat(onlyFault(() -> model(POOL.replace(SHAPE, "drawing: " + file))))
                    .contains("this is not a file");
            assertThat(onlyFault(() -> Meshing.check(model("regions: [{material: air}]\nmesh: {file: " + file + "}"))))
                    .contains("this is not a file");
        }
    }

    @Test
    void aFileOfAnotherKindIsNotQuoted() throws IOException {
        Files.writeString(folder.resolve("notes"), "private words\n");

        assertThat(onlyFault(() -> model(POOL.replace(SHAPE, "drawing: notes"))))
                .contains("not a DXF file")
                .doesNotContain("private words");
        assertThat(onlyFault(() -> Meshing.check(model("regions: [{material: air}]\nmesh: {file: notes}"))))
                .contains("not a Gmsh mesh")
                .doesNotContain("private words");
    }

    /** A saved result with its texts changed, and with further entries. */
    private Path forged(UnaryOperator<String> change, Map<String, String> more) throws IOException {
        ByteArrayOutputStream sound = new ByteArrayOutputStream();
        ResultFile.write(SMALL, sound, Execution.DEFAULT);
        Path file = folder.resolve("result.etr");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(sound.toByteArray()));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                out.write(change.apply(text).getBytes(StandardCharsets.ISO_8859_1));
            }
            for (Map.Entry<String, String> entry : more.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void aSavedResultMayNotNameAFileOutsideItself() throws IOException {
        Path outside = Files.writeString(folder.resolve("disc.dxf"), DISC);

        for (String name : List.of("disc.dxf", "'" + outside + "'")) {
            Path drawn = forged(text -> text.replace(SHAPE, "drawing: " + name), Map.of());
            assertThat(onlyFault(() -> ResultFile.read(drawn))).contains("result.etr", "is not among the files");
            Path meshed = forged(text -> text.replace(", " + SHAPE, "").replace("size: 1", "file: " + name), Map.of());
            assertThat(onlyFault(() -> ResultFile.read(meshed))).contains("mesh.file", "is not among the files");
        }
    }

    @Test
    void anEntryIsNeverUnpackedOutsideItsFolder() throws IOException {
        Path target = folder.resolve("escaped");
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"), "unpacked");

        for (Path path : List.of(temporary.relativize(target), target)) {
            String name = path.toString().replace('\\', '/');
            Map<String, String> entries = Map.of("files/" + name, DISC, name, DISC);
            Path listed = forged(text -> text.replace("\"files\" : [ ]", "\"files\" : [\"" + name + "\"]"), entries);
            assertThat(onlyFault(() -> ResultFile.read(listed))).contains("the name of one of its files");
            assertThat(ResultFile.read(forged(text -> text, entries)).modes()).hasSize(2);
        }
        assertThat(target).doesNotExist();
        assertThat(List.of("a/../b", "a/.. /b", "..\\b", "C:b", "NUL", "a/com1.dxf", " a", "a//b"))
                .noneMatch(PortableModel::isLocal);
        assertThat(List.of("parts/a b.dxf", ".a", "console.dxf")).allMatch(PortableModel::isLocal);
    }
}
