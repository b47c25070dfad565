package eigentone.fem.report;

import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;

/** The modes as CSV. No cell holds text from the model, so none needs quoting or can pass for a formula. */
final class CsvReport {
    private CsvReport() {}

    static String of(Result result) {
        StringBuilder csv =
                new StringBuilder("number,frequency_hz,decay_rate,harmonic,kind,fluid_share,residual,completeness,"
                        + "damping_ratio,direction,evidence\n");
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
                            result.completeness().evidence().label()))
                    .append('\n');
        }
        return csv.toString();
    }
}
