package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit of docs/limits.md is passed on a heap of 256 MiB, and the refusal must name it. */
class LimitsTest {
    private static final String ROOM = "regions: [{material: air, rectangle: [[0, 0], [1, 1]]}]\n";
    private static final String GMSH = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";
    private static final String NODES = "$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes\n";
    private static final String MARKET = "%%MatrixMarket matrix coordinate real general\n";

    @TempDir
    private Path folder;

    /** Each command, and a part of its refusal. */
    private final Map<String, String> refusals = new LinkedHashMap<>();

    private int files;

    @Test
    void everyLimitRefusesByName() throws IOException, InterruptedException {
        models();
        requests();
        drawings();
        meshes();
        matricesAndResults();

        List<String> commands = new ArrayList<>(refusals.keySet());
        List<String> outcomes = Child.run(folder, List.of(), List.of(), commands);

        assertThat(outcomes).hasSameSizeAs(commands);
        for (int i = 0; i < commands.size(); i++) {
            assertThat(outcomes.get(i))
                    .as(commands.get(i))
                    .startsWith("2 error: ")
                    .contains(refusals.get(commands.get(i)));
        }
    }

    private void models() throws IOException {
        refusals.put("solve " + sparse(), "larger than 8 MiB");
        model("title: " + "[".repeat(100_000), "more than 32 levels");
        model("a0: &a0 [1, 1]\n" + lines(60, i -> "a%d: &a%1$d [*a%d, *a%2$d]".formatted(i + 1, i)), "524,288 values");
        model("#\n".repeat(4_000_000) + "k".repeat(201) + ": 1", ":4000001:1: this key is longer than 200");
        model(ROOM + "gravity: " + "(".repeat(101) + "1" + ")".repeat(101), "more than 100 levels");
        model(ROOM + "gravity: 1" + "+1".repeat(1000), "longer than 2000 characters");
        model(ROOM + "gravity: 1e31", "too large to compute with");
        model("regions: [" + "{}, ".repeat(10_001) + "]", "10,001 regions, and the limit is 10,000");
        for (String list :
                List.of("tubes: [%s]", "boundaries: [%s]", "response: {loads: [%s]}", "response: {probes: [%s]}")) {
            model(ROOM + list.formatted("{}, ".repeat(10_001)), "and the limit is 10,000");
        }
    }

    private void requests() throws IOException {
        model(ROOM + "modes: {count: 100001}", "from 1 to 100,000");
        model(ROOM + "modes: {count: 100000}", "GiB of memory");
        model(ROOM + "modes: {range_hz: [0, 1e9]}", "GiB of memory");
        model(ROOM + "mesh: {size: 1e-6}", "GiB of memory");
        model(ROOM + "section: axisymmetric\nmodes: {harmonics: [10001]}", "from 0 to 10000");
        model(ROOM + "response: {range_hz: [1, 2], points: 1000001}", "from 1 to 1,000,000");
        String sweep = "sweep " + file(ROOM);
        refusals.put(sweep + " --vary gravity=1:2:400 --vary mesh.size=1:2:251", "more than 100,000 points");
        refusals.put(sweep + " --cases " + file("gravity\n" + "1\n".repeat(100_001)), "more than 100,000 cases");
        refusals.put(sweep + " --cases " + file("gravity" + ",".repeat(1_000_001)), "more than 1,000,000 cells");
    }

    private void drawings() throws IOException {
        String circle = "0 CIRCLE 10 0 20 0 40 1 ";
        String array = "0 INSERT 2 b0 70 30000 71 30000 44 3 45 3 ";
        model("regions: [{material: air, drawing: " + sparse() + "}]", "the file is larger than 2");
        drawing("0 BLOCK 2 b0 " + circle, array, "curves, which is the limit with 2");
        drawing("0 BLOCK 2 b0", array, "more than 10,000,000 entities");
        drawing(lines(65, i -> "0 BLOCK 2 b" + i + " 0 INSERT 2 b" + (i + 1)), "0 INSERT 2 b0", "more than 64 deep");
        drawing("", "0 LINE ".repeat(500_000), "fill the memory available");
        String holes = dxf("0 BLOCK 2 b0 " + circle, array.replace("30000", "10"));
        model("regions:\n" + ("- {material: air, drawing: " + holes + "}\n").repeat(1500), "curves together");
    }

    private void meshes() throws IOException {
        model("regions: [{material: air}]\nmesh: {file: " + sparse() + "}", "can be read in the memory available");
        mesh("$Nodes\n2000000000\n1 0 0 0\n$EndNodes\n", "less than its counts declare");
        mesh(NODES + elements(101, i -> "1 2 1 " + (i + 1) + " 1 2 3"), "more than 100 physical groups");
        mesh(NODES + elements(200_000, i -> "1 1 1 " + (i + 1) + " 1 2"), "more entities and physical groups than fit");
        mesh(
                "$Nodes\n1003\n1 0 0 0\n" + lines(1002, i -> (i + 2) + " " + i + " 99 0") + "$EndNodes\n"
                        + elements(1001, i -> "1 2 0 1 " + (i + 2) + " " + (i + 3)),
                "more than 1000 triangles meet at (0, 0)");
    }

    private void matricesAndResults() throws IOException {
        matrix("2000000000 2000000000 1\n1 1 1\n", "size 2,000,000,000 does not fit");
        matrix("9 9 2000000000\n1 1 1\n", "entries does not fit");
        matrix("%" + "-".repeat(1_000_000), ":2:1: this line is longer than 1,000,000");
        matrix("1 1 1\n1 1 1e101\n", "too large to compute with");
        try (OutputStream out = Files.newOutputStream(folder.resolve("bomb.etr"));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("eigentone-result.json"));
            zip.write(("[" + "{},".repeat(6_000_000)).getBytes(StandardCharsets.UTF_8));
        }
        refusals.put("bomb.etr", "does not fit in 2");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String elements(int count, IntFunction<String> line) {
        return "$Elements\n" + count + "\n" + lines(count, line) + "$EndElements\n";
    }

    private String file(String text) throws IOException {
        String name = "file" + files++;
        Files.writeString(folder.resolve(name), text);
        return name;
    }

    /** A file that is larger than the heap, and takes no room on the disk. */
    private String sparse() throws IOException {
        String name = file("");
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(300 << 20);
        }
        return name;
    }

    private void model(String text, String refusal) throws IOException {
        refusals.put("solve " + file(text), refusal);
    }

    private String dxf(String blocks, String entities) throws IOException {
        String words = "0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC ";
        return file(words.replace(' ', '\n'));
    }

    private void drawing(String blocks, String entities, String refusal) throws IOException {
        model("regions: [{material: air, drawing: " + dxf(blocks, entities) + "}]", refusal);
    }

    private void mesh(String sections, String refusal) throws IOException {
        model("regions: [{material: air}]\nmesh: {file: " + file(GMSH + sections) + "}", refusal);
    }

    private void matrix(String body, String refusal) throws IOException {
        String name = file(MARKET + body);
        refusals.put("eigs --count 1 --stiffness " + name + " --mass " + name, refusal);
    }
}
