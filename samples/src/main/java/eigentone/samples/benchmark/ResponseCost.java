package eigentone.samples.benchmark;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints rows of a table: the time of a response at 1,000 frequencies beside that of the modes in the same band. */
public final class ResponseCost {
    private static final String SHAKEN = "loads: [{ground_acceleration: [1, 1]}]";

    /** {@code probe} is a point of the sample. */
    private record Case(String sample, double highHz, String probe, String change) {}

    private static final List<Case> CASES = List.of(
            new Case("steel-box-water", 1000, "[0, 1]", "materials.steel.loss_factor=0"),
            new Case("steel-box-water", 1000, "[0, 1]", "materials.steel.loss_factor=0.02"),
            new Case("steel-box-water", 5000, "[0, 1]", "materials.steel.loss_factor=0"),
            new Case("viscoelastic-clamp", 4000, "[0, 1.35]", "mesh.size=0.007"));

    private ResponseCost() {}

    /** Takes the folder of the sample models. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments.length == 0 ? "samples/models" : arguments[0]);
        // The first row is computed twice, so that both of its times are those of compiled code.
        row(folder, CASES.get(0));
        CASES.forEach(sample -> System.out.println(row(folder, sample)));
    }

    private static String row(Path folder, Case sample) {
        String band = "range_hz: [10, " + sample.highHz() + "]";
        Model model = ModelReader.read(
                folder.resolve(sample.sample() + ".yaml"),
                sample.change(),
                "solver.estimate_error=false",
                "modes={" + band + "}",
                "response={" + band + ", points: 1000, " + SHAKEN + ", probes: [{at: " + sample.probe()
                        + ", field: ux}]}");
        Result modes = ModalAnalysis.solve(model);
        FrequencyResponse response = ResponseAnalysis.solve(model);
        return String.format(
                Locale.ROOT,
                "| `%s`, %s | %,d | %d | %d | %d | %.1f s | %.1f s | %.1f |",
                sample.sample(),
                model.isDamped() ? "damped" : "undamped",
                response.unknowns(),
                modes.modes().size(),
                response.work().factorizations(),
                response.work().vectors(),
                modes.seconds().total(),
                response.seconds().total(),
                response.seconds().total() / modes.seconds().total());
    }
}
