package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonGenerator;
import eigentone.fem.model.Model;
import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.result.SweepPoint.Entry;
import eigentone.fem.result.SweepPoint.Value;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The points of a sweep as a table, as CSV and as JSON. */
public final class SweepReport {

    private static final int MOST_BRANCHES = 12;

    private SweepReport() {}

    /** One row for each point, and one column of frequencies for each of the first branches. */
    public static String table(List<SweepPoint> points) {
        List<Column> columns = new ArrayList<>();
        for (int k = 0; !points.isEmpty() && k < points.get(0).parameters().size(); k++) {
            int place = k;
            columns.add(new Column(
                    Text.printable(points.get(0).parameters().get(k).name()),
                    Alignment.LEFT,
                    points.stream()
                            .map(point ->
                                    Text.printable(point.parameters().get(place).text()))
                            .toList()));
        }
        columns.add(new Column(
                "Count",
                Alignment.LEFT,
                points.stream().map(point -> point.status().label()).toList()));
        int branches = points.stream()
                .flatMap(point -> point.modes().stream())
                .mapToInt(Entry::branch)
                .max()
                .orElse(0);
        for (int branch = 1; branch <= Math.min(branches, MOST_BRANCHES); branch++) {
            int wanted = branch;
            columns.add(new Column(
                    "Branch " + branch,
                    Alignment.POINT,
                    points.stream()
                            .map(point -> point.modes().stream()
                                    .filter(mode -> mode.branch() == wanted)
                                    .map(mode -> Digits.value(mode.frequencyHz(), mode.errorEstimate()))
                                    .findAny()
                                    .orElse("-"))
                            .toList()));
        }
        String note = branches == 0
                ? ""
                : "\nFrequencies in Hz; a branch follows one mode shape."
                        + (branches > MOST_BRANCHES ? " --out and --json give all " + branches + " branches.\n" : "\n");
        return TextTable.of(columns) + note;
    }

    /** One row for each mode of each point, and one for a point without modes. */
    public static String csv(List<SweepPoint> points) {
        List<Object> header = new ArrayList<>(List.of("point"));
        points.stream()
                .limit(1)
                .flatMap(point -> point.parameters().stream())
                .forEach(value -> header.add(value.name()));
        List<String> ofMode = List.of(
                "number",
                "branch",
                "frequency_hz",
                "decay_rate",
                "harmonic",
                "direction",
                "kind",
                "residual",
                "error_estimate");
        header.addAll(ofMode);
        header.addAll(List.of("completeness", "error"));
        StringBuilder csv = new StringBuilder(Csv.row(header));
        for (SweepPoint point : points) {
            List<List<?>> rows = new ArrayList<>();
            point.modes()
                    .forEach(mode -> rows.add(List.of(
                            mode.number(),
                            mode.branch(),
                            mode.frequencyHz(),
                            mode.decayRate(),
                            mode.harmonic(),
                            mode.direction().label(),
                            mode.kind().label(),
                            mode.residual(),
                            mode.errorEstimate())));
            for (List<?> mode : rows.isEmpty() ? List.<List<?>>of(Collections.nCopies(ofMode.size(), "")) : rows) {
                List<Object> row = new ArrayList<>(List.of(point.index() + 1));
                point.parameters()
                        .forEach(value -> row.add(value.number().isPresent() ? value.number() : value.text()));
                row.addAll(mode);
                row.addAll(List.of(point.status().label(), point.error().orElse("")));
                csv.append(Csv.row(row));
            }
        }
        return csv.toString();
    }

    public static String json(Model model, List<SweepPoint> points) {
        return JsonReport.document(json -> {
            json.writeStringField("title", model.title());
            json.writeArrayFieldStart("points");
            for (SweepPoint point : points) {
                point(json, point);
            }
            json.writeEndArray();
        });
    }

    /** Such as {@code wall=0.1, width=2}. */
    public static String label(SweepPoint point) {
        return point.parameters().stream()
                .map(value -> value.name() + "=" + value.text())
                .collect(Collectors.joining(", "));
    }

    private static void point(JsonGenerator json, SweepPoint point) throws IOException {
        json.writeStartObject();
        json.writeNumberField("number", point.index() + 1);
        json.writeObjectFieldStart("parameters");
        for (Value value : point.parameters()) {
            if (value.number().isPresent()) {
                JsonReport.number(json, value.name(), value.number().getAsDouble());
            } else {
                json.writeStringField(value.name(), value.text());
            }
        }
        json.writeEndObject();
        json.writeNumberField("unknowns", point.unknowns());
        json.writeObjectFieldStart("completeness");
        json.writeStringField("status", point.status().label());
        json.writeEndObject();
        if (point.error().isPresent()) {
            json.writeStringField("error", point.error().get());
        }
        json.writeArrayFieldStart("modes");
        for (Entry mode : point.modes()) {
            mode(json, mode);
        }
        json.writeEndArray();
        JsonReport.warnings(json, point.warnings());
        json.writeEndObject();
    }

    private static void mode(JsonGenerator json, Entry mode) throws IOException {
        json.writeStartObject();
        json.writeNumberField("number", mode.number());
        if (mode.branch() > 0) {
            json.writeNumberField("branch", mode.branch());
        }
        JsonReport.number(json, "frequency_hz", mode.frequencyHz());
        JsonReport.number(json, "decay_rate", mode.decayRate());
        json.writeNumberField("harmonic", mode.harmonic());
        json.writeStringField("direction", mode.direction().label());
        json.writeStringField("kind", mode.kind().label());
        JsonReport.number(json, "residual", mode.residual());
        if (mode.errorEstimate().isPresent()) {
            JsonReport.number(json, "error_estimate", mode.errorEstimate().getAsDouble());
        }
        json.writeEndObject();
    }
}
