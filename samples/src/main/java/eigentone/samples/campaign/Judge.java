package eigentone.samples.campaign;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.ejml.data.Complex_F64;

/**
 * Sets a list of modes against the dense solver's eigenvalues. Each mode must be an eigenvalue of its own, and each
 * eigenvalue that the request includes must be a mode of its own.
 */
record Judge(Model model, List<Mode> modes, List<Reference> references) {
    Judge(Result result, List<Reference> references) {
        this(result.meshed().model(), result.modes(), references);
    }

    static Complex_F64 eigenvalue(Mode mode) {
        return new Complex_F64(-mode.decayRate(), 2 * Math.PI * mode.frequencyHz());
    }

    Optional<String> objection() {
        List<Reference> owed = references.stream().filter(this::isOwed).toList();
        return unmatched(modes, references, Judge::agree)
                .map(mode -> "mode " + mode.number() + " at " + mode.frequencyHz()
                        + " Hz is no eigenvalue; the nearest is off by " + difference(mode))
                .or(() -> unmatched(owed, modes, (reference, mode) -> agree(mode, reference))
                        .map(lost -> "the eigenvalue at " + lost.s().imaginary / (2 * Math.PI)
                                + " Hz, with the decay rate " + -lost.s().real + ", is not listed"));
    }

    /** The distance of a mode's s from the nearest eigenvalue, as a share of |s|. */
    double difference(Mode mode) {
        Complex_F64 s = eigenvalue(mode);
        return references.stream()
                        .filter(reference -> reference.harmonic() == mode.harmonic())
                        .mapToDouble(reference -> reference.s().minus(s).getMagnitude())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)
                / s.getMagnitude();
    }

    private static boolean agree(Mode mode, Reference reference) {
        return mode.harmonic() == reference.harmonic()
                && (reference.s().imaginary >= 0 || reference.mayBeZero())
                && Reference.distance(eigenvalue(mode), reference.s()) <= reference.radius();
    }

    /** Whether the request includes an eigenvalue wherever within its doubt it may be. */
    private boolean isOwed(Reference reference) {
        double omega = reference.s().imaginary;
        double doubt = reference.doubt();
        boolean listsAll = !model.isDamped()
                && model.formulation() == Formulation.PRESSURE
                && model.rotation().isEmpty();
        boolean oscillates = omega > doubt
                && (!model.isDamped()
                        || doubt - reference.s().real
                                < model.maxDampingRatio() * (reference.s().getMagnitude() - doubt));
        if (!listsAll && !oscillates) {
            return false;
        }
        double low = Math.max(0, omega - doubt) / (2 * Math.PI);
        double high = (omega + doubt) / (2 * Math.PI);
        if (model.modes() instanceof ModeRequest.Range range) {
            return range.lowHz() <= low && high <= range.highHz();
        }
        double center = model.modes() instanceof ModeRequest.Near near ? near.frequencyHz() : 0;
        double reach = modes.stream()
                .mapToDouble(mode -> Math.abs(mode.frequencyHz() - center))
                .max()
                .orElse(0);
        int count = model.modes() instanceof ModeRequest.Near near
                ? near.count()
                : ((ModeRequest.Lowest) model.modes()).count();
        return modes.size() < count || Math.max(center - low, high - center) < reach;
    }

    /** An item that a largest one-to-one matching leaves without a partner. */
    private static <A, B> Optional<A> unmatched(List<A> items, List<B> partners, BiPredicate<A, B> suits) {
        int[] taken = new int[partners.size()];
        Arrays.fill(taken, -1);
        for (int item = 0; item < items.size(); item++) {
            if (!place(item, taken, new BitSet(), (i, j) -> suits.test(items.get(i), partners.get(j)))) {
                return Optional.of(items.get(item));
            }
        }
        return Optional.empty();
    }

    /** Along an augmenting path. */
    private static boolean place(int item, int[] taken, BitSet tried, BiPredicate<Integer, Integer> suits) {
        for (int partner = 0; partner < taken.length; partner++) {
            if (!tried.get(partner) && suits.test(item, partner)) {
                tried.set(partner);
                if (taken[partner] < 0 || place(taken[partner], taken, tried, suits)) {
                    taken[partner] = item;
                    return true;
                }
            }
        }
        return false;
    }
}
