package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import java.util.SplittableRandom;

/**
 * The inverse iteration of the first field under the mass that the second adds by its static response, A₁x = λ(B₁ +
 * CA₂⁻¹Cᵀ)x. The added mass is full, and is never formed.
 */
final class LoadedOperator implements ShiftedInverse {
    private final Pencil whole;
    private final Part first;
    private final BorderedSolve second;
    private final BorderedSolve stiffness;

    /** The second part is what is left of that field once its surface is held at zero. */
    LoadedOperator(Pencil whole, Part first, Part second, Runnable checkpoint) {
        this.whole = whole;
        this.first = first;
        this.second = new BorderedSolve(second, checkpoint);
        stiffness = new BorderedSolve(first, this::timesMass, checkpoint);
    }

    private Block timesMass(Block x) {
        Block motion = new Block(whole.size());
        first.add(1, x, motion);
        Block potential = new Block(whole.size());
        second.add(1, Panels.times(whole.coupling(), motion), potential);
        Block product = first.gather(Panels.times(whole.coupling(), potential));
        Columns.add(1, Panels.times(first.pencil().b(), x).data(), product.data());
        return product;
    }

    @Override
    public double shift() {
        return 0;
    }

    @Override
    public int dimension() {
        return first.size() - first.pencil().nullSpace().size();
    }

    @Override
    public void apply(Block x, Block wx, Block y) {
        y.setScaled(1, wx, 0, first.size());
        stiffness.solve(y);
    }

    @Override
    public void weigh(Block x, Block wx) {
        wx.setScaled(1, timesMass(x), 0, first.size());
    }

    @Override
    public void confine(Block x) {
        stiffness.center(x);
    }

    @Override
    public void randomize(Block x, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int k = 0; k < x.data().length; k++) {
            x.data()[k] = random.nextDouble() - 0.5;
        }
    }
}
