package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.projection.Settings.Preconditioning;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The current approximate inverse, and its renewal when convergence slows. An exact one gets a new pole. An incomplete
 * one drops less. Where a definite one leads nowhere, the exact one takes over, with a remark.
 */
public final class Preconditioner {
    /** A new pole lies this share of the way from the leading Ritz value to the middle one of its block. */
    private static final double TOWARDS_MIDDLE = 0.37;

    /** At a Ritz value itself the correction would be the Ritz vector. These bound the pole's relative distance. */
    private static final double NEAREST = 1e-5;

    private static final double FARTHEST = 0.1;
    private static final double LEAST_DROP_TOLERANCE = 1e-7;

    private final Factors factors;
    private final Effort effort;
    private Preconditioning kind;
    private double dropTolerance;
    private Complex pole;
    private double scale;
    private @Nullable Consumer<Block> inverse;

    /** Nothing is factored before it is needed. {@code scale} is the order of the lowest eigenvalues. */
    public Preconditioner(Factors factors, Settings settings, Complex pole, double scale, Effort effort) {
        this.factors = factors;
        this.effort = effort;
        this.pole = pole;
        this.scale = scale;
        kind = settings.preconditioning();
        dropTolerance = settings.dropTolerance();
    }

    /** Whether it has a pole. The others favour the lowest eigenvalues, so these have to be found first. */
    public boolean isExact() {
        return kind == Preconditioning.EXACT;
    }

    /** X ← L⁻¹X, for a block of which so many vectors are in use. */
    public void solve(Block x, int vectors) {
        if (inverse == null) {
            effort.factorized();
            inverse = switch (kind) {
                case EXACT -> factors.exact(pole);
                case BLOCK_CHOLESKY -> factors.blockCholesky(scale);
                case INCOMPLETE -> factors.incomplete(scale, dropTolerance);
            };
        }
        inverse.accept(x);
        effort.solved(vectors);
    }

    /** Changes to the exact preconditioner at a pole. */
    public void moveTo(Complex place) {
        if (!isExact()) {
            effort.remark("the " + (kind == Preconditioning.INCOMPLETE ? "incomplete" : "block Cholesky")
                    + " preconditioner is too weak for these modes, so the exact one took over after "
                    + effort.iterations() + " iterations");
            kind = Preconditioning.EXACT;
        }
        pole = place;
        inverse = null;
    }

    /** The iterations over which convergence is judged. */
    int patience() {
        return isExact() ? 3 : 25;
    }

    /** Convergence is slow if the residual keeps more than this share over those iterations. */
    double slow() {
        return isExact() ? 0.01 : 0.1;
    }

    /** By how much rᴴL⁻¹r may fall short of the error's energy. */
    double optimism() {
        return kind == Preconditioning.INCOMPLETE ? 300 : 1;
    }

    /** Renews it for the Ritz values being worked on. Returns whether it is now a stronger one, not just moved. */
    boolean renew(List<Complex> values) {
        Complex lead = values.get(0);
        if (kind == Preconditioning.INCOMPLETE && dropTolerance > LEAST_DROP_TOLERANCE) {
            dropTolerance /= 10;
            scale = lead.abs();
            inverse = null;
            effort.remark(String.format(
                    Locale.ROOT,
                    "convergence was slow, so the drop tolerance was lowered to %.0e after %d iterations",
                    dropTolerance,
                    effort.iterations()));
            return true;
        }
        boolean stronger = !isExact();
        Complex place = beside(lead, values.get(values.size() / 2));
        if (stronger || place.minus(lead).abs() < pole.minus(lead).abs() / 2) {
            moveTo(place);
        }
        return stronger;
    }

    private static Complex beside(Complex lead, Complex middle) {
        Complex step = middle.minus(lead).times(TOWARDS_MIDDLE);
        double share = step.abs() / lead.abs();
        return share < NEAREST
                ? lead.times(share == 0 ? 1.01 : 1 + NEAREST)
                : lead.plus(step.times(Math.min(1, FARTHEST / share)));
    }
}
