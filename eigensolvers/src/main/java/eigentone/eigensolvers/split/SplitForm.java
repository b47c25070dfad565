package eigentone.eigensolvers.split;

import eigentone.eigensolvers.kernel.Complex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The eigenproblem T(s)x = 0 with T(s) = Σ fⱼ(s)Aⱼ, for a passive system: no eigenvalue with Im s > 0 has Re s > 0.
 *
 * <p>A matrix with entries on its diagonal is semi-definite, and the terms in s² together give every unknown a mass.
 * With symmetric terms alone T is complex symmetric. A skew term is allowed only where T is Hermitian on the imaginary
 * axis, as in K + sG + s²M.
 *
 * @param terms none is copied or changed
 * @param split the unknowns below it and the rest are two fields, whose residuals are measured apart
 * @param nullity the dimension of the null space of T(0), or more if that is not known
 * @param xy a point of the plane for each unknown, as a help to the ordering, or null
 * @param expected rough values of Im s for the wanted eigenvalues, ascending, as a help to placing shifts; may be empty
 */
public record SplitForm(List<Term> terms, int split, int nullity, double @Nullable [] xy, double[] expected) {
    public SplitForm {
        terms = List.copyOf(terms);
    }

    /** With nothing known of its eigenvalues. */
    public SplitForm(List<Term> terms, int split, int nullity, double @Nullable [] xy) {
        this(terms, split, nullity, xy, new double[0]);
    }

    public SplitForm expecting(double[] imaginaryParts) {
        return new SplitForm(terms, split, nullity, xy, imaginaryParts);
    }

    /** One field, with no null space and no coordinates. */
    public SplitForm(List<Term> terms) {
        this(terms, terms.get(0).matrix().numCols, 0, null);
    }

    public int size() {
        return terms.get(0).matrix().numCols;
    }

    /** Each fⱼ(s). */
    public List<Complex> weights(Complex s) {
        return terms.stream().map(term -> term.coefficient().at(s)).toList();
    }
}
