package eigentone.eigensolvers.kernel;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of one length, used again so that a long solve leaves no garbage. The collector may take free ones when memory
 * runs short. For one thread.
 */
public final class BlockPool {
    private final int rows;
    private final Deque<Reference<Block>> free = new ArrayDeque<>();
    private @Nullable Block untouched;

    public BlockPool(int rows) {
        this.rows = rows;
    }

    /** A block with any content. */
    public Block take() {
        while (!free.isEmpty()) {
            Block block = free.pop().get();
            if (block != null) {
                return block;
            }
        }
        return new Block(rows);
    }

    /** How many blocks fit in a share of the heap. */
    public int blocksIn(double share) {
        return (int) (share * Runtime.getRuntime().maxMemory() / ((double) Double.BYTES * WIDTH * rows));
    }

    /** A block of zeros. */
    public Block takeZeros() {
        Block block = take();
        if (block != untouched) {
            Parallel.ranges(rows, Block.GRAIN, (from, to) -> Kernels.clear(block.data(), from * WIDTH, to * WIDTH));
        }
        untouched = null;
        return block;
    }

    /**
     * Runs some parallel work that does not use this pool, and meanwhile makes the next block if none is free. Fresh
     * memory is slow to come by, and would leave the other cores idle.
     */
    public void stockDuring(Runnable work) {
        Parallel.each(free.isEmpty() ? 2 : 1, k -> {
            if (k == 0) {
                work.run();
            } else {
                untouched = new Block(rows);
                free.push(new SoftReference<>(untouched));
            }
        });
    }

    public void release(Block block) {
        untouched = block == untouched ? null : untouched;
        free.push(new SoftReference<>(block));
    }
}
