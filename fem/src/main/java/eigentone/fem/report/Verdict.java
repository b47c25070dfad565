package eigentone.fem.report;

import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;

/** Says in words whether a result is complete. */
public final class Verdict {
    private Verdict() {}

    /** One or two sentences. */
    public static String of(Result result) {
        Completeness count = result.completeness();
        String band = band(count);
        return switch (count.status()) {
            case PROVED, CHECKED -> proved(count, result.modes().size(), band);
            case FAILED ->
                "FAILED: the count puts " + Text.count(count.expected(), "mode") + " " + band
                        + ", and the solver found " + Text.grouped(count.found())
                        + ". The list may be incomplete or inaccurate.";
        };
    }

    private static String proved(Completeness count, int listed, String band) {
        if (count.expected() == 0) {
            return "Proved: there is no mode " + band + ".";
        }
        String proof = "Proved: no mode is missing. An independent count finds exactly "
                + Text.count(count.expected(), "mode") + " " + band;
        return proof + (count.found() > listed ? ", of which you asked for " + Text.grouped(listed) + "." : ".");
    }

    private static String band(Completeness count) {
        String from = Text.rounded(count.fromHz(), 6);
        if (Double.isInfinite(count.toHz())) {
            return "from " + from + " Hz upwards";
        }
        String to = Text.rounded(count.toHz(), 6);
        return from.equals(to) ? "at " + to + " Hz" : "from " + from + " to " + to + " Hz";
    }
}
