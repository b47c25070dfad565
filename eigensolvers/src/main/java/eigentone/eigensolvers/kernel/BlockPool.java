package eigentone.eigensolvers.kernel;

import java.util.ArrayDeque;
import java.util.Deque;

/** Blocks of one length, used again so that a long solve leaves no garbage. For one thread. */
public final class BlockPool {
    private final int rows;
    private final Deque<Block> free = new ArrayDeque<>();

    public BlockPool(int rows) {
        this.rows = rows;
    }

    /** A block with any content. */
    public Block take() {
        return free.isEmpty() ? new Block(rows) : free.pop();
    }

    public void release(Block block) {
        free.push(block);
    }
}
