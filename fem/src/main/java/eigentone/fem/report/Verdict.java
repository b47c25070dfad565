package eigentone.fem.report;

import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.List;
import java.util.OptionalDouble;

/** Says in words whether a result is complete, where, and on what evidence. */
public final class Verdict {
    private Verdict() {}

    /** The whole verdict on one line. */
    public static String of(Result result) {
        return String.join(" ", sentences(result));
    }

    /** The claim, and then what it rests on. */
    public static List<String> sentences(Result result) {
        return sentences(
                result.completeness(),
                result.modes().size(),
                result.meshed().model().dampingLimit());
    }

    /** The same for so many listed modes; only a damped problem has a largest damping ratio. */
    public static List<String> sentences(Completeness test, int listed, OptionalDouble maxDampingRatio) {
        String sector = band(test)
                + (maxDampingRatio.isPresent()
                        ? " with a damping ratio up to " + Text.rounded(maxDampingRatio.getAsDouble(), 6)
                        : "");
        String modes = (test.expected() == 0 ? "no mode" : Text.count(test.expected(), "mode")) + " " + sector;
        String asked = test.found() > listed ? ", of which you asked for " + Text.grouped(listed) + "." : ".";
        return switch (test.status()) {
            case PROVED ->
                List.of(
                        test.expected() == 0
                                ? "Proved: there is " + modes + "."
                                : "Proved: no mode is missing. There " + (test.expected() == 1 ? "is" : "are")
                                        + " exactly " + modes + asked,
                        evidence(test));
            case CHECKED ->
                List.of(
                        "Checked: the search found " + modes + asked,
                        evidence(test),
                        "That is evidence, not a count; --set solver.certify=true proves that no mode is missing.");
            case APPROXIMATE ->
                List.of(
                        test.evidence().isCount()
                                ? "Approximate: these are the modes of a reduced model. The full one has " + modes
                                        + asked
                                : "Approximate: a reduced model has " + modes + asked,
                        evidence(test));
            case FAILED -> List.of(failure(test, sector), "The list may be incomplete or inaccurate.");
        };
    }

    private static String evidence(Completeness test) {
        return switch (test.evidence()) {
            case INERTIA ->
                "The count is independent of the solver: the inertia of the full matrices at the band's ends.";
            case WINDING_NUMBER ->
                "The count is independent of the solver: the winding number of the determinant round that sector.";
            case KRYLOV_BOUND ->
                "Krylov residuals from random starts are so small throughout that sector that a hidden mode is all"
                        + " but impossible.";
            case RITZ_VALUES -> "Every Ritz value in that sector has converged.";
            case REDUCED_MODEL -> "The full matrices were not counted.";
        };
    }

    private static String failure(Completeness test, String sector) {
        if (test.evidence().isCount() && test.expected() != test.found()) {
            return "FAILED: the count puts " + Text.count(test.expected(), "mode") + " " + sector
                    + ", and the solver found " + Text.grouped(test.found()) + ".";
        }
        return "FAILED: the solver found " + Text.count(test.found(), "mode") + " " + sector + ", but "
                + switch (test.evidence()) {
                    case INERTIA, WINDING_NUMBER -> "could not confirm them by a count.";
                    case KRYLOV_BOUND -> "its Krylov residuals leave room for more.";
                    case RITZ_VALUES -> "not every Ritz value there converged.";
                    case REDUCED_MODEL -> "could not solve the reduced model in full.";
                };
    }

    private static String band(Completeness test) {
        // A sector that only avoids its apex starts at a tiny frequency, whose digits mean nothing.
        boolean tiny = test.fromHz() < 1e-3 * test.toHz() && Double.isFinite(test.toHz());
        String from = Text.rounded(test.fromHz(), tiny ? 3 : 6);
        if (Double.isInfinite(test.toHz())) {
            return "from " + from + " Hz upwards";
        }
        String to = Text.rounded(test.toHz(), 6);
        return from.equals(to) ? "at " + to + " Hz" : "from " + from + " to " + to + " Hz";
    }
}
