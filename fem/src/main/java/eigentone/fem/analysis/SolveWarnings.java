package eigentone.fem.analysis;

import eigentone.assembly.system.Factor;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;

/** What a user should know of a solve, beyond its modes and its verdict. */
final class SolveWarnings {
    /** A frequency that rounding could move by more than this share draws a warning. */
    private static final double ROUNDOFF = 1e-3;

    /** The solver of split forms sees modes from about this many times the blur of the zero eigenvalues. */
    private static final double BLURS = 10;

    private SolveWarnings() {}

    static List<String> of(Model model, int unknowns, Spectrum spectrum) {
        List<String> warnings = new ArrayList<>();
        if (asked(model) > unknowns || unknowns == 0) {
            warnings.add("this mesh has " + unknowns + " unknowns and so only " + unknowns
                    + " modes; a finer mesh has more");
        }
        for (int k = 0; k < spectrum.pairs().size(); k++) {
            Eigenpair pair = spectrum.pairs().get(k);
            double share = pair.roundoff() / Math.abs(2 * pair.value());
            if (share > ROUNDOFF) {
                warnings.add(rounding(k + 1, share));
                break;
            }
        }
        warnOfPlainLoops(warnings);
        return warnings;
    }

    private static String rounding(int mode, double share) {
        return "rounding may move mode " + mode + " by "
                + (share < 1 ? "up to " + Text.rounded(100 * share, 2) + " %" : "more than its frequency")
                + ", as the model is so much stiffer elsewhere; look for a very soft support, or a mesh finer"
                + " than a thin part needs";
    }

    /** The share by which one rounding of the stiffness's diagonal moves an eigenvalue. */
    private static double roundoff(SplitSystem system, ComplexPair pair) {
        double[] byDegree = new double[3];
        for (Summand term : system.terms()) {
            Factor f = term.factor();
            if (f.b() == 0 && f.degree() != 1) {
                double[] diagonal = Columns.diagonal(term.matrix());
                double sum = 0;
                for (int i = 0; i < diagonal.length; i++) {
                    sum += diagonal[i] * (pair.re()[i] * pair.re()[i] + pair.im()[i] * pair.im()[i]);
                }
                byDegree[f.degree()] += Math.abs(sum) * Math.hypot(f.re(), f.im()) / f.a();
            }
        }
        return Math.ulp(1.0)
                * byDegree[0]
                / (2 * byDegree[2] * Math.pow(pair.value().abs(), 2));
    }

    /** The spectrum's vectors are as the solver left them. */
    static List<String> of(Model model, SplitSystem system, ComplexSpectrum spectrum) {
        List<String> warnings = new ArrayList<>(spectrum.remarks());
        double share = spectrum.pairs().isEmpty()
                ? 0
                : roundoff(system, spectrum.pairs().get(0));
        if (share > ROUNDOFF) {
            warnings.add(rounding(1, share));
        }
        if (spectrum.complete() && spectrum.pairs().size() < asked(model)) {
            warnings.add("this mesh has only " + spectrum.pairs().size() + " modes that oscillate"
                    + (model.isDamped() ? " within modes.max_damping_ratio" : "") + "; a finer mesh may have more");
        }
        warnOfPlainLoops(warnings);
        return warnings;
    }

    /** A likely cause of a failure, in a model whose zero eigenvalues rounding may move as far as {@code blur}. */
    static List<String> ofBlur(Model model, ComplexSpectrum spectrum, double blur) {
        return spectrum.complete() || blur == 0
                ? List.of()
                : List.of("rounding blurs the eigenvalues at 0 Hz, and can hide modes below about "
                        + Text.rounded(BLURS * blur / (2 * Math.PI), 2) + " Hz; if the model has such modes, "
                        + (model.formulation() == Formulation.DISPLACEMENT
                                ? "use formulation: pressure"
                                : "make its stiffest part softer, or solve it without damping"));
    }

    /** The number of modes that the model names, or 0 for a band. */
    private static int asked(Model model) {
        return model.modes() instanceof ModeRequest.Lowest lowest
                ? lowest.count()
                : model.modes() instanceof ModeRequest.Near near ? near.count() : 0;
    }

    private static void warnOfPlainLoops(List<String> warnings) {
        if (!Kernels.fastest().vectorized()) {
            warnings.add("the solver ran on plain loops, which are several times slower; the vector ones need AVX2"
                    + " or a 64-bit Arm, and Java started with --add-exports"
                    + " java.base/jdk.internal.module=ALL-UNNAMED");
        }
    }
}
