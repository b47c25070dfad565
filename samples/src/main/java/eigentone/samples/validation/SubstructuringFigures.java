package eigentone.samples.validation;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.picture.Axis;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Series;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Draws the error of {@code amls} against the frequency for the examples of Elssel and Voss and of Voss, and prints the
 * largest errors as Markdown. The reference is the default solver on the same mesh.
 */
public final class SubstructuringFigures {
    private static final String APART = "coupling: false";
    private static final String PLAIN = "enrichment: false";
    private static final String RITZ = "projection: ritz-vectors";

    /** {@code solver} holds the keys beside the method. */
    private record Variant(String name, double cutoffHz, String... solver) {}

    private record Example(String model, String title, List<String> settings, Variant... variants) {}

    /** The tube bundle's cut-off is the paper's λ = 100. */
    private static final List<Example> EXAMPLES = List.of(
            new Example(
                    "tapered-membrane",
                    "Linear: tapered membrane",
                    List.of("mesh={size: 0.1}", "modes={count: 50}"),
                    new Variant("cut-off 8 kHz", 8_000),
                    new Variant("cut-off 4 kHz", 4_000)),
            new Example(
                    "steel-box-water",
                    "Fluid–solid: steel box filled with water",
                    List.of("mesh={size: 0.025}", "modes={count: 20}"),
                    new Variant("symmetrized", 10_000),
                    new Variant("apart", 10_000, APART, PLAIN),
                    new Variant("apart, enriched", 10_000, APART)),
            new Example(
                    "tube-bundle",
                    "Rational: nine tubes",
                    List.of("mesh={size: 0.06, order: 1}"),
                    new Variant("symmetrized", 5 / Math.PI),
                    new Variant("apart", 5 / Math.PI, APART, PLAIN),
                    new Variant("apart, enriched", 5 / Math.PI, APART)),
            new Example(
                    "rotating-wheel",
                    "Gyroscopic: rotating wheel",
                    List.of("mesh={size: 0.012}", "modes={count: 40}"),
                    new Variant("projection (19)", 3_500),
                    new Variant("projection (20)", 3_500, RITZ)),
            new Example(
                    "viscoelastic-clamp",
                    "Viscoelastic: clamp",
                    List.of("mesh={size: 0.02}", "modes={count: 30}"),
                    new Variant("projection (19)", 60_000),
                    new Variant("projection (20)", 60_000, RITZ)),
            new Example(
                    "damped-cavity",
                    "Absorbing wall: air cavity",
                    List.of("mesh={size: 0.02}", "modes={count: 10}"),
                    new Variant("enriched", 3_000),
                    new Variant("not enriched", 3_000, PLAIN)));

    private SubstructuringFigures() {}

    /** The arguments are the folder of the sample models, and the folder for the pictures. */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("usage: SubstructuringFigures MODELS PICTURES, such as samples/models docs/images");
            System.exit(2);
        }
        System.out.println(
                "| Example | Unknowns | Modes | Variant | Cut-off (Hz) | Levels | Reduced size | Largest error |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (Example example : EXAMPLES) {
            Plot plot = plot(Path.of(args[0], example.model + ".yaml"), example);
            Files.write(Path.of(args[1], "amls-" + example.model + ".png"), plot.png());
        }
    }

    private static Plot plot(Path file, Example example) {
        Result exact = solve(file, example, "method: auto");
        int[] moving = IntStream.range(0, exact.modes().size())
                .filter(k -> exact.modes().get(k).frequencyHz() > 0)
                .toArray();
        double[] hertz =
                pick(exact.modes().stream().mapToDouble(Mode::frequencyHz).toArray(), moving);
        List<Series> series = new ArrayList<>();
        for (Variant variant : example.variants) {
            List<String> keys = new ArrayList<>(List.of("method: amls", "cutoff_hz: " + variant.cutoffHz));
            keys.addAll(List.of(variant.solver));
            Result result = solve(file, example, String.join(", ", keys));
            double[] errors = ModeErrors.of(ModeErrors.eigenvalues(result), ModeErrors.eigenvalues(exact));
            print(example, variant, result, errors);

            int color = List.of(example.variants).indexOf(variant);
            series.add(Series.lineAndPoints(variant.name, hertz, pick(errors, moving))
                    .withColor(color));
            double[] bounds = result.modes().stream()
                    .mapToDouble(mode -> mode.reductionBound().orElse(Double.NaN))
                    .toArray();
            if (Arrays.stream(bounds).anyMatch(bound -> bound > 0)) {
                series.add(
                        Series.dashes("its bound", hertz, pick(bounds, moving)).withColor(color));
            }
        }
        series.add(Series.horizontal("1 %", 0.01).withColor(Series.GREY));
        return new Plot(example.title, Axis.linear("Frequency (Hz)"), Axis.log("Relative error"), series);
    }

    private static void print(Example example, Variant variant, Result result, double[] errors) {
        Reduction reduction = result.details().reduction().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %,d | %d | %s | %s | %d | %,d | %.2g %% |%n",
                example.model,
                result.unknowns(),
                errors.length,
                variant.name,
                Text.rounded(reduction.cutoffHz(), 3),
                reduction.levels(),
                reduction.unknowns(),
                100 * Arrays.stream(errors).max().orElse(0));
    }

    private static double[] pick(double[] values, int[] places) {
        return IntStream.of(places).mapToDouble(k -> values[k]).toArray();
    }

    private static Result solve(Path file, Example example, String solver) {
        List<String> settings = new ArrayList<>(example.settings);
        settings.add("solver={estimate_error: false, " + solver + "}");
        return ModalAnalysis.solve(ModelReader.read(file, settings.toArray(String[]::new)));
    }
}
