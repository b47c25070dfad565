package eigentone.gui.results;

import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.report.Digits;
import eigentone.fem.report.Verdict;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How the window names modes and verdicts. */
final class Words {
    private Words() {}

    static String hertz(Mode mode) {
        return Digits.frequency(mode) + " Hz";
    }

    /** Such as {@code Mode 3 · 62.28 Hz}. */
    static String heading(Mode mode) {
        return "Mode " + mode.number() + " · " + hertz(mode);
    }

    /** A relative error, such as {@code 0.004 %}. */
    static String percent(double error) {
        return error > 0 && error < 1e-8 ? "< 0.000001 %" : Text.rounded(100 * error, 1) + " %";
    }

    /** What goes after the heading: the error, the harmonic, the kind, the damping and the direction. */
    static String details(Mode mode, Model model) {
        List<String> parts = new ArrayList<>();
        if (mode.errorEstimate().orElse(0) > 0) {
            parts.add("mesh error " + percent(mode.errorEstimate().orElse(0)));
        }
        if (model.section() == Section.AXISYMMETRIC) {
            parts.add("n = " + mode.harmonic());
        }
        parts.add(mode.kind().label());
        if (model.isDamped()) {
            parts.add("ζ = " + Digits.dampingRatio(mode));
        }
        if (mode.direction() != Direction.NONE) {
            parts.add(mode.direction().label());
        }
        return String.join(" · ", parts);
    }

    /** The verdict of the count in a few words. */
    static String claim(Result result) {
        Completeness test = result.completeness();
        return switch (test.status()) {
            case PROVED -> "Proved: no mode is missing";
            case CHECKED -> "Checked, not counted";
            case APPROXIMATE -> "Approximate: reduced model";
            case FAILED -> "Failed: modes may be missing";
        };
    }

    /** The verdict in full, with the window's own advice in place of the command line's. */
    static String verdict(Result result) {
        return Verdict.sentences(result).stream()
                .map(sentence -> sentence.contains("solver.certify")
                        ? "That is evidence, not a count; the solver's settings can have the count proved."
                        : sentence)
                .collect(Collectors.joining(" "));
    }
}
