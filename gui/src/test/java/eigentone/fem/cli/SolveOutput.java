package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What the command {@code solve --json} prints for a file, for the window's tests to compare with. */
public record SolveOutput(String json) {
    public static SolveOutput of(Path model) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), false, "solve", model.toString(), "--json");
        assertThat(status).as("%s", err).isZero();
        return new SolveOutput(out.toString());
    }

    /** The values of a field of the modes. */
    public double[] all(String field) {
        return Pattern.compile("\"" + field + "\" ?: ?([-+.\\deE]+)")
                .matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
