package eigentone.fem.matrix;

import java.util.List;

/**
 * A model's equations Σ fⱼ(s)Aⱼx = 0, for one harmonic.
 *
 * @param terms K and M, and those of D, G and the rational terms that are present
 * @param unknowns in the order of the matrices' rows
 */
public record Export(int harmonic, List<Term> terms, List<Unknown> unknowns) {
    /** What a matrix equals when it is transposed. */
    public enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW
    }

    /** A matrix, with the factor f(s) = s^degree/(a + bs). */
    public record Term(NamedMatrix matrix, Symmetry symmetry, int degree, double a, double b) {}

    /**
     * One unknown.
     *
     * @param field {@code displacement}, {@code tube}, {@code pressure} or {@code flux}
     * @param x its place in metres; that of a tube is the middle of its outline
     * @param direction the unit vector along which it moves or flows, the third component round the axis; 0 for a
     *     pressure
     */
    public record Unknown(String field, double x, double y, double[] direction) {}
}
