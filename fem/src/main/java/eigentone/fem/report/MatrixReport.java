package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonGenerator;
import eigentone.fem.matrix.MatrixResult;
import eigentone.fem.matrix.MatrixResult.Mode;
import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The modes of matrices from another program, for people and for scripts. */
public final class MatrixReport {
    /** The file that holds the JSON document. */
    public static final String RESULT = "result.json";

    private static final int DIGITS = 9;

    private MatrixReport() {}

    /** The structure and the work, one line for each mode, and the verdict on completeness. */
    public static String table(MatrixResult result) {
        List<Mode> modes = result.modes();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                "Mode",
                Alignment.RIGHT,
                IntStream.rangeClosed(1, modes.size())
                        .mapToObj(Integer::toString)
                        .toList()));
        columns.add(column("Frequency (Hz)", Alignment.POINT, modes, mode -> digits(mode.frequencyHz(), mode)));
        if (modes.stream().anyMatch(mode -> mode.reductionBound().isPresent())) {
            columns.add(column("Reduction bound", Alignment.RIGHT, modes, mode -> Digits.error(mode.reductionBound())));
        }
        if (result.dampingLimit().isPresent()) {
            columns.add(
                    column("Decay rate (1/s)", Alignment.POINT, modes, mode -> Text.significant(mode.decayRate(), 5)));
            columns.add(
                    column("Damping ratio", Alignment.POINT, modes, mode -> Text.significant(mode.dampingRatio(), 4)));
        }
        columns.add(column(
                "Residual", Alignment.RIGHT, modes, mode -> String.format(Locale.ROOT, "%.0e", mode.residual())));
        boolean zeros = modes.stream().anyMatch(mode -> mode.frequencyHz() == 0);
        return String.format(
                        Locale.ROOT,
                        "%s, %s; %s, %s, %.2f s\n\n",
                        Text.count(result.unknowns(), "unknown"),
                        result.structure(),
                        result.method(),
                        ModeTable.work(result.work()),
                        result.seconds())
                + (modes.isEmpty() ? "" : TextTable.of(columns) + "\n")
                + String.join("\n", verdict(result)) + "\n"
                + (zeros
                        ? String.format(
                                Locale.ROOT,
                                "0 Hz means an eigenvalue below %.0e of K scaled to a unit diagonal.\n",
                                result.rankTolerance())
                        : "");
    }

    private static String digits(double value, Mode mode) {
        return mode.reductionBound().isPresent()
                ? Digits.value(value, mode.reductionBound())
                : Text.significant(value, DIGITS);
    }

    private static Column column(String heading, Alignment alignment, List<Mode> modes, Function<Mode, String> cell) {
        return new Column(heading, alignment, modes.stream().map(cell).toList());
    }

    /** The claim, and then what it rests on. */
    public static List<String> verdict(MatrixResult result) {
        return Verdict.sentences(result.completeness(), result.modes().size(), result.dampingLimit());
    }

    /** The document of a model's result, less what needs a mesh, and with the structure and the rank tolerance. */
    public static String json(MatrixResult result) {
        return JsonReport.document(json -> {
            json.writeNumberField("unknowns", result.unknowns());
            json.writeStringField("structure", result.structure());
            JsonReport.number(json, "rank_tolerance", result.rankTolerance());
            json.writeStringField("method", result.method());
            json.writeNumberField("iterations", result.work().iterations());
            json.writeNumberField("restarts", result.work().restarts());
            json.writeNumberField("solves", result.work().solves());
            json.writeNumberField("factorizations", result.work().factorizations());
            JsonReport.completeness(json, result.completeness(), result.dampingLimit());
            JsonReport.details(json, result.details());
            json.writeArrayFieldStart("modes");
            for (int k = 0; k < result.modes().size(); k++) {
                mode(json, k + 1, result.modes().get(k));
            }
            json.writeEndArray();
            JsonReport.warnings(json, result.warnings());
            json.writeObjectFieldStart("seconds");
            json.writeNumberField("mesh", 0);
            json.writeNumberField("assemble", 0);
            JsonReport.number(json, "solve", result.seconds());
            json.writeEndObject();
        });
    }

    private static void mode(JsonGenerator json, int number, Mode mode) throws IOException {
        json.writeStartObject();
        json.writeNumberField("number", number);
        JsonReport.number(json, "frequency_hz", mode.frequencyHz());
        JsonReport.number(json, "decay_rate", mode.decayRate());
        JsonReport.number(json, "damping_ratio", mode.dampingRatio());
        json.writeNumberField("harmonic", 0);
        json.writeStringField("kind", mode.frequencyHz() == 0 ? "zero" : "vibration");
        JsonReport.number(json, "residual", mode.residual());
        if (mode.reductionBound().isPresent()) {
            JsonReport.number(json, "reduction_bound", mode.reductionBound().getAsDouble());
        }
        json.writeEndObject();
    }

    /** Writes the JSON document, the modes as CSV, and their vectors as the columns of a matrix. */
    public static void write(MatrixResult result, Path folder) throws IOException {
        List<Mode> modes = result.modes();
        StringBuilder csv = new StringBuilder(
                Csv.row(List.of("number", "frequency_hz", "decay_rate", "damping_ratio", "residual")));
        for (int k = 0; k < modes.size(); k++) {
            Mode mode = modes.get(k);
            csv.append(Csv.row(
                    List.of(k + 1, mode.frequencyHz(), mode.decayRate(), mode.dampingRatio(), mode.residual())));
        }
        int n = result.unknowns();
        List<String> comments = List.of("One right eigenvector to a column, with its largest entry 1.");
        try (StagedFiles files = new StagedFiles()) {
            files.stage(folder.resolve(RESULT), json(result).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve("modes.csv"), csv.toString().getBytes(StandardCharsets.UTF_8));
            files.stage(
                    folder.resolve("vectors.mtx"),
                    modes.stream().allMatch(mode -> mode.im().length == 0)
                            ? MatrixMarket.dense(
                                    n, modes.size(), k -> modes.get(k).re(), comments)
                            : MatrixMarket.dense(
                                    n,
                                    modes.size(),
                                    k -> modes.get(k).re(),
                                    k -> Arrays.copyOf(modes.get(k).im(), n),
                                    comments));
            files.commit();
        }
    }
}
