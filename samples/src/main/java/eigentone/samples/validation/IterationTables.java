package eigentone.samples.validation;

import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Settings.Preconditioning;
import eigentone.eigensolvers.recognition.ComplexMatrix;
import eigentone.eigensolvers.recognition.Recognition;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.twofield.PencilProjection;
import eigentone.eigensolvers.twofield.PencilProjection.Method;
import eigentone.fem.analysis.MatrixExport;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.Uncoupled;
import eigentone.fem.matrix.Export;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Prints, as Markdown, the experiments of Voss, "On a non-symmetric eigenvalue problem governing interior
 * structural–acoustic vibrations", and of Stammberger and Voss, on the sample models. It runs from the project's root.
 */
public final class IterationTables {
    private static final int MODES = 10;
    private static final String BOX_MESH = "mesh.size=0.025";

    private IterationTables() {}

    /**
     * The arguments name the tables: uncoupled, preconditioners, textbook, bases, intervals, forms. All by default.
     */
    public static void main(String[] args) {
        List<String> all = List.of("uncoupled", "preconditioners", "textbook", "bases", "intervals", "forms");
        for (String table : args.length == 0 ? all : List.of(args)) {
            System.out.println("\n## " + table + "\n");
            switch (table) {
                case "uncoupled" -> uncoupled();
                case "preconditioners" -> preconditioners();
                case "textbook" -> textbook();
                case "bases" -> bases();
                case "intervals" -> intervals();
                case "forms" -> forms();
                default -> throw new IllegalArgumentException("the tables are " + all);
            }
        }
    }

    private static void uncoupled() {
        for (String fluid : List.of("air", "water")) {
            Result exact = solve("steel-box-" + fluid, BOX_MESH);
            Result cheap = solve("steel-box-" + fluid, BOX_MESH, "solver={method: uncoupled-modes, cutoff_hz: 2000}");
            Uncoupled apart = Uncoupled.of(exact, Execution.DEFAULT);
            header("Coupled (Hz)", "Steel", "Rigid cavity, " + fluid, "Projected", "Error (%)");
            for (int k = 0; k < MODES; k++) {
                double f = exact.modes().get(k).frequencyHz();
                double projected = cheap.modes().get(k).frequencyHz();
                row(
                        "%.2f | %s | %s | %.2f | %s",
                        f,
                        entry(apart.structureHz(), k),
                        entry(apart.cavityHz(), k),
                        projected,
                        f == 0 ? "" : String.format(Locale.ROOT, "%.2g", 100 * (projected / f - 1)));
            }
            System.out.println("\n" + exact.unknowns() + " unknowns; " + cheap.warnings() + "\n");
        }
    }

    private static String entry(List<Double> values, int k) {
        return k < values.size() ? String.format(Locale.ROOT, "%.2f", values.get(k)) : "";
    }

    private static void preconditioners() {
        header("Method", "Preconditioner", "Iterations", "Solves", "Factorizations", "Seconds");
        compare("steel-box-water", BOX_MESH, "auto", "");
        for (String method : List.of("nonlinear-arnoldi", "jacobi-davidson")) {
            for (String kind : List.of("exact", "block-cholesky")) {
                compare("steel-box-water", BOX_MESH, method, "preconditioner: " + kind);
            }
            for (String drop : List.of("1e-4", "1e-3", "1e-2")) {
                compare("steel-box-water", BOX_MESH, method, "preconditioner: incomplete, drop_tolerance: " + drop);
            }
        }
    }

    /** Each is solved twice, so that the time is that of compiled code. */
    private static void compare(String model, String setting, String method, String keys) {
        String solver = "solver={method: " + method + (keys.isEmpty() ? "" : ", ") + keys + "}";
        solve(model, setting, solver);
        Result result = solve(model, setting, solver);
        Result.Work work = result.work();
        row(
                "%s | %s | %d | %d | %d | %.2f%s",
                result.method(),
                keys.isEmpty() ? model : keys,
                work.iterations(),
                work.solves(),
                work.factorizations(),
                result.seconds().solve(),
                result.succeeded() && result.warnings().isEmpty() ? "" : " " + result.warnings());
    }

    /** One Ritz pair at a time, as in the paper. */
    private static void textbook() {
        Pencil pencil = pencil("steel-box-water", BOX_MESH);
        header("Preconditioner", "Nonlinear Arnoldi", "Jacobi–Davidson");
        byPreconditioner(pencil, Method.NONLINEAR_ARNOLDI, Method.JACOBI_DAVIDSON);
    }

    private static void bases() {
        Pencil pencil = pencil("tube-bundle", "mesh.size=0.3");
        System.out.println(pencil.size() + " unknowns\n");
        header("Preconditioner", "Separate bases", "One basis");
        byPreconditioner(pencil, Method.JACOBI_DAVIDSON, Method.UNDIVIDED_JACOBI_DAVIDSON);
    }

    private static void byPreconditioner(Pencil pencil, Method left, Method right) {
        for (Preconditioning kind : Preconditioning.values()) {
            Settings settings =
                    Settings.DEFAULT.withWidth(1).withPreconditioning(kind).withDropTolerance(1e-3);
            row("%s | %s | %s", kind, iterations(pencil, left, settings), iterations(pencil, right, settings));
        }
    }

    private static String iterations(Pencil pencil, Method method, Settings settings) {
        Iterated<Spectrum> solved =
                PencilProjection.solve(pencil, new Selection.Lowest(MODES), method, settings, Monitor.NONE);
        Effort effort = solved.effort();
        return effort.iterations() + " (" + effort.solves() + " solves)"
                + (solved.spectrum().proved() ? "" : ", failed")
                + (effort.remarks().isEmpty() ? "" : " " + effort.remarks());
    }

    private static void intervals() {
        header("Interval of λ", "Eigenvalues", "Iterations", "Factorizations");
        double[] ends = {0, 1, 2, 3, 5};
        for (int k = 0; k + 1 < ends.length; k++) {
            Result result = solve(
                    "tube-bundle",
                    "mesh.size=0.3",
                    "solver={method: nonlinear-arnoldi}",
                    "modes.range_hz=[sqrt(" + ends[k] + ")/(2*pi), sqrt(" + ends[k + 1] + ")/(2*pi)]");
            row(
                    "%.0f to %.0f | %d, %s | %d | %d",
                    ends[k],
                    ends[k + 1],
                    result.modes().size(),
                    result.completeness().status().label(),
                    result.work().iterations(),
                    result.work().factorizations());
        }
    }

    private static void forms() {
        header("Method", "Model", "Iterations", "Solves", "Factorizations", "Seconds");
        List<String> models = List.of(
                "tube-bundle", "rotating-wheel", "viscoelastic-clamp", "damped-cavity", "damped-cavity-three-walls");
        double[] sizes = {0.2, 0.02, 0.03, 0.04, 0.04};
        for (int k = 0; k < sizes.length; k++) {
            compare(models.get(k), "mesh.size=" + sizes[k], "auto", "");
            compare(models.get(k), "mesh.size=" + sizes[k], "nonlinear-arnoldi", "");
        }
    }

    private static Model model(String name, String... settings) {
        String[] all = Arrays.copyOf(settings, settings.length + 1);
        all[settings.length] = "solver.estimate_error=false";
        return ModelReader.read(Path.of("samples", "models", name + ".yaml"), all);
    }

    private static Result solve(String name, String... settings) {
        return ModalAnalysis.solve(model(name, settings));
    }

    private static Pencil pencil(String name, String mesh) {
        Export export = MatrixExport.of(MatrixExport.mesh(model(name, mesh), Execution.DEFAULT), 0, Execution.DEFAULT);
        ComplexMatrix k = ComplexMatrix.real(export.terms().get(0).matrix().re());
        ComplexMatrix m = ComplexMatrix.real(export.terms().get(1).matrix().re());
        ComplexMatrix none = ComplexMatrix.zero(k.size());
        return Recognition.of(k, m, none, none, Recognition.DEFAULT_RANK_TOLERANCE, () -> {})
                .pencil()
                .orElseThrow();
    }

    private static void header(String... headings) {
        System.out.println("| " + String.join(" | ", headings) + " |\n|" + "---|".repeat(headings.length));
    }

    private static void row(String pattern, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, pattern, cells) + " |");
    }
}
