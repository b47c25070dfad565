package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Sliceable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Rids eigenvectors of the traces of far lower modes, by I + σ·Op, which multiplies each mode by λ/(λ − σ). Such traces
 * are slight in the inner product, but not in the residual: at a free surface, a constant pressure weighs ω²h/g times
 * as much as elsewhere.
 */
final class Purifier {
    private Purifier() {}

    /** The pairs that are acceptable as they are, and the others after one step at the current shift. */
    static List<Eigenpair> apply(
            Sliceable problem, List<Eigenpair> pairs, Predicate<Eigenpair> acceptable, BlockPool pool) {
        if (problem.shift() == 0) {
            return pairs;
        }
        List<Eigenpair> purified =
                new ArrayList<>(pairs.stream().filter(acceptable).toList());
        List<Eigenpair> refused = pairs.stream().filter(acceptable.negate()).toList();
        for (int k = 0; k < refused.size(); k += Kernels.WIDTH) {
            List<Eigenpair> batch = refused.subList(k, Math.min(k + Kernels.WIDTH, refused.size()));
            List<Block> work = List.of(pool.take(), pool.take(), pool.take());
            Block x = work.get(0);
            x.setColumns(batch.stream().map(problem::leftVector).toList());
            problem.weigh(x, work.get(1));
            problem.apply(x, work.get(1), work.get(2));
            Columns.add(problem.shift(), work.get(2).data(), x.data());
            List<double[]> vectors = Block.vectors(List.of(x), batch.size());
            work.forEach(pool::release);
            purified.addAll(
                    problem.measure(batch.stream().mapToDouble(Eigenpair::value).toArray(), vectors, pool));
        }
        return purified;
    }
}
