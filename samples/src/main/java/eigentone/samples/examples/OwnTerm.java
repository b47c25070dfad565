package eigentone.samples.examples;

import eigentone.eigensolvers.damped.DampedSolver;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.List;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Solves a problem with a rational term of one's own, by the module {@code eigensolvers} alone: a chain of unit masses
 * and springs, fixed at one end and held at the other by a spring k in series with a dashpot of time τ. That support
 * adds kτs/(1 + τs) to the last mass's stiffness.
 */
public final class OwnTerm {

    static final int MASSES = 50;
    static final double SPRING = 2;
    static final double TIME = 3;

    private OwnTerm() {}

    public static void main(String[] arguments) {
        ComplexSpectrum spectrum = solve(5);
        for (ComplexPair pair : spectrum.pairs()) {
            System.out.printf(
                    Locale.ROOT,
                    "s = %.8f + %.8f i%n",
                    pair.value().re(),
                    pair.value().im());
        }
        System.out.println(spectrum.complete() ? "The winding number proves that none is missing." : "Incomplete.");
    }

    static ComplexSpectrum solve(int count) {
        DMatrixSparseCSC stiffness = new DMatrixSparseCSC(MASSES, MASSES);
        DMatrixSparseCSC mass = new DMatrixSparseCSC(MASSES, MASSES);
        DMatrixSparseCSC end = new DMatrixSparseCSC(MASSES, MASSES);
        for (int i = 0; i < MASSES; i++) {
            mass.set(i, i, 1);
            stiffness.set(i, i, i < MASSES - 1 ? 2 : 1);
            if (i > 0) {
                stiffness.set(i, i - 1, -1);
                stiffness.set(i - 1, i, -1);
            }
        }
        end.set(MASSES - 1, MASSES - 1, 1);
        List<Term> terms = List.of(
                new Term(stiffness, Coefficient.power(Complex.ONE, 0)),
                new Term(mass, Coefficient.power(Complex.ONE, 2)),
                new Term(end, Coefficient.fraction(Complex.real(SPRING * TIME), 1, 1, TIME)));
        return DampedSolver.solve(
                new SplitForm(terms), new Request(new Selection.Lowest(count), 0.9, 1e-10, true), Monitor.NONE);
    }
}
