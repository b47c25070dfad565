package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Static solves on a part of one field, whose matrix A may have null vectors N:
 *
 * <pre>
 *   [  A   BN ] [x]   [f]
 *   [ NᵀB   0 ] [μ] = [0].
 * </pre>
 *
 * The border takes up what A cannot balance, and gives x a zero mean. It is eliminated by hand, since its full rows
 * would spoil the ordering: with NᵀBN = I, μ is Nᵀf. Several threads may solve at once.
 */
final class BorderedSolve {
    private final Part part;
    private final @Nullable ShiftedPencil pinned;
    private final List<Block> nulls;
    private final List<Block> border;

    BorderedSolve(Part part, Runnable checkpoint) {
        this(part, x -> Panels.times(part.pencil().b(), x), checkpoint);
    }

    /** With another definite matrix for B, by which {@code mass} multiplies. */
    BorderedSolve(Part part, UnaryOperator<Block> mass, Runnable checkpoint) {
        this.part = part;
        Pencil pencil = part.pencil();
        pinned = part.size() == 0 ? null : new ShiftedPencil(pencil, checkpoint);
        List<double[]> orthonormal = Panels.orthonormal(pencil.nullSpace(), mass);
        nulls = Block.of(orthonormal);
        border = Block.of(Panels.map(orthonormal, mass));
        // The first solve factors, which only one thread may do.
        solve(new Block(part.size()));
    }

    /** Overwrites f with x, in the part's own numbering. */
    void solve(Block f) {
        if (pinned != null) {
            if (!nulls.isEmpty()) {
                f.subtract(border, f.dot(nulls));
            }
            pinned.solve(f);
            center(f);
        }
    }

    /** X ← X − NNᵀBX. */
    void center(Block x) {
        if (!nulls.isEmpty()) {
            x.subtract(nulls, x.dot(border));
        }
    }

    /** Adds a multiple of the solution for the part's rows of a load to the same rows of x. Both are of the whole. */
    void add(double factor, Block load, Block x) {
        Block solution = part.gather(load);
        solve(solution);
        part.add(factor, solution, x);
    }

    /** Replaces the part's rows of x, a block of the whole pencil, by their static response to the other rows. */
    void relax(Pencil whole, Block x) {
        part.add(-1, part.gather(x), x);
        add(-1, Panels.times(whole.a(), x), x);
    }
}
