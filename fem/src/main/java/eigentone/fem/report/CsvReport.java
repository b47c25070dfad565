package eigentone.fem.report;

import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.OptionalDouble;

/** The modes as CSV. No cell holds text from the model, so none needs quoting or can pass for a formula. */
public final class CsvReport {
    private CsvReport() {}

    public static String of(Result result) {
        StringBuilder csv =
                new StringBuilder("number,frequency_hz,decay_rate,harmonic,kind,fluid_share,residual,completeness,"
                        + "damping_ratio,direction,evidence,error_estimate,reduction_bound,"
                        + "effective_mass_x,effective_mass_y\n");
        for (Mode mode : result.modes()) {
            csv.append(String.join(
                            ",",
                            Integer.toString(mode.number()),
                            Double.toString(mode.frequencyHz()),
                            Double.toString(mode.decayRate()),
                            Integer.toString(mode.harmonic()),
                            mode.kind().label(),
                            Double.toString(mode.fluidShare()),
                            Double.toString(mode.residual()),
                            result.completeness().status().label(),
                            Double.toString(mode.dampingRatio()),
                            mode.direction().label(),
                            result.completeness().evidence().label(),
                            cell(mode.errorEstimate()),
                            cell(mode.reductionBound()),
                            mass(mode, 0),
                            mass(mode, 1)))
                    .append('\n');
        }
        return csv.toString();
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
    }

    private static String mass(Mode mode, int axis) {
        return ModeColumns.along(mode, axis)
                .map(along -> Double.toString(along.effectiveMass()))
                .orElse("");
    }
}
