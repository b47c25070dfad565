package eigentone.samples.benchmark;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Result;
import eigentone.samples.validation.ModeErrors;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times {@code amls} against the default solver for rising numbers of modes, and tells from which number it pays. */
public final class SubstructuringTimes {
    /** A solve without its shapes, so that two large ones are never in memory together. */
    private record Run(List<double[]> eigenvalues, double seconds, int reduced) {}

    private SubstructuringTimes() {}

    /** The arguments are a model file, a mesh size, and the ascending numbers of modes. */
    public static void main(String[] args) {
        if (args.length < 3) {
            System.err.println("usage: SubstructuringTimes MODEL MESH_SIZE COUNT...");
            System.exit(2);
        }
        Path model = Path.of(args[0]);
        double size = Double.parseDouble(args[1]);
        // The compiler is to have seen both methods.
        run(model, 3 * size, 100, "auto");
        run(model, 3 * size, 100, "amls");

        System.out.println("| Modes | Default solver | `amls` | Ratio | Reduced size | Largest error |");
        System.out.println("|---|---|---|---|---|---|");
        int paysFrom = 0;
        for (int k = 2; k < args.length; k++) {
            int count = Integer.parseInt(args[k]);
            Run exact = run(model, size, count, "auto");
            Run cheap = run(model, size, count, "amls");
            paysFrom = cheap.seconds >= exact.seconds ? 0 : paysFrom == 0 ? count : paysFrom;
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.1f s | %.1f s | %.1f | %,d | %.2g %% |%n",
                    count,
                    exact.seconds,
                    cheap.seconds,
                    exact.seconds / cheap.seconds,
                    cheap.reduced,
                    100 * ModeErrors.worst(cheap.eigenvalues, exact.eigenvalues));
        }
        System.out.println(
                paysFrom == 0 ? "\nAMLS does not pay at these counts." : "\nAMLS pays from " + paysFrom + " modes.");
    }

    private static Run run(Path model, double size, int count, String method) {
        Result result = ModalAnalysis.solve(ModelReader.read(
                model,
                "mesh.size=" + size,
                "modes={count: " + count + "}",
                "solver={estimate_error: false, method: " + method + "}"));
        return new Run(
                ModeErrors.eigenvalues(result),
                result.seconds().solve(),
                result.details()
                        .reduction()
                        .map(reduction -> reduction.unknowns())
                        .orElse(0));
    }
}
