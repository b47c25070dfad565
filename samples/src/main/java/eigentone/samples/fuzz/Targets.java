package eigentone.samples.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import eigentone.fem.analysis.MatrixAnalysis;
import eigentone.fem.archive.ResultFile;
import eigentone.fem.matrix.Matrices;
import eigentone.fem.matrix.MatrixMarketReader;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.Requests;
import eigentone.fem.report.CsvReport;
import eigentone.fem.report.JsonReport;
import eigentone.fem.report.MatrixReport;
import eigentone.fem.report.ModeTable;
import eigentone.fem.report.ResultFolder;
import eigentone.fem.report.VtuFile;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.sweep.Cases;
import eigentone.fem.sweep.Sweep;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Every reader of the product, with its seeds. */
final class Targets {
    /** A sound model may ask for any number of triangles, so meshing is cancelled at this checkpoint. */
    private static final int CHECKPOINTS = 40;

    /** Of the results that open, one in so many is also drawn, which takes a hundred times as long. */
    private static final int DRAWN = 16;

    private static final int LARGEST_SOLVED = 100;

    private static final List<String> EXPRESSIONS = List.of(
            "2*(radius + wall) - 1.5e-2",
            "sqrt(radius^2 + (3 mm)^2)/cos(radians(30))",
            "max(wall, min(0.1 m, 4 in)) * -2^-1",
            "(210 GPa / 7850 kg/m^3)^0.5 / (50 Hz)",
            "hypot(1, atan2(pi, 2)) + log10(exp(3)) ** floor(2.5)");

    private final Path samples;
    private final Path scratch;

    /** {@code samples} is the folder of that module. */
    Targets(Path samples, Path scratch) throws IOException {
        this.samples = samples;
        this.scratch = scratch;
        for (String name : List.of("bracket.dxf", "bracket.yaml", "lid.msh", "lid.yaml")) {
            Files.copy(samples.resolve("files").resolve(name), scratch.resolve(name));
        }
    }

    List<Target> all() throws IOException {
        String fixtures = "src/test/resources/format-1";
        List<byte[]> models = seeds("models", "*.yaml");
        models.addAll(seeds(fixtures, "*.yaml"));
        List<byte[]> matrices = seeds("files", "*.mtx");
        matrices.add(gzipped(matrices.get(0)));
        List<byte[]> results = seeds(fixtures, "*.etr");
        Target.Use drawing = file -> mesh("bracket.yaml", "regions.0.drawing=" + file.getFileName());
        Target.Use gmsh = file -> mesh("lid.yaml", "mesh.file=" + file.getFileName());
        Model box = ModelReader.read(samples.resolve(fixtures).resolve("coupled.yaml"));
        return List.of(
                plain("model", models, file -> mesh(String.valueOf(file.getFileName()))),
                plain(
                        "expression",
                        EXPRESSIONS.stream().map(text -> text.getBytes(UTF_8)).toList(),
                        Targets::evaluate),
                plain("dxf", seeds("files", "bracket.dxf"), drawing),
                plain("dxf-binary", seeds("files", "*-binary.dxf"), drawing),
                plain("gmsh", seeds("files", "{lid,lid-2}.msh"), gmsh),
                plain("gmsh-binary", seeds("files", "*-binary.msh"), gmsh),
                plain("matrix", matrices, Targets::solve),
                plain("result", results, this::report),
                new Target("result-entries", results, Targets::changeAnEntry, this::report),
                plain("cases", seeds("files", "*.csv"), file -> Sweep.of(box, Cases.read(file))));
    }

    private static Target plain(String name, List<byte[]> seeds, Target.Use use) {
        return new Target(name, seeds, Mutator::mutate, use);
    }

    private List<byte[]> seeds(String folder, String glob) throws IOException {
        TreeSet<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(samples.resolve(folder), glob)) {
            found.forEach(files::add);
        }
        List<byte[]> seeds = new ArrayList<>();
        for (Path file : files) {
            seeds.add(Files.readAllBytes(file));
        }
        return seeds;
    }

    private static byte[] gzipped(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private void mesh(String name, String... assignments) {
        Model model = ModelReader.read(scratch.resolve(name), assignments);
        AtomicInteger checkpoints = new AtomicInteger();
        try {
            Meshing.forViewing(
                    model, Execution.DEFAULT.withCancellation(() -> checkpoints.incrementAndGet() > CHECKPOINTS));
        } catch (CancellationException e) {
            // The geometry was resolved before that.
        }
    }

    /** As a parameter's definition, which a length then uses. */
    private static void evaluate(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8);
        Model model = ModelReader.parse(
                "parameters:\n  radius: 0.5\n  wall: 12 mm\n  x: '" + text.replace("'", "''") + "'\n"
                        + "regions: [{material: air, rectangle: [[0, 0], [1, 1]]}]\nmesh: {size: abs(x)}\n",
                file.toString());
        double size = model.mesh().size().orElseThrow();
        if (!(size > 0 && Double.isFinite(size))) {
            throw new IllegalStateException("a length of " + size + " was accepted");
        }
    }

    /** As a stiffness, with unit masses. */
    private static void solve(Path file) {
        NamedMatrix stiffness = MatrixMarketReader.read(file, () -> {});
        int n = stiffness.size();
        if (n <= LARGEST_SOLVED) {
            NamedMatrix mass = new NamedMatrix("M", CommonOps_DSCC.identity(n), new DMatrixSparseCSC(n, n));
            MatrixReport.table(MatrixAnalysis.solve(
                    new Matrices(stiffness, mass, Optional.empty(), Optional.empty()),
                    Requests.read(List.of("modes.count=2")),
                    MatrixAnalysis.DEFAULT_RANK_TOLERANCE,
                    Execution.DEFAULT.withThreads(1)));
        }
    }

    private void report(Path file) throws IOException {
        Result result = ResultFile.read(file);
        JsonReport.of(result);
        CsvReport.of(result);
        ModeTable.of(result);
        ModeTable.masses(result);
        VtuFile.write(result, OutputStream.nullOutputStream());
        if (Math.floorMod(Arrays.hashCode(Files.readAllBytes(file)), DRAWN) == 0) {
            ResultFolder.open(scratch.resolve("report")).write(result, Execution.DEFAULT);
        }
    }

    /** A sound archive, with right checksums, in which an entry is damaged, missing, or that of another result. */
    private static byte[] changeAnEntry(Mutator mutator, byte[] seed, byte[] donor) throws IOException {
        Map<String, byte[]> entries = entries(seed);
        List<String> names = List.copyOf(entries.keySet());
        // The first entry, the JSON document, has the most ways to be wrong.
        String name = mutator.any(List.of(names.get(0), mutator.any(names), mutator.any(names)));
        byte[] own = entries.getOrDefault(name, new byte[0]);
        byte[] lent = entries(donor).getOrDefault(name, own);
        switch (mutator.below(20)) {
            case 0 -> entries.remove(name);
            case 1 -> entries.put(name, lent);
            default -> entries.put(name, mutator.mutate(own, lent));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> entries(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }
}
