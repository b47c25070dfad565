package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonGenerator;
import eigentone.fem.matrix.Export;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Section;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's matrices as Matrix Market files, with an index that states their equation, and a map of the unknowns. */
public final class ExportFolder {
    /** The file that states the equation. */
    public static final String INDEX = "index.json";

    private static final String UNKNOWNS = "unknowns.csv";

    /**
     * What was written.
     *
     * @param index the JSON document in the folder
     * @param summary the same for people
     */
    public record Written(String index, String summary) {}

    /** One harmonic's entry in the index, without its matrices. */
    private record Entry(int harmonic, int unknowns, String equation, List<File> files) {}

    private record File(String name, String field, Export.Symmetry symmetry, int degree, double a, double b) {}

    private ExportFolder() {}

    /**
     * Writes all or nothing. One harmonic goes into the folder itself, and several into a folder each. Matrices of an
     * earlier export that this one lacks are removed, lest they be taken for part of it.
     */
    public static Written write(Path folder, MeshedModel meshed, IntFunction<Export> ofHarmonic) throws IOException {
        List<Integer> harmonics = meshed.model().harmonics();
        List<Entry> entries = new ArrayList<>();
        List<Path> stale = new ArrayList<>();
        try (StagedFiles files = new StagedFiles()) {
            for (int harmonic : harmonics) {
                Path place = harmonics.size() == 1 ? folder : Files.createDirectories(folder.resolve(name(harmonic)));
                Entry entry = stage(files, place, ofHarmonic.apply(harmonic));
                stale.addAll(stale(place, entry));
                entries.add(entry);
                files.stage(place.resolve(INDEX), index(meshed, entry).getBytes(StandardCharsets.UTF_8));
            }
            String index = entries.size() == 1 ? index(meshed, entries.get(0)) : overview(meshed, entries);
            if (entries.size() > 1) {
                stale.addAll(stale(folder, new Entry(0, 0, "", List.of())));
                files.stage(folder.resolve(INDEX), index.getBytes(StandardCharsets.UTF_8));
            }
            files.commit();
            for (Path file : stale) {
                Files.deleteIfExists(file);
            }
            return new Written(index, summary(folder, entries));
        }
    }

    private static String name(int harmonic) {
        return "harmonic-" + harmonic;
    }

    /** Only files that the earlier index names are taken for an export's. */
    private static List<Path> stale(Path folder, Entry entry) throws IOException {
        Path index = folder.resolve(INDEX);
        if (!Files.isRegularFile(index)) {
            return List.of();
        }
        String earlier = Files.readString(index, StandardCharsets.ISO_8859_1);
        try (Stream<Path> present = Files.list(folder)) {
            return present.filter(path -> {
                        String name = String.valueOf(path.getFileName());
                        return name.matches("([KMDG]|R\\d+)\\.mtx")
                                && earlier.contains("\"file\": \"" + name + "\"")
                                && entry.files().stream()
                                        .noneMatch(file -> file.name().equals(name));
                    })
                    .toList();
        }
    }

    private static Entry stage(StagedFiles files, Path folder, Export export) throws IOException {
        String equation = export.terms().stream()
                .sorted(Comparator.comparing((Export.Term term) -> term.b() > 0).thenComparing(Export.Term::degree))
                .map(ExportFolder::summand)
                .collect(Collectors.joining(" + ", "(", ") x = 0"));
        List<File> written = new ArrayList<>();
        for (Export.Term term : export.terms()) {
            NamedMatrix matrix = term.matrix();
            boolean real = matrix.im().nz_length == 0;
            MatrixMarket.Symmetry symmetry =
                    MatrixMarket.Symmetry.valueOf(term.symmetry().name());
            List<String> comments =
                    List.of(matrix.name() + " in " + equation + ", for a motion x exp(st), in SI units");
            files.stage(
                    folder.resolve(matrix.name() + ".mtx"),
                    real
                            ? MatrixMarket.sparse(matrix.re(), symmetry, comments)
                            : MatrixMarket.sparse(matrix.re(), matrix.im(), symmetry, comments));
            written.add(new File(
                    matrix.name() + ".mtx",
                    real ? "real" : "complex",
                    term.symmetry(),
                    term.degree(),
                    term.a(),
                    term.b()));
        }
        files.stage(folder.resolve(UNKNOWNS), out -> writeUnknowns(export.unknowns(), out));
        return new Entry(export.harmonic(), export.unknowns().size(), equation, written);
    }

    private static String summand(Export.Term term) {
        String power = List.of("", "s ", "s^2 ").get(term.degree());
        return power + term.matrix().name() + (term.b() > 0 ? " / (" + term.a() + " + " + term.b() + " s)" : "");
    }

    private static void writeUnknowns(List<Export.Unknown> unknowns, OutputStream out) throws IOException {
        out.write("row,field,x,y,along_x,along_y,along_z\n".getBytes(StandardCharsets.UTF_8));
        int row = 0;
        for (Export.Unknown unknown : unknowns) {
            double[] along = unknown.direction();
            List<Object> cells =
                    List.of(++row, unknown.field(), unknown.x(), unknown.y(), along[0], along[1], along[2]);
            out.write(Csv.row(cells).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String index(MeshedModel meshed, Entry entry) {
        return JsonReport.document(json -> {
            json.writeStringField("title", meshed.model().title());
            json.writeStringField("equation", entry.equation());
            json.writeStringField("motion", "x exp(st), with s = -decay_rate + 2 pi i frequency_hz");
            json.writeStringField(
                    "units",
                    meshed.model().section() == Section.AXISYMMETRIC ? "SI" : "SI, for one metre out of the plane");
            json.writeNumberField("harmonic", entry.harmonic());
            json.writeNumberField("unknowns", entry.unknowns());
            json.writeStringField("map", UNKNOWNS);
            json.writeArrayFieldStart("matrices");
            for (File file : entry.files()) {
                matrix(json, file);
            }
            json.writeEndArray();
            JsonReport.warnings(json, meshed.warnings());
        });
    }

    private static void matrix(JsonGenerator json, File file) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file.name());
        json.writeStringField("field", file.field());
        json.writeStringField("symmetry", file.symmetry().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("degree", file.degree());
        JsonReport.number(json, "a", file.a());
        JsonReport.number(json, "b", file.b());
        json.writeEndObject();
    }

    private static String overview(MeshedModel meshed, List<Entry> entries) {
        return JsonReport.document(json -> {
            json.writeStringField("title", meshed.model().title());
            json.writeArrayFieldStart("harmonics");
            for (Entry entry : entries) {
                json.writeStartObject();
                json.writeNumberField("harmonic", entry.harmonic());
                json.writeNumberField("unknowns", entry.unknowns());
                json.writeStringField("equation", entry.equation());
                json.writeStringField("index", name(entry.harmonic()) + "/" + INDEX);
                json.writeEndObject();
            }
            json.writeEndArray();
            JsonReport.warnings(json, meshed.warnings());
        });
    }

    private static String summary(Path folder, List<Entry> entries) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : entries) {
            Path place = entries.size() == 1 ? folder : folder.resolve(name(entry.harmonic()));
            text.append(Text.printable(place.toString()))
                    .append(": ")
                    .append(entry.equation())
                    .append(" in ")
                    .append(Text.count(entry.unknowns(), "unknown"))
                    .append("\n");
        }
        return text.toString();
    }
}
