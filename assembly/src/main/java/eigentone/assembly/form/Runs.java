package eigentone.assembly.form;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares out numbered pieces of work on the caller's fork-join pool, or on the common one. */
public final class Runs {
    private Runs() {}

    /**
     * Has each run below {@code count} done by a worker. A worker serves one thread at a time, and so may keep scratch
     * arrays.
     *
     * @param alone so many runs are done by this thread first. Until code is fully compiled it counts its branches in
     *     memory that all threads share, and two threads take longer than one.
     */
    public static void each(int count, int alone, Supplier<IntConsumer> workers) {
        IntConsumer first = workers.get();
        for (int run = 0; run < Math.min(alone, count); run++) {
            first.accept(run);
        }
        if (count > alone) {
            Queue<IntConsumer> idle = new ConcurrentLinkedQueue<>();
            idle.add(first);
            IntStream.range(alone, count).parallel().forEach(run -> {
                IntConsumer polled = idle.poll();
                IntConsumer worker = polled == null ? workers.get() : polled;
                worker.accept(run);
                idle.add(worker);
            });
        }
    }
}
