package eigentone.fem.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Fault;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Participation;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The JSON documents that scripts read. They are pure ASCII, in SI units, and keep every digit. */
public final class JsonReport {
    private static final int FORMAT = 1;

    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonReport() {}

    public static String of(Result result) {
        return document(json -> result(json, result));
    }

    /** The fields of a result, for the documents that extend it. */
    static void result(JsonGenerator json, Result result) throws IOException {
        json.writeStringField("title", result.meshed().model().title());
        json.writeNumberField("unknowns", result.unknowns());
        json.writeStringField("method", result.method());
        json.writeNumberField("iterations", result.work().iterations());
        json.writeNumberField("restarts", result.work().restarts());
        json.writeNumberField("solves", result.work().solves());
        json.writeNumberField("factorizations", result.work().factorizations());
        completeness(json, result.completeness(), result.meshed().model().dampingLimit());
        details(json, result.details());
        json.writeArrayFieldStart("modes");
        for (Mode mode : result.modes()) {
            mode(json, mode);
        }
        json.writeEndArray();
        warnings(json, result.warnings());
        json.writeObjectFieldStart("seconds");
        number(json, "mesh", result.seconds().mesh());
        number(json, "assemble", result.seconds().assemble());
        number(json, "solve", result.seconds().solve());
        json.writeEndObject();
    }

    public static String of(MeshedModel meshed) {
        return document(json -> {
            json.writeStringField("title", meshed.model().title());
            json.writeNumberField("vertices", meshed.mesh().vertexCount());
            json.writeNumberField("triangles", meshed.mesh().triangleCount());
            number(json, "area", meshed.mesh().area());
            number(json, "min_angle_deg", meshed.mesh().minAngleDegrees());
            warnings(json, meshed.warnings());
        });
    }

    /** What stands in for a result that could not be had. */
    public static String ofFaults(List<Fault> faults) {
        return document(json -> {
            json.writeArrayFieldStart("errors");
            for (Fault fault : faults) {
                json.writeStartObject();
                json.writeStringField("file", fault.location().file());
                json.writeNumberField("line", fault.location().line());
                json.writeNumberField("column", fault.location().column());
                json.writeStringField("path", fault.path());
                json.writeStringField("cause", fault.cause());
                json.writeStringField("fix", fault.fix());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    static void completeness(JsonGenerator json, Completeness count, OptionalDouble maxDampingRatio)
            throws IOException {
        json.writeObjectFieldStart("completeness");
        json.writeStringField("status", count.status().label());
        json.writeStringField("evidence", count.evidence().label());
        json.writeNumberField("expected", count.expected());
        json.writeNumberField("found", count.found());
        number(json, "from_hz", count.fromHz());
        number(json, "to_hz", count.toHz());
        if (maxDampingRatio.isPresent()) {
            number(json, "max_damping_ratio", maxDampingRatio.getAsDouble());
        }
        json.writeEndObject();
    }

    static void details(JsonGenerator json, Result.Details details) throws IOException {
        if (details.reduction().isPresent()) {
            Reduction reduction = details.reduction().get();
            json.writeObjectFieldStart("reduction");
            json.writeNumberField("unknowns", reduction.unknowns());
            json.writeNumberField("levels", reduction.levels());
            number(json, "cutoff_hz", reduction.cutoffHz());
            json.writeEndObject();
        }
        if (details.refinement().isPresent()) {
            Refinement refinement = details.refinement().get();
            json.writeObjectFieldStart("refinement");
            number(json, "accuracy", refinement.target());
            json.writeBooleanField("reached", refinement.reached());
            json.writeArrayFieldStart("steps");
            for (Refinement.Step step : refinement.steps()) {
                json.writeStartObject();
                json.writeNumberField("unknowns", step.unknowns());
                json.writeNumberField("triangles", step.triangles());
                numbers(json, "frequency_hz", step.frequenciesHz());
                numbers(json, "error_estimate", step.errorEstimates());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        numbers(json, "residual_history", details.residualHistory());
    }

    /** On one line. */
    static void numbers(JsonGenerator json, String name, List<Double> values) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(values.stream()
                .map(value -> Double.isFinite(value) ? value.toString() : "null")
                .collect(Collectors.joining(", ", "[", "]")));
    }

    static void mode(JsonGenerator json, Mode mode) throws IOException {
        json.writeStartObject();
        json.writeNumberField("number", mode.number());
        number(json, "frequency_hz", mode.frequencyHz());
        number(json, "decay_rate", mode.decayRate());
        number(json, "damping_ratio", mode.dampingRatio());
        json.writeNumberField("harmonic", mode.harmonic());
        json.writeStringField("direction", mode.direction().label());
        json.writeStringField("kind", mode.kind().label());
        number(json, "fluid_share", mode.fluidShare());
        number(json, "residual", mode.residual());
        if (mode.errorEstimate().isPresent()) {
            number(json, "error_estimate", mode.errorEstimate().getAsDouble());
        }
        if (mode.reductionBound().isPresent()) {
            number(json, "reduction_bound", mode.reductionBound().getAsDouble());
        }
        if (!mode.participation().isEmpty()) {
            json.writeObjectFieldStart("participation");
            for (Participation along : mode.participation()) {
                json.writeObjectFieldStart(ModeColumns.axis(along));
                number(json, "factor", along.factor());
                number(json, "effective_mass", along.effectiveMass());
                number(json, "share", along.share());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    static void warnings(JsonGenerator json, List<String> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (String warning : warnings) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    /** JSON has no infinity and no NaN; they become null. */
    static void number(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    static String document(Fields fields) {
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        StringWriter text = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
