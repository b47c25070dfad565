package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonGenerator;
import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.FrequencyResponse.Trace;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A forced response as text: for people, as JSON and as CSV. */
public final class ResponseReport {
    /** With more frequencies, the table for people has the peaks only. */
    private static final int MOST_ROWS = 50;

    private static final int MOST_PEAKS = 20;

    private ResponseReport() {}

    /** The size of the problem and the work, on one line. */
    public static String summary(FrequencyResponse response) {
        int points = response.frequenciesHz().length;
        FrequencyResponse.Work work = response.work();
        return String.format(
                Locale.ROOT,
                "%s, %s; %s, %s, residual %.0e, %.2f s",
                Text.count(response.unknowns(), "unknown"),
                points == 1 ? "1 frequency" : Text.grouped(points) + " frequencies",
                work.bases() == 0 ? "solved directly" : "projected on " + Text.count(work.vectors(), "vector"),
                Text.count(work.factorizations(), "factorization"),
                response.residual(),
                response.seconds().total());
    }

    /** Every frequency if there are few, and otherwise each probe's highest peaks. */
    public static String table(FrequencyResponse response) {
        StringBuilder text = new StringBuilder(MeshSummary.titleLine(response.meshed()) + summary(response) + "\n\n");
        int points = response.frequenciesHz().length;
        if (points <= MOST_ROWS) {
            return text + rows(response, response.traces(), IntStream.range(0, points));
        }
        for (Trace trace : response.traces()) {
            text.append("Peaks of ")
                    .append(Text.printable(trace.probe().name()))
                    .append('\n')
                    .append(rows(response, List.of(trace), peaks(trace)))
                    .append('\n');
        }
        return text + "--json prints every frequency, and --out writes them with a plot.\n";
    }

    /** The highest of the points that rise above their neighbours, by ascending frequency. */
    public static IntStream peaks(Trace trace) {
        int last = trace.real().length - 1;
        return IntStream.rangeClosed(0, last)
                .filter(k -> k == 0 || trace.magnitude(k) > trace.magnitude(k - 1))
                .filter(k -> k == last || trace.magnitude(k) >= trace.magnitude(k + 1))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -trace.magnitude(k)))
                .limit(MOST_PEAKS)
                .mapToInt(k -> k)
                .sorted();
    }

    private static String rows(FrequencyResponse response, List<Trace> traces, IntStream chosen) {
        int[] points = chosen.toArray();
        List<Column> columns = new ArrayList<>();
        columns.add(column("Frequency (Hz)", points, k -> Text.significant(response.frequenciesHz()[k], 6)));
        for (Trace trace : traces) {
            String name = Text.printable(trace.probe().name());
            columns.add(column(
                    name + " (" + trace.probe().field().unit() + ")",
                    points,
                    k -> String.format(Locale.ROOT, "%.4e", trace.magnitude(k))));
            columns.add(column("Phase (deg)", points, k -> String.format(Locale.ROOT, "%.1f", trace.phaseDegrees(k))));
        }
        return TextTable.of(columns);
    }

    private static Column column(String heading, int[] points, IntFunction<String> cell) {
        return new Column(
                heading, Alignment.POINT, IntStream.of(points).mapToObj(cell).toList());
    }

    public static String json(FrequencyResponse response) {
        return JsonReport.document(json -> {
            json.writeStringField("title", response.meshed().model().title());
            json.writeNumberField("unknowns", response.unknowns());
            json.writeStringField("method", response.method());
            json.writeNumberField("factorizations", response.work().factorizations());
            json.writeNumberField("basis_vectors", response.work().vectors());
            JsonReport.number(json, "residual", response.residual());
            array(json, "frequency_hz", response.frequenciesHz());
            json.writeObjectFieldStart("probes");
            for (Trace trace : response.traces()) {
                json.writeObjectFieldStart(trace.probe().name());
                json.writeStringField("field", trace.probe().field().label());
                json.writeStringField("unit", trace.probe().field().unit());
                array(json, "real", trace.real());
                array(json, "imag", trace.imaginary());
                json.writeEndObject();
            }
            json.writeEndObject();
            JsonReport.warnings(json, response.warnings());
            json.writeObjectFieldStart("seconds");
            JsonReport.number(json, "mesh", response.seconds().mesh());
            JsonReport.number(json, "assemble", response.seconds().assemble());
            JsonReport.number(json, "solve", response.seconds().solve());
            json.writeEndObject();
        });
    }

    private static void array(JsonGenerator json, String name, double[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    /** The frequency, and four columns for each probe. */
    public static String csv(FrequencyResponse response) {
        List<String> headings = new ArrayList<>(List.of("frequency_hz"));
        for (Trace trace : response.traces()) {
            List.of("_real", "_imag", "_magnitude", "_phase_deg")
                    .forEach(part -> headings.add(trace.probe().name() + part));
        }
        StringBuilder csv = new StringBuilder(Csv.row(headings));
        for (int k = 0; k < response.frequenciesHz().length; k++) {
            List<Double> cells = new ArrayList<>(List.of(response.frequenciesHz()[k]));
            for (Trace trace : response.traces()) {
                cells.addAll(List.of(trace.real()[k], trace.imaginary()[k], trace.magnitude(k), trace.phaseDegrees(k)));
            }
            csv.append(Csv.row(cells));
        }
        return csv.toString();
    }
}
