package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Expansion;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Preconditioner;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.SplitForm;
import java.util.List;

/** Fits split forms to the projection loop. */
final class Forms {
    private Forms() {}

    static List<Family.Member> members(SplitForm form) {
        return form.terms().stream()
                .map(term -> Family.Member.of(term.matrix(), term.skew()))
                .toList();
    }

    /** Residual inverse iteration, t = L⁻¹T(θ)x. */
    static Expansion expansion(Preconditioner preconditioner) {
        return (residuals, values) -> preconditioner.solve(residuals, values.size());
    }

    static ComplexSpectrum.Work work(Effort effort) {
        return new ComplexSpectrum.Work(
                effort.iterations(), effort.restarts(), effort.solves(), effort.factorizations());
    }
}
