package eigentone.fem.archive;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.SourceMap;
import eigentone.fem.reader.ModelText;
import eigentone.fem.reader.PortableModel;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A result with its model and mesh as one ZIP file. The manual's page on results gives the format. */
public final class ResultFile {
    /** Without the dot. */
    public static final String EXTENSION = "etr";

    private static final int FORMAT = 1;
    private static final String CONTENTS = "eigentone-result.json";
    private static final String MODEL = "model.yaml";
    private static final String FILES = "files/";
    private static final String UNPACKED = "eigentone-result";
    private static final String ERRORS = "mesh/errors.f64";

    /** A tree of JSON values takes up to this many times the bytes of its text. */
    private static final int JSON_GROWTH = 30;

    /** The JSON entry, in which the mesh, the shapes and the error map are only named. */
    private record Contents(int format, List<String> files, List<String> meshWarnings, Result result) {}

    /** What must be known before the result can be built. */
    private record Header(List<String> files, List<String> meshWarnings) {}

    private ResultFile() {}

    /**
     * Writes a result, and leaves the stream open.
     *
     * @throws IllegalArgumentException if its model was not read from a text
     */
    public static void write(Result result, OutputStream stream, Execution execution) throws IOException {
        MeshedModel meshed = result.meshed();
        SourceMap source = meshed.model().source();
        if (source.text().isEmpty()) {
            throw new IllegalArgumentException("a result file holds the model's text, and this model has none");
        }
        PortableModel model = PortableModel.of(source);
        ZipOutputStream zip = new ZipOutputStream(stream);
        Entries.Writer out = new Entries.Writer(zip);
        List<ModeShape> shapes = new ArrayList<>();
        Contents contents = new Contents(FORMAT, List.copyOf(model.files().keySet()), meshed.warnings(), result);
        out.bytes(CONTENTS, RecordJson.write(contents, value -> {
            if (value instanceof ModeShape shape) {
                shapes.add(shape);
                return shapeName(shapes.size());
            }
            return value instanceof MeshedModel ? MODEL : value instanceof ErrorMap ? ERRORS : null;
        }));
        out.bytes(MODEL, model.text().getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, Path> file : model.files().entrySet()) {
            out.bytes(FILES + file.getKey(), geometry(file.getValue()));
        }
        StoredMesh.write(meshed, out);
        ErrorMap errors = result.details().errorMap().orElse(null);
        if (errors != null) {
            out.doubles(
                    ERRORS,
                    IntStream.range(0, meshed.mesh().triangleCount())
                            .mapToDouble(errors::at)
                            .toArray());
        }
        StoredShapes store = StoredShapes.begin(meshed, out);
        for (int i = 0; i < shapes.size(); i++) {
            execution.report(Progress.Phase.WRITING, i, shapes.size());
            store.write(shapeName(i + 1), shapes.get(i), out);
        }
        zip.finish();
    }

    /** The file was read when the model was, but may have gone since. */
    private static byte[] geometry(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException("the result holds a copy of " + file + ", which can no longer be read");
        }
        return Files.readAllBytes(file);
    }

    private static String shapeName(int number) {
        return "modes/" + number;
    }

    /**
     * The result in a file. Its model's source has the text; any drawing or mesh file that it names is unpacked into a
     * temporary folder, which lasts as long as the JVM.
     *
     * @throws ModelException if the file cannot be read, is damaged, or is of a newer format
     */
    public static Result read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw refusal(
                    file, Files.exists(file) ? "the file cannot be read" : "there is no such file", "check the name");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Entries.Reader in = new Entries.Reader(zip);
            if (!in.has(CONTENTS)) {
                throw refusal(file, "this is not a result of Eigentone", "");
            }
            if (!in.mayFit()) {
                throw new Entries.TooLargeException();
            }
            return read(file, in);
        } catch (Entries.TooLargeException e) {
            throw refusal(
                    file,
                    "the result does not fit in " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB of memory",
                    "give Java more memory, or solve for fewer modes");
        } catch (IOException e) {
            String reason =
                    Objects.toString(e.getMessage(), "").lines().findFirst().orElse("it is cut short");
            throw refusal(file, "the file is damaged, or is not a result (" + reason + ")", "solve the model again");
        }
    }

    private static Result read(Path file, Entries.Reader in) throws IOException {
        Map<?, ?> tree = RecordJson.parse(in.bytes(CONTENTS, JSON_GROWTH));
        Object format = tree.get("format");
        if (format instanceof Integer number && number > FORMAT) {
            throw refusal(file, "result format " + number + " is newer than this version reads", "update Eigentone");
        }
        Entries.require(Integer.valueOf(FORMAT).equals(format), "its format");
        Header header = RecordJson.read(Header.class, tree, Map.of());
        Model model = model(file, new LinkedHashSet<>(header.files()), in);
        MeshedModel meshed = StoredMesh.read(model, header.meshWarnings(), in);
        StoredShapes shapes = StoredShapes.begin(meshed, in);
        Result result = RecordJson.read(
                        Contents.class,
                        tree,
                        Map.of(
                                MeshedModel.class, name -> meshed,
                                ModeShape.class, name -> shapes.read(name, in),
                                ErrorMap.class, name -> errorMap(name, meshed, in)))
                .result();
        Soundness.require(result);
        return result;
    }

    private static Model model(Path file, Set<String> files, Entries.Reader in) throws IOException {
        Path home = files.isEmpty() ? file : unpack(file, files, in).resolve(MODEL);
        try {
            InputStream text = new ByteArrayInputStream(in.bytes(MODEL, 2));
            return PortableModel.read(ModelText.read(text, home.toString()), files);
        } catch (ModelException e) {
            Fault first = e.faults().get(0);
            Location place = new Location(
                    MODEL, first.location().line(), first.location().column());
            throw new IOException(new Fault(place, first.path(), first.cause(), "").toString(), e);
        }
    }

    /** Whether a file is one that {@link #read} has unpacked, and that will therefore not last. */
    public static boolean isUnpacked(Path file) {
        Path folders = Path.of(System.getProperty("java.io.tmpdir"), UNPACKED);
        return file.toAbsolutePath()
                .toString()
                .startsWith(folders.toAbsolutePath().toString());
    }

    private static ErrorMap errorMap(String name, MeshedModel meshed, Entries.Reader in) throws IOException {
        double[] errors = in.doubles(name, 1);
        Entries.require(errors.length == meshed.mesh().triangleCount(), name);
        return triangle -> errors[triangle];
    }

    private static Path unpack(Path file, Set<String> names, Entries.Reader in) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String name : names) {
            Entries.require(PortableModel.isLocal(name), "the name of one of its files");
            contents.put(name, in.bytes(FILES + name, 1));
        }
        try {
            return unpack(contents);
        } catch (IOException e) {
            throw refusal(
                    file,
                    "its geometry files cannot be unpacked (" + e.getMessage() + ")",
                    "check that the folder for temporary files can be written, and has room");
        }
    }

    private static Path unpack(Map<String, byte[]> contents) throws IOException {
        Path folder = Files.createTempDirectory(UNPACKED);
        try {
            for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                Path target = folder.resolve(content.getKey());
                Files.createDirectories(target.resolveSibling(""));
                Files.write(target, content.getValue());
            }
        } finally {
            // Folders come before their files, and deletion goes in the opposite order.
            try (Stream<Path> all = Files.walk(folder)) {
                all.forEach(path -> path.toFile().deleteOnExit());
            }
        }
        return folder;
    }

    private static ModelException refusal(Path file, String cause, String fix) {
        return new ModelException(new Fault(Location.of(file.toString()), "", cause, fix));
    }
}
