package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonGenerator;
import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import eigentone.fem.result.Comparison;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A reduced model and its comparison with the full one as text: for people, as JSON and as CSV. */
public final class ReductionReport {
    private ReductionReport() {}

    /** The modes, what each superelement is made of, and the comparisons. */
    public static String table(ReducedModel reduced) {
        StringBuilder text = new StringBuilder(ModeTable.of(reduced.result())).append('\n');
        makeUp(reduced).forEach(line -> text.append(line).append('\n'));
        for (Comparison comparison : reduced.comparisons()) {
            if (!comparison.pairs().isEmpty()) {
                text.append("\nAgainst the full model: ")
                        .append(summary(comparison))
                        .append('\n')
                        .append(TextTable.of(columns(comparison)));
            }
        }
        return text.toString();
    }

    /** One line for each superelement, with its masters and its modes of each family. */
    public static List<String> makeUp(ReducedModel reduced) {
        List<String> lines = new ArrayList<>();
        for (ReducedMatrices part : reduced.superelements()) {
            Map<ReducedMatrices.Family, Long> counts = part.modalUnknowns().stream()
                    .collect(Collectors.groupingBy(
                            ReducedMatrices.ModalUnknown::family, TreeMap::new, Collectors.counting()));
            lines.add((reduced.superelements().size() == 1 ? "Superelement" : "Harmonic " + part.harmonic()) + ": "
                    + Text.count(part.masters().size(), "master") + " and "
                    + Text.count(part.modalUnknowns().size(), "mode")
                    + (counts.isEmpty()
                            ? ""
                            : counts.entrySet().stream()
                                    .map(count -> count.getValue() + " "
                                            + count.getKey().label())
                                    .collect(Collectors.joining(", ", " (", ")"))));
        }
        return lines;
    }

    /** The basis, its size and its largest error, on one line. */
    public static String summary(Comparison comparison) {
        double error = comparison.largestError();
        return comparison.basis().label() + " basis, " + Text.count(comparison.modalUnknowns(), "mode") + " up to "
                + Text.rounded(comparison.cutoffHz(), 4) + " Hz; "
                + (Double.isNaN(error) ? "modes are lacking" : "largest error " + Text.rounded(100 * error, 2) + " %");
    }

    /** The cells of a comparison by their headings, one for each mode. The similarities are those up to that mode. */
    public static Map<String, List<String>> cells(Comparison comparison) {
        Map<String, List<String>> cells = new LinkedHashMap<>();
        columns(comparison).forEach(column -> cells.put(column.heading(), column.cells()));
        return cells;
    }

    private static List<Column> columns(Comparison comparison) {
        List<Column> columns = new ArrayList<>();
        columns.add(column(comparison, "Mode", pair -> Integer.toString(pair.number())));
        if (comparison.pairs().stream().anyMatch(pair -> pair.harmonic() > 0)) {
            columns.add(column(comparison, "Harmonic", pair -> Integer.toString(pair.harmonic())));
        }
        columns.add(column(comparison, "Full (Hz)", pair -> Text.significant(pair.fullHz(), 6)));
        columns.add(column(
                comparison,
                "Reduced (Hz)",
                pair -> Double.isNaN(pair.reducedHz()) ? "-" : Text.significant(pair.reducedHz(), 6)));
        columns.add(column(comparison, "Error", pair -> format("%+.1e", pair.error())));
        columns.add(column(comparison, "MAC", pair -> format("%.4f", pair.mac())));
        columns.add(column(comparison, "Best MAC", pair -> format("%.4f", pair.bestMac())));
        columns.add(column(
                comparison,
                "Basis similarity",
                pair -> format("%.4f", similarity(comparison, pair).ofBasis())));
        columns.add(column(
                comparison,
                "Mode similarity",
                pair -> format("%.4f", similarity(comparison, pair).ofModes())));
        return columns;
    }

    private static Column column(Comparison comparison, String heading, Function<Comparison.Pair, String> cell) {
        return new Column(
                heading, Alignment.POINT, comparison.pairs().stream().map(cell).toList());
    }

    private static String format(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }

    /** NaN where it was not taken. */
    private static Comparison.Similarity similarity(Comparison comparison, Comparison.Pair pair) {
        return comparison.similarities().stream()
                .filter(similarity -> similarity.cutoffHz() == pair.fullHz())
                .findFirst()
                .orElseGet(() -> new Comparison.Similarity(pair.fullHz(), Double.NaN, Double.NaN));
    }

    /** One row for each basis and mode. */
    static String csv(List<Comparison> comparisons) {
        StringBuilder csv = new StringBuilder("basis,modal_unknowns,number,harmonic,full_hz,reduced_hz,error,mac,"
                + "best_mac,basis_similarity,mode_similarity\n");
        for (Comparison comparison : comparisons) {
            for (Comparison.Pair pair : comparison.pairs()) {
                Comparison.Similarity similarity = similarity(comparison, pair);
                csv.append(Csv.row(List.of(
                        comparison.basis().label(),
                        comparison.modalUnknowns(),
                        pair.number(),
                        pair.harmonic(),
                        pair.fullHz(),
                        known(pair.reducedHz()),
                        known(pair.error()),
                        pair.mac(),
                        pair.bestMac(),
                        known(similarity.ofBasis()),
                        known(similarity.ofModes()))));
            }
        }
        return csv.toString();
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The document of a solve, with {@code superelements} and {@code comparisons}. */
    public static String json(ReducedModel reduced) {
        return JsonReport.document(json -> {
            JsonReport.result(json, reduced.result());
            json.writeArrayFieldStart("superelements");
            for (ReducedMatrices part : reduced.superelements()) {
                superelement(json, part);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("comparisons");
            for (Comparison comparison : reduced.comparisons()) {
                comparison(json, comparison);
            }
            json.writeEndArray();
        });
    }

    private static void superelement(JsonGenerator json, ReducedMatrices part) throws IOException {
        json.writeStartObject();
        json.writeNumberField("harmonic", part.harmonic());
        json.writeNumberField("masters", part.masters().size());
        json.writeNumberField("modal_unknowns", part.modalUnknowns().size());
        json.writeArrayFieldStart("basis");
        for (ReducedMatrices.ModalUnknown mode : part.modalUnknowns()) {
            json.writeStartObject();
            json.writeStringField("family", mode.family().label());
            JsonReport.number(json, "frequency_hz", mode.frequencyHz());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void comparison(JsonGenerator json, Comparison comparison) throws IOException {
        json.writeStartObject();
        json.writeStringField("basis", comparison.basis().label());
        json.writeNumberField("modal_unknowns", comparison.modalUnknowns());
        JsonReport.number(json, "cutoff_hz", comparison.cutoffHz());
        json.writeArrayFieldStart("modes");
        for (Comparison.Pair pair : comparison.pairs()) {
            json.writeStartObject();
            json.writeNumberField("number", pair.number());
            json.writeNumberField("harmonic", pair.harmonic());
            JsonReport.number(json, "full_hz", pair.fullHz());
            JsonReport.number(json, "reduced_hz", pair.reducedHz());
            JsonReport.number(json, "error", pair.error());
            JsonReport.number(json, "mac", pair.mac());
            JsonReport.number(json, "best_mac", pair.bestMac());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("similarity");
        for (Comparison.Similarity similarity : comparison.similarities()) {
            json.writeStartObject();
            JsonReport.number(json, "cutoff_hz", similarity.cutoffHz());
            JsonReport.number(json, "basis", similarity.ofBasis());
            JsonReport.number(json, "modes", similarity.ofModes());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
