package eigentone.fem.report;

import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.List;
import java.util.Locale;

/** A result as a table for people. */
public final class ModeTable {
    private static final int DIGITS = 6;
    private static final String FREQUENCY = "Frequency (Hz)";

    private ModeTable() {}

    /** The title, the size of the problem, one line for each mode, and the verdict of the count. */
    public static String of(Result result) {
        StringBuilder text = new StringBuilder(MeshSummary.titleLine(result.meshed()));
        String elements = result.meshed().model().mesh().order() == 1 ? "linear triangle" : "quadratic triangle";
        text.append(String.format(
                Locale.ROOT,
                "%s on %s; %s, %s, %.2f s\n\n",
                Text.count(result.unknowns(), "unknown"),
                Text.count(result.meshed().mesh().triangleCount(), elements),
                result.method(),
                Text.count(result.work().iterations(), "iteration"),
                result.seconds().total()));
        if (!result.modes().isEmpty()) {
            rows(result.modes(), text);
            text.append('\n');
        }
        return text.append(Verdict.of(result)).append('\n').toString();
    }

    private static void rows(List<Mode> modes, StringBuilder text) {
        List<String> frequencies = modes.stream()
                .map(mode -> Text.significant(mode.frequencyHz(), DIGITS))
                .toList();
        int decimals = frequencies.stream().mapToInt(ModeTable::decimals).max().orElse(0);
        int whole = frequencies.stream()
                .mapToInt(f -> f.length() - decimals(f))
                .max()
                .orElse(0);
        int kinds = modes.stream()
                .mapToInt(mode -> mode.kind().label().length())
                .max()
                .orElse(0);
        String row = "%4s  %" + Math.max(FREQUENCY.length(), whole + decimals) + "s  %-" + kinds + "s  %15s  %8s\n";
        text.append(String.format(Locale.ROOT, row, "Mode", FREQUENCY, "Kind", "Energy in fluid", "Residual"));
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            text.append(String.format(
                    Locale.ROOT,
                    row,
                    mode.number(),
                    frequencies.get(i) + " ".repeat(decimals - decimals(frequencies.get(i))),
                    mode.kind().label(),
                    String.format(Locale.ROOT, "%.1f %%", 100 * mode.fluidShare()),
                    String.format(Locale.ROOT, "%.0e", mode.residual())));
        }
    }

    /** The characters from the decimal point on, by which the column is aligned. */
    private static int decimals(String number) {
        return number.contains(".") ? number.length() - number.indexOf('.') : 0;
    }
}
