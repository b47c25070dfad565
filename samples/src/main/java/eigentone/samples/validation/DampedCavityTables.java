package eigentone.samples.validation;

import static eigentone.fem.model.Formulation.DISPLACEMENT;
import static eigentone.fem.model.Formulation.PRESSURE;
import static eigentone.samples.validation.LinedCavity.ONE_WALL;
import static eigentone.samples.validation.LinedCavity.THREE_WALLS;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.ArnoldiSep;
import eigentone.eigensolvers.sep.ArnoldiSep.Outcome;
import eigentone.eigensolvers.sep.ArnoldiSep.Settings;
import eigentone.eigensolvers.sep.ArnoldiSep.Variant;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.fem.model.Formulation;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Prints, as Markdown, the tables of Chou, Huang, Huang and Lin, "Efficient Arnoldi-type algorithms for rational
 * eigenvalue problems arising in fluid-solid systems", computed by the product with the paper's settings.
 */
public final class DampedCavityTables {
    private static final int MODES = Settings.PAPER.count();

    private final PrintStream out;

    /** One solve at the paper's shift. */
    private record Run(int unknowns, Outcome outcome, double seconds) {
        static Run of(SplitForm form, Variant variant, boolean scaling) {
            long start = System.nanoTime();
            Outcome outcome = ArnoldiSep.solveAtShift(form, variant, scaling, Settings.PAPER, Monitor.NONE);
            return new Run(form.size(), outcome, (System.nanoTime() - start) / 1e9);
        }

        Complex value(int mode) {
            return outcome.pairs().get(mode).value();
        }

        String restarts() {
            return outcome.work().restarts() + (outcome.converged() ? "" : " (not converged)");
        }

        double residual() {
            return outcome.pairs().stream()
                    .mapToDouble(ComplexPair::residual)
                    .max()
                    .orElseThrow();
        }
    }

    private DampedCavityTables(PrintStream out) {
        this.out = out;
    }

    /** The argument is how many of the paper's five meshes to use: 3, 4 or 5, and 3 by default. */
    public static void main(String[] args) {
        if (args.length > 1 || (args.length == 1 && !args[0].matches("[345]"))) {
            System.err.println("usage: DampedCavityTables [MESHES], with MESHES from 3 to 5");
            System.exit(2);
        }
        new DampedCavityTables(System.out).print(args.length == 0 ? 3 : Integer.parseInt(args[0]));
    }

    private void print(int meshes) {
        List<Run> quadratic = refine(ONE_WALL, DISPLACEMENT, meshes);
        List<Run> rational = refine(ONE_WALL, PRESSURE, meshes);
        eigenvalues(quadratic, rational);
        meshes(quadratic, rational);
        heading(
                "One wall: the four methods on (" + LinedCavity.grid(meshes - 2) + ")",
                "Method | Scaling | Restarts | Solves | Largest estimate | Largest residual");
        methods("Q", ONE_WALL.form(DISPLACEMENT, meshes - 2));
        methods("R", ONE_WALL.form(PRESSURE, meshes - 2));
        threeWalls(meshes);
    }

    private static List<Run> refine(LinedCavity cavity, Formulation formulation, int meshes) {
        return IntStream.range(0, meshes)
                .mapToObj(level -> Run.of(cavity.form(formulation, level), Variant.SEP2, true))
                .toList();
    }

    private void eigenvalues(List<Run> quadratic, List<Run> rational) {
        int finest = rational.size() - 1;
        heading(
                "One wall: errors and rates on (" + LinedCavity.grid(finest) + ")",
                "Mode | Exact s | Error, Q2 | Error, R2 | Rate, Q2 | Rate, R2");
        for (int mode = 0; mode < MODES; mode++) {
            Complex exact = LinedCavity.exact(rational.get(finest).value(mode));
            row(
                    "%d | %s | %.2e | %.2e | %s | %s",
                    mode + 1,
                    text(exact),
                    quadratic.get(finest).value(mode).minus(exact).abs() / exact.abs(),
                    rational.get(finest).value(mode).minus(exact).abs() / exact.abs(),
                    rate(quadratic, finest, mode),
                    rate(rational, finest, mode));
        }
    }

    private void meshes(List<Run> quadratic, List<Run> rational) {
        heading(
                "One wall: sizes, rates of mode 1, restarts and seconds",
                "Mesh | Size, Q | Size, R | Rate, Q2 | Rate, R2 | Restarts, Q2 | Restarts, R2 | Time, Q2 | Time, R2");
        for (int level = 0; level < rational.size(); level++) {
            Run q = quadratic.get(level);
            Run r = rational.get(level);
            row(
                    "(%s) | %,d | %,d | %s | %s | %s | %s | %.1f | %.1f",
                    LinedCavity.grid(level),
                    q.unknowns(),
                    r.unknowns(),
                    rate(quadratic, level, 0),
                    rate(rational, level, 0),
                    q.restarts(),
                    r.restarts(),
                    q.seconds(),
                    r.seconds());
        }
    }

    private void methods(String letter, SplitForm form) {
        for (boolean scaling : new boolean[] {true, false}) {
            for (Variant variant : Variant.values()) {
                Run run = Run.of(form, variant, scaling);
                row(
                        "%s | %s | %s | %d | %.0e | %.0e",
                        letter + (variant == Variant.SEP1 ? 1 : 2),
                        scaling ? "on" : "off",
                        run.restarts(),
                        run.outcome().work().solves(),
                        run.outcome().estimate(),
                        run.residual());
            }
        }
    }

    private void threeWalls(int meshes) {
        List<Run> runs = refine(THREE_WALLS, PRESSURE, meshes);
        int finest = meshes - 1;
        Run first = Run.of(THREE_WALLS.form(PRESSURE, finest), Variant.SEP1, true);
        Run second = runs.get(finest);
        heading(
                "Three walls on (" + LinedCavity.grid(finest) + "), restarts: R1 " + first.restarts() + ", R2 "
                        + second.restarts(),
                "Mode | s | Hz | Rate | Residual, R1 | Residual, R2");
        for (int mode = 0; mode < MODES; mode++) {
            row(
                    "%d | %s | %.3f | %s | %.0e | %.0e",
                    mode + 1,
                    text(second.value(mode)),
                    second.value(mode).im() / (2 * Math.PI),
                    rate(runs, finest, mode),
                    first.outcome().pairs().get(mode).residual(),
                    second.outcome().pairs().get(mode).residual());
        }
    }

    /** The paper's rate: log₂ of the ratio of the last two changes, on the three meshes that end at a level. */
    private static String rate(List<Run> runs, int level, int mode) {
        if (level < 2) {
            return "";
        }
        Complex middle = runs.get(level - 1).value(mode);
        double ratio = runs.get(level - 2).value(mode).minus(middle).abs()
                / runs.get(level).value(mode).minus(middle).abs();
        return String.format(Locale.ROOT, "%.4f", Math.log(ratio) / Math.log(2));
    }

    private static String text(Complex s) {
        return String.format(Locale.ROOT, "%.4f + %.4fi", s.re(), s.im());
    }

    private void heading(String title, String columns) {
        out.println("\n## " + title + "\n\n| " + columns + " |");
        out.println("|" + "---|".repeat(columns.split("\\|", -1).length));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void row(String format, Object... cells) {
        out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }
}
