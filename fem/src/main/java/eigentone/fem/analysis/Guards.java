package eigentone.fem.analysis;

import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The modes just beyond those that a model asks for. Adaptive refinement solves for them too, because a mode that the
 * mesh has pushed out of the band would otherwise never be refined for, and so never come in.
 */
final class Guards {
    /** Lists end between frequencies that differ by more than this share. */
    private static final double EQUAL = 1e-6;
    /** A mode may yet move by this many times its estimated error. */
    private static final double DOUBT = 3;

    private static final double MARGIN = 0.05;
    private static final double WIDEST_MARGIN = 1;

    private final ModeRequest request;
    private final boolean guarded;
    private final List<Mode> modes;
    /** The indices of the modes that are asked for, ascending. */
    private final List<Integer> asked;

    private final double low;
    private final double high;

    /** Sorts out the answer to a {@link #widened} request. */
    Guards(Model model, List<Mode> modes) {
        request = model.modes();
        guarded = areUsed(model);
        this.modes = modes;
        if (request instanceof ModeRequest.Range range) {
            low = range.lowHz();
            high = range.highHz();
            asked = (guarded ? between(low, high) : IntStream.range(0, modes.size()))
                    .boxed()
                    .toList();
            return;
        }
        double center = CoarseMesh.topOf(request);
        asked = IntStream.range(0, modes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(frequency(k) - center)))
                .limit(count(request))
                .sorted()
                .toList();
        double radius = asked.stream()
                .mapToDouble(k -> Math.abs(frequency(k) - center))
                .max()
                .orElse(0);
        low = center - radius;
        high = center + radius;
    }

    /** The request with its guards, on a mesh whose frequencies are wrong by up to {@code error}. */
    static ModeRequest widened(Model model, double error) {
        ModeRequest request = model.modes();
        if (!areUsed(model)) {
            return request;
        }
        double margin = Math.min(WIDEST_MARGIN, Math.max(DOUBT * error, MARGIN));
        if (request instanceof ModeRequest.Range range) {
            return new ModeRequest.Range(range.lowHz() * (1 - margin), range.highHz() * (1 + margin));
        }
        int count = (int) Math.min(Integer.MAX_VALUE, 2 + (1 + margin) * count(request));
        return request instanceof ModeRequest.Near near
                ? new ModeRequest.Near(near.frequencyHz(), count)
                : new ModeRequest.Lowest(count);
    }

    /** Rayleigh iteration finds one mode, and a reduced method lists a band by its count, not by its frequencies. */
    private static boolean areUsed(Model model) {
        SolverSettings.Method method = model.solver().method();
        return method != SolverSettings.Method.RAYLEIGH_ITERATION
                && !(method.isReduced() && model.modes() instanceof ModeRequest.Range);
    }

    private static int count(ModeRequest request) {
        return request instanceof ModeRequest.Near near ? near.count() : ((ModeRequest.Lowest) request).count();
    }

    List<Integer> asked() {
        return asked;
    }

    /** Those modes, numbered as they would be without the guards. */
    List<Mode> askedModes() {
        return !guarded
                ? modes
                : IntStream.range(0, asked.size())
                        .mapToObj(k -> modes.get(asked.get(k)).withNumber(k + 1))
                        .toList();
    }

    /** The indices of the modes that are asked for, or may be on a finer mesh. */
    List<Integer> wanted() {
        return IntStream.range(0, modes.size())
                .filter(k -> {
                    double doubt = DOUBT * modes.get(k).errorEstimate().orElse(0) + EQUAL;
                    return !guarded || (frequency(k) * (1 - doubt) <= high && frequency(k) * (1 + doubt) >= low);
                })
                .boxed()
                .toList();
    }

    /** Whether the mesh is so coarse that it has fewer modes than are asked for. */
    boolean areTooFew() {
        return !(request instanceof ModeRequest.Range) && asked.size() < count(request);
    }

    /** The verdict on the wider request, restated for the part of it that was asked for. */
    Completeness restate(Completeness wide) {
        if (!guarded || (asked.size() == modes.size() && !(request instanceof ModeRequest.Range))) {
            return wide;
        }
        double from = request instanceof ModeRequest.Near ? frequency(asked.get(0)) : Math.max(low, wide.fromHz());
        double to = request instanceof ModeRequest.Range ? high : frequency(asked.get(asked.size() - 1));
        int found = asked.size();
        if (!(request instanceof ModeRequest.Range)) {
            found = (int) between(from * (1 - EQUAL), to * (1 + EQUAL)).count();
            // The wider list may itself have ended among the same equal frequencies.
            found += wide.toHz() <= to * (1 + EQUAL) ? Math.max(0, wide.found() - modes.size()) : 0;
        }
        return new Completeness(
                wide.status(), wide.evidence(), found + wide.expected() - wide.found(), found, from, to);
    }

    private IntStream between(double from, double to) {
        return IntStream.range(0, modes.size()).filter(k -> frequency(k) >= from && frequency(k) <= to);
    }

    private double frequency(int index) {
        return modes.get(index).frequencyHz();
    }
}
