package eigentone.fem.report;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.Model;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result as a table for people. */
public final class ModeTable {
    private final List<Mode> modes;
    /** Each is a heading and one cell for each mode, all of one width. */
    private final List<List<String>> columns = new ArrayList<>();

    private ModeTable(Model model, List<Mode> modes) {
        this.modes = modes;
        right("Mode", mode -> Integer.toString(mode.number()));
        decimal("Frequency (Hz)", Mode::frequencyHz, 6);
        if (model.isDamped()) {
            decimal("Decay rate (1/s)", Mode::decayRate, 6);
            decimal("Damping ratio", Mode::dampingRatio, 4);
        }
        if (model.rotation().isPresent()) {
            left(
                    "Direction",
                    mode -> mode.direction() == Direction.NONE
                            ? "-"
                            : mode.direction().label());
        }
        left("Kind", mode -> mode.kind().label());
        right("Energy in fluid", mode -> String.format(Locale.ROOT, "%.1f %%", 100 * mode.fluidShare()));
        right("Residual", mode -> String.format(Locale.ROOT, "%.0e", mode.residual()));
    }

    /** The title, the size of the problem and the work, one line for each mode, and the verdict on completeness. */
    public static String of(Result result) {
        Model model = result.meshed().model();
        return MeshSummary.titleLine(result.meshed())
                + String.format(
                        Locale.ROOT,
                        "%s on %s; %s, %s, %.2f s\n\n",
                        Text.count(result.unknowns(), "unknown"),
                        Text.count(result.meshed().mesh().triangleCount(), element(model)),
                        result.method(),
                        work(result.work()),
                        result.seconds().total())
                + (result.modes().isEmpty() ? "" : new ModeTable(model, result.modes()).rows() + "\n")
                + String.join("\n", Verdict.sentences(result))
                + "\n";
    }

    private static String element(Model model) {
        if (model.formulation() == Formulation.DISPLACEMENT) {
            return "Raviart-Thomas triangle";
        }
        return model.mesh().order() == 1 ? "linear triangle" : "quadratic triangle";
    }

    private static String work(Result.Work work) {
        return Text.count(work.iterations(), "iteration") + ", "
                + (work.restarts() == 0 ? "" : Text.count(work.restarts(), "restart") + ", ")
                + Text.count(work.solves(), "solve");
    }

    private String rows() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row <= modes.size(); row++) {
            int index = row;
            text.append(columns.stream().map(column -> column.get(index)).collect(Collectors.joining("  ", "", "\n")));
        }
        return text.toString();
    }

    private void left(String heading, Function<Mode, String> cell) {
        add(heading, cell, "-");
    }

    private void right(String heading, Function<Mode, String> cell) {
        add(heading, cell, "");
    }

    /** Numbers with their decimal points in line. */
    private void decimal(String heading, ToDoubleFunction<Mode> value, int digits) {
        Function<Mode, String> number = mode -> Text.significant(value.applyAsDouble(mode), digits);
        int most =
                modes.stream().map(number).mapToInt(ModeTable::decimals).max().orElse(0);
        right(heading, number.andThen(text -> text + " ".repeat(most - decimals(text))));
    }

    private void add(String heading, Function<Mode, String> cell, String flag) {
        List<String> cells =
                Stream.concat(Stream.of(heading), modes.stream().map(cell)).toList();
        String format =
                "%" + flag + cells.stream().mapToInt(String::length).max().orElseThrow() + "s";
        columns.add(cells.stream().map(text -> String.format(format, text)).toList());
    }

    /** The characters from the decimal point on. */
    private static int decimals(String number) {
        return number.contains(".") ? number.length() - number.indexOf('.') : 0;
    }
}
