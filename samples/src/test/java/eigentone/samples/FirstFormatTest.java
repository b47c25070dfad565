package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.archive.ResultFile;
import eigentone.fem.model.Model;
import eigentone.fem.model.Place;
import eigentone.fem.model.Section;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.report.JsonReport;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Every later version must open the files of format 1, so they are never written anew. Beside each model lie the
 * result that version 0.1 saved for it, and the JSON that it printed.
 */
class FirstFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    static final List<String> NAMES =
            List.of("coupled", "damped", "viscoelastic", "rotating", "axisymmetric", "reduced", "drawing", "mesh-file");

    @TempDir
    private Path elsewhere;

    /** Away from the drawing and the mesh file that its model names. */
    private Result open(String name) throws IOException {
        return ResultFile.read(Files.copy(FIXTURES.resolve(name + ".etr"), elsewhere.resolve("result.etr")));
    }

    @ParameterizedTest
    @FieldSource("NAMES")
    void aResultGivesEveryNumberThatWasPrintedForIt(String name) throws IOException {
        Map<String, String> then = leaves(Files.readString(FIXTURES.resolve(name + ".json")));

        assertThat(then).containsKey("/modes/1/frequency_hz");
        assertThat(leaves(JsonReport.of(open(name)))).containsAllEntriesOf(then);
    }

    /** Numbers are compared by value, since JDKs print some of them differently. */
    private static Map<String, String> leaves(String json) throws IOException {
        Map<String, String> leaves = new HashMap<>();
        try (JsonParser in = new JsonFactory().createParser(json)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token.isScalarValue()) {
                    leaves.put(
                            in.getParsingContext().pathAsPointer().toString(),
                            token.isNumeric() ? Float.toString(in.getFloatValue()) : in.getText());
                }
            }
        }
        return leaves;
    }

    @ParameterizedTest
    @FieldSource("NAMES")
    void itsMeshAndShapesAreWhatTheManualSaysTheEntriesHold(String name) throws IOException {
        Result result = open(name);
        try (ZipFile zip = new ZipFile(FIXTURES.resolve(name + ".etr").toFile())) {
            requireMesh(result, zip);
            for (Mode mode : result.modes()) {
                String prefix = "modes/" + mode.number();
                requireShape(result, mode.shape(), zip, prefix + "-re.f32");
                if (zip.getEntry(prefix + "-im.f32") != null) {
                    requireShape(result, mode.shape().imaginary().orElseThrow(), zip, prefix + "-im.f32");
                }
            }
            if (zip.getEntry("mesh/errors.f64") != null) {
                DoubleBuffer errors = entry(zip, "mesh/errors.f64").asDoubleBuffer();
                ErrorMap map = result.details().errorMap().orElseThrow();
                assertThat(IntStream.range(0, errors.limit())).allMatch(t -> map.at(t) == errors.get(t));
            }
        }
    }

    private static void requireMesh(Result result, ZipFile zip) throws IOException {
        Mesh mesh = result.meshed().mesh();
        DoubleBuffer xy = entry(zip, "mesh/coordinates.f64").asDoubleBuffer();
        IntBuffer corners = entry(zip, "mesh/corners.i32").asIntBuffer();
        IntBuffer regions = entry(zip, "mesh/regions.i32").asIntBuffer();
        assertThat(IntStream.range(0, corners.limit()))
                .allMatch(k -> mesh.layer(k / 3) == regions.get(k / 3)
                        && mesh.x(mesh.vertex(k / 3, k % 3)) == xy.get(2 * corners.get(k))
                        && mesh.y(mesh.vertex(k / 3, k % 3)) == xy.get(2 * corners.get(k) + 1));

        // Edges are stored by number, so a change in their numbering would move curves and boundaries elsewhere.
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            Point from = mesh.point(mesh.end(edge, 0));
            Point to = mesh.point(mesh.end(edge, 1));
            assertThat(mesh.middle(edge).distance(from.toward(to, 0.5))).isLessThan(0.15 * from.distance(to));
        }
        assertThat(IntStream.range(0, mesh.edgeCount()).filter(mesh::isCurved))
                .hasSize(entry(zip, "mesh/curved-edges.i32").asIntBuffer().limit());
        Model model = result.meshed().model();
        for (int b = 0; b < model.boundaries().size(); b++) {
            int[] edges = result.meshed().boundaryEdges().get(b);
            assertThat(edges).isNotEmpty();
            if (model.boundaries().get(b).place() instanceof Place.OnSegment place) {
                Line line = new Line(place.segment().from(), place.segment().to());
                assertThat(IntStream.of(edges)).allMatch(edge -> line.distance(mesh.middle(edge)) < 1e-9);
            }
        }
    }

    private static void requireShape(Result result, ModeShape shape, ZipFile zip, String name) throws IOException {
        IntBuffer nodes = entry(zip, "mesh/nodes.i32").asIntBuffer();
        FloatBuffer values = entry(zip, name).asFloatBuffer();
        Model model = result.meshed().model();
        int stride = model.section() == Section.AXISYMMETRIC ? 4 : 3;
        assertThat(IntStream.range(0, stride * nodes.limit())).allMatch(i -> {
            int k = i / stride;
            int c = i % stride;
            double value = c == 0 ? shape.pressure(k / 6, k % 6) : shape.displacement(k / 6, k % 6, c - 1);
            return value == values.get(stride * nodes.get(k) + c);
        });
        int tubes = 2 * model.tubes().size();
        for (int i = 0; i < tubes; i++) {
            assertThat(shape.tubeDisplacement(i / 2, i % 2)).isEqualTo(values.get(values.limit() - tubes + i));
        }
    }

    private static ByteBuffer entry(ZipFile zip, String name) throws IOException {
        return ByteBuffer.wrap(zip.getInputStream(zip.getEntry(name)).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The mesher may change, so the frequencies agree only as far as the mesh's error allows. */
    @ParameterizedTest
    @FieldSource("NAMES")
    void theModelStillMeansWhatItDid(String name) throws IOException {
        Result then = open(name);
        Model saved = then.meshed().model();

        assertThat(ModelReader.read(FIXTURES.resolve(name + ".yaml")))
                .usingRecursiveComparison()
                .ignoringFields("source", "mesh.file")
                .isEqualTo(saved);
        List<Mode> modes = ModalAnalysis.solve(saved).modes();
        assertThat(modes).hasSameSizeAs(then.modes());
        boolean fixed = saved.mesh().grid().isPresent() || saved.mesh().file().isPresent();
        for (Mode old : then.modes()) {
            double error = fixed ? 1e-3 : 1e-3 + 2 * old.errorEstimate().orElse(0.01);
            double size = Math.hypot(old.decayRate(), 2 * Math.PI * old.frequencyHz());
            Mode now = modes.get(old.number() - 1);
            assertThat(now.frequencyHz()).isCloseTo(old.frequencyHz(), within(error * size / (2 * Math.PI)));
            assertThat(now.decayRate()).isCloseTo(old.decayRate(), within(error * size));
        }
    }
}
