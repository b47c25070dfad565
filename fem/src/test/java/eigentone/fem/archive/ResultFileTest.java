package eigentone.fem.archive;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.model.SourceMap;
import eigentone.fem.picture.Frame;
import eigentone.fem.picture.Look;
import eigentone.fem.picture.MeshFigure;
import eigentone.fem.picture.ModeScene;
import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Quantity;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.PortableModel;
import eigentone.fem.report.JsonReport;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFileTest {
    private static final Result SMALL = ModalAnalysis.solve(read(POOL, "mesh.size=0.5", "modes.count=2"));

    @TempDir
    private Path folder;

    private Path save(Result result) throws IOException {
        Path file = folder.resolve("result.etr");
        try (OutputStream out = Files.newOutputStream(file)) {
            ResultFile.write(result, out, Execution.DEFAULT);
        }
        return file;
    }

    private static int[] picture(Result result, Quantity quantity) {
        ModeScene scene =
                new ModeScene(new MeshFigure(result.meshed()), result.modes().get(2));
        return scene.picture(
                        Frame.fitting(scene.bounds(), 40, 40, 2), new Look(quantity, 1, Set.of(), Palette.LIGHT), 1)
                .pixels();
    }

    @Test
    void everyKindOfResultComesBackWithTheSameNumbersAndPictures() throws IOException {
        for (Model model : List.of(
                read(BOX, "mesh.size=0.3", "solver.method=amls"),
                read(POOL, "mesh={size: 1, accuracy: 1e-3}", "modes.count=3"),
                read(LINED, "modes.count=3", "formulation=displacement"),
                read(
                        POOL,
                        "modes.count=3",
                        "tubes=[{circle: {center: [0.7, 0.4], radius: 0.2}, mass: 9, stiffness: 1e6}]"),
                read(POOL, "section=axisymmetric", "modes={count: 3, harmonics: [1, 2]}"))) {
            Result solved = ModalAnalysis.solve(model);
            Result opened = ResultFile.read(save(solved));
            assertThat(JsonReport.of(opened)).isEqualTo(JsonReport.of(solved));
            for (Quantity quantity : Quantity.of(new MeshFigure(solved.meshed()))) {
                int[] before = picture(solved, quantity);
                int[] after = picture(opened, quantity);
                for (int i = 0; i < before.length; i += 3) {
                    assertThat(after[i] >> 8 & 0xFF).isCloseTo(before[i] >> 8 & 0xFF, within(4));
                }
            }
        }
    }

    @Test
    void detailsComeBack() throws IOException {
        Result.Details details = SMALL.details()
                .withResidualHistory(List.of(0.1, Double.NaN, 1e-12))
                .withErrorMap(triangle -> 1.0 / (triangle + 1));
        Result opened = ResultFile.read(save(new Result(
                SMALL.meshed(),
                1,
                "m",
                SMALL.work(),
                SMALL.completeness(),
                List.of(),
                List.of("\"ü\n"),
                SMALL.seconds(),
                details)));
        assertThat(opened.details().residualHistory()).containsExactly(0.1, Double.NaN, 1e-12);
        assertThat(opened.details().errorMap().orElseThrow().at(2)).isEqualTo(1.0 / 3);
        assertThat(opened.warnings()).containsExactly("\"ü\n");
    }

    @Test
    void theTextKeepsItsCommentsUnlessAssignmentsChangeIt() {
        assertThat(PortableModel.of(read("# mine\n" + BOX).source()).text()).isEqualTo("# mine\n" + BOX);
        Model changed = read(BOX, "parameters.wall=0.2", "title=\"a: b #c\\x85\"", "regions.filling.name='null'");
        Model again = read(PortableModel.of(changed.source()).text());
        assertThat(again).usingRecursiveComparison().ignoringFields("source").isEqualTo(changed);
    }

    @Test
    void filesOutsideTheModelsFolderAreBroughtIntoIt() {
        String text = "regions: [{drawing: ../a.dxf}, {drawing: parts/b.dxf}]\nmesh: {file: /c.msh}\n";
        PortableModel model = PortableModel.of(
                new SourceMap("home/m.yaml", text, List.of(), Map.of(), List.of(), Map.of(), List.of()));
        assertThat(model.files())
                .containsExactly(
                        Map.entry("file0-a.dxf", Path.of("home/../a.dxf")),
                        Map.entry("parts/b.dxf", Path.of("home/parts/b.dxf")),
                        Map.entry("file2-c.msh", Path.of("/c.msh")));
        assertThat(model.text()).contains("drawing: file0-a.dxf", "file: file2-c.msh");
    }

    @Test
    void aMeshFileTravelsWithTheResult() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("square.msh"),
                String.join(
                        "\n",
                        "$MeshFormat\n2.2 0 8\n$EndMeshFormat",
                        "$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes",
                        "$Elements\n2\n1 2 2 1 1 1 2 3\n2 2 2 1 1 1 3 4\n$EndElements\n"));
        String text = "regions: [{name: room, material: water}]\nmesh: {file: square.msh}\nmodes: {count: 2}\n";
        Result solved = ModalAnalysis.solve(
                ModelReader.parse(text, folder.resolve("room.yaml").toString()));
        Path file = save(solved);
        Files.delete(mesh);
        Model opened = ResultFile.read(file).meshed().model();
        assertThat(List.of(opened.source().files().get(0), mesh))
                .extracting(ResultFile::isUnpacked)
                .containsExactly(true, false);
        Result again = ModalAnalysis.solve(opened);
        assertThat(again.modes().get(1).frequencyHz())
                .isCloseTo(solved.modes().get(1).frequencyHz(), within(1e-6));
    }

    /** A change to the records of a result that breaks this needs a new format. */
    @Test
    void theFirstFormatStaysReadable() throws IOException {
        Path file = save(SMALL);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("eigentone-result.json"), """
                    {"format": 1, "later": 0, "result": {"meshed": "model.yaml", "unknowns": 9, "method": "amls",
                     "work": {"iterations": 1, "restarts": 2, "solves": 3, "factorizations": 4},
                     "completeness": {"status": "proved", "evidence": "winding-number", "expected": 1, "found": 1,
                                      "from_hz": 0, "to_hz": "Infinity"},
                     "modes": [{"number": 1, "frequency_hz": 5.5, "decay_rate": 0, "harmonic": 0, "direction": "none",
                                "kind": "acoustic", "fluid_share": 1, "residual": 0, "shape": "modes/2",
                                "error_estimate": 0.1, "reduction_bound": 0.2,
                                "participation": [{"axis": 1, "factor": 2, "effective_mass": 3, "share": 0.5}]}],
                     "seconds": {"mesh": 1, "assemble": 2, "solve": 3},
                     "details": {"residual_history": ["NaN", 1e-9],
                                 "reduction": {"unknowns": 4, "levels": 2, "cutoff_hz": 50},
                                 "refinement": {"target": 0.1, "reached": true, "steps": [{"unknowns": 9,
                                     "triangles": 4, "frequencies_hz": [5.5], "error_estimates": [0.1]}]}}}}
                    """);
        }
        Result result = ResultFile.read(file);
        assertThat(result.completeness().toHz()).isInfinite();
        assertThat(result.modes().get(0).reductionBound()).hasValue(0.2);
        assertThat(result.modes().get(0).participation().get(0).effectiveMass()).isEqualTo(3);
        assertThat(result.details().reduction().orElseThrow().levels()).isEqualTo(2);
        assertThat(result.details().refinement().orElseThrow().steps().get(0).frequenciesHz())
                .containsExactly(5.5);
    }

    private String faultWith(String entry, UnaryOperator<String> change) throws IOException {
        Path file = save(SMALL);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path path = zip.getPath(entry);
            Files.writeString(path, change.apply(entry.endsWith("32") ? "" : Files.readString(path)));
        }
        return onlyFault(() -> ResultFile.read(file));
    }

    @Test
    void aFileThatIsNewerOrDoesNotFitTogetherIsRefused() throws IOException {
        String json = "eigentone-result.json";
        assertThat(faultWith(json, text -> text.replace("\"format\" : 1", "\"format\" : 2")))
                .contains("format 2 is newer", "update Eigentone");
        assertThat(faultWith(json, text -> text.replace("frequency_hz", "hz"))).contains("frequency_hz is missing");
        assertThat(faultWith(json, text -> text.substring(0, 200))).contains("damaged");
        assertThat(faultWith(json, text -> text.replace("\"files\" : [ ]", "\"files\" : [\"../x\"]")))
                .contains("the name of one of its files");
        assertThat(faultWith(json, text -> text.replace("\"axis\" : 1", "\"axis\" : 2")))
                .contains("the participation of mode");
        assertThat(faultWith("modes/2-re.f32", text -> "1234")).contains("modes/2-re.f32 does not fit");
        assertThat(faultWith("mesh/corners.i32", text -> "123412341234")).contains("in its mesh");
    }

    @Test
    void aCommentThatIsNotTextIsRefused() throws IOException {
        Path file = folder.resolve("comment.etr");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = new ZipEntry("eigentone-result.json");
            entry.setComment("ÿ");
            zip.putNextEntry(entry);
        }
        assertThat(onlyFault(() -> ResultFile.read(file))).contains("comment.etr", "damaged");
    }

    @Test
    void aCutOrAlteredFileIsRefused() throws IOException {
        Path file = save(SMALL);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertThat(onlyFault(() -> ResultFile.read(file))).contains("result.etr", "damaged");
        whole[new String(whole, StandardCharsets.ISO_8859_1).indexOf("modes/2-re.f32") + 60] ^= 1;
        Files.write(file, whole);
        assertThat(onlyFault(() -> ResultFile.read(file))).contains("checksum");
        assertThat(onlyFault(() -> ResultFile.read(folder.resolve("none.etr")))).contains("no such file");
    }
}
