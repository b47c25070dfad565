package eigentone.fem.result;

import eigentone.fem.model.Superelement;
import java.util.List;

/**
 * A superelement's modes beside those of the full model on the same mesh. Modes at 0 Hz, which the two share exactly,
 * are left out. Angles between shapes are taken in the potential energy of solids and fluids.
 *
 * @param basis that of the superelement
 * @param modalUnknowns their number; of a body of revolution, in the harmonic that has most
 * @param cutoffHz the highest frequency in the basis; of a body of revolution, the least of the harmonics'
 * @param pairs by the full model's frequency
 * @param similarities one for each of those frequencies, or for some of them if there are very many
 */
public record Comparison(
        Superelement.Basis basis, int modalUnknowns, double cutoffHz, List<Pair> pairs, List<Similarity> similarities) {
    public Comparison {
        pairs = List.copyOf(pairs);
        similarities = List.copyOf(similarities);
    }

    /**
     * The two modes that have the same place in one harmonic's spectrum.
     *
     * @param number the full model's, as {@code solve} lists it
     * @param reducedHz NaN if the superelement has too few modes
     * @param mac the modal assurance criterion between the two, from 0 to 1
     * @param bestMac the largest between the full model's mode and any of the superelement's, which is the higher where
     *     modes are missing or have changed places
     */
    public record Pair(int number, int harmonic, double fullHz, double reducedHz, double mac, double bestMac) {
        /** Relative, with its sign. */
        public double error() {
            return reducedHz / fullHz - 1;
        }
    }

    /**
     * How well the full model's modes up to a frequency are spanned: the cosine of the largest angle, which is 1 for a
     * span that holds them all, and 0 for one that misses any of them altogether.
     *
     * @param ofBasis by the whole reduction basis
     * @param ofModes by the superelement's modes up to 5 % above that frequency
     */
    public record Similarity(double cutoffHz, double ofBasis, double ofModes) {}

    /** The largest relative error of a frequency, without its sign; NaN if a mode is lacking. */
    public double largestError() {
        return pairs.stream().mapToDouble(pair -> Math.abs(pair.error())).max().orElse(0);
    }
}
