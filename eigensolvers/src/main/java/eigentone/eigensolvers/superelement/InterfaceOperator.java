package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The inverse iteration of the loaded interface: the pencil (ΨᵀKΨ, ΨᵀMΨ), where Ψ gives each field's interior its
 * static response to the interface. Those two matrices are full, and are never formed. The interface's rows of K⁻ᵀf
 * are (ΨᵀKΨ)⁻ᵀΨᵀf, so a step of the whole pencil followed by Ψ is a step of the condensed one.
 */
final class InterfaceOperator implements ShiftedInverse {
    private final Pencil pencil;
    private final ShiftedPencil whole;
    private final BorderedSolve[] interiors;
    private final int dimension;

    /** The pencil's shift must stay at 0. Its zero modes are static responses, so they are the interface's too. */
    InterfaceOperator(Pencil pencil, ShiftedPencil whole, IntPredicate onInterface, Runnable checkpoint) {
        this.pencil = pencil;
        this.whole = whole;
        Part first = Part.of(pencil, i -> i < pencil.split() && !onInterface.test(i));
        Part second = Part.of(pencil, i -> i >= pencil.split() && !onInterface.test(i));
        interiors = new BorderedSolve[] {new BorderedSolve(first, checkpoint), new BorderedSolve(second, checkpoint)};
        int apart =
                first.pencil().nullSpace().size() + second.pencil().nullSpace().size();
        int zeros = whole.size() - whole.dimension() - apart;
        dimension = (int) IntStream.range(0, pencil.size()).filter(onInterface).count() - zeros;
    }

    @Override
    public double shift() {
        return 0;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public void apply(Block x, Block wx, Block y) {
        whole.apply(x, wx, y);
        relax(y);
    }

    @Override
    public void weigh(Block x, Block wx) {
        whole.weigh(x, wx);
    }

    /** Rounding would let the interiors drift from their static response. */
    @Override
    public void confine(Block x) {
        relax(x);
        whole.confine(x);
    }

    private void relax(Block x) {
        for (BorderedSolve interior : interiors) {
            interior.relax(pencil, x);
        }
    }

    @Override
    public void randomize(Block x, long seed) {
        whole.randomize(x, seed);
    }
}
