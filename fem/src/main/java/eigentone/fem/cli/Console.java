package eigentone.fem.cli;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.report.JsonReport;
import eigentone.fem.text.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;

/** Where a command speaks: results to standard output, all else to standard error. */
final class Console {
    private static final int MAX_SHOWN = 50;
    private static final int EXCERPT = 100;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    /** Whether standard output is to hold one JSON document, even after an error, and has none yet. */
    private boolean owesJson;

    Console(PrintWriter out, PrintWriter err, boolean terminal, boolean json) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
        this.owesJson = json;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether standard error is a terminal, and so may show a progress bar. */
    boolean terminal() {
        return terminal;
    }

    void print(String result) {
        out.print(result);
        out.flush();
        owesJson = false;
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    /** One line on {@code err}; control characters from a file or an argument never reach the terminal. */
    void say(String line) {
        err.println(Text.printable(line));
        err.flush();
    }

    /** Reports an error that has no place in a file, and returns the status. */
    int fail(int status, String cause, String fix) {
        report(List.of(new Fault(Location.of(""), "", cause, fix)), fault -> "");
        return status;
    }

    /** Reports faults, each above the line of its source that it points at. */
    void report(List<Fault> faults, Function<Fault, String> source) {
        for (Fault fault : faults.subList(0, Math.min(faults.size(), MAX_SHOWN))) {
            say("error: " + fault);
            Location location = fault.location();
            if (location.line() >= 1) {
                source.apply(fault)
                        .lines()
                        .skip(location.line() - 1L)
                        .findFirst()
                        .ifPresent(line -> excerpt(line, location));
            }
        }
        if (faults.size() > 1) {
            say(Text.count(faults.size(), "error") + (faults.size() > MAX_SHOWN ? "; the first are shown" : ""));
        }
        if (owesJson) {
            print(JsonReport.ofFaults(faults));
        }
    }

    private void excerpt(String line, Location location) {
        int column = Math.max(0, Math.min(location.column() - 1, line.length()));
        int from = column < EXCERPT - 20 ? 0 : column - EXCERPT / 2;
        int to = Math.min(line.length(), from + EXCERPT);
        String gutter = "  " + location.line() + " | " + (from > 0 ? "..." : "");
        say(gutter + line.substring(from, to) + (to < line.length() ? "..." : ""));
        say(" ".repeat(gutter.length() + column - from) + "^");
    }
}
