package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.superelement.BlockArnoldi.Root;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The eigenpairs of a reduced pencil, found as far as they are asked for. It has the zero eigenvalues of the full one,
 * so their number is known, and no threshold decides it.
 */
public final class ReducedSpectrum {
    /** An eigenvalue with a larger share of an imaginary part is not real. */
    private static final double REAL = 1e-4;

    /**
     * One eigenpair.
     *
     * @param value λ, or its real part
     * @param vector of any length
     * @param genuine false if the projection has made λ complex; values with a negative real part are left out
     */
    public record Pair(double value, double[] vector, boolean genuine) {}

    private final BlockArnoldi arnoldi;
    private final int zeros;

    ReducedSpectrum(BlockArnoldi arnoldi, int zeros) {
        this.arnoldi = arnoldi;
        this.zeros = zeros;
    }

    /** The block solves so far. */
    public int steps() {
        return arnoldi.steps();
    }

    /** The pairs from one place in the ascending order up to another, or as many of them as there are. */
    public List<Pair> at(int from, int to) {
        List<Root> roots = roots(to, 0);
        return pairs(roots, IntStream.range(from, Math.min(to, roots.size())).toArray());
    }

    /** Ascending. */
    public List<Pair> select(Selection selection) {
        if (selection instanceof Selection.Lowest lowest) {
            return at(0, lowest.count());
        } else if (selection instanceof Selection.Between band) {
            List<Root> roots = roots(0, band.high());
            return pairs(
                    roots,
                    IntStream.range(0, roots.size())
                            .filter(k -> value(roots, k) >= band.low() && value(roots, k) <= band.high())
                            .toArray());
        }
        Selection.Nearest nearest = (Selection.Nearest) selection;
        long below = roots(0, nearest.value()).stream()
                .filter(root -> root.value().re() <= nearest.value())
                .count();
        List<Root> roots = roots((int) Math.min(Integer.MAX_VALUE / 4, below + nearest.count()), 0);
        return pairs(
                roots,
                IntStream.range(0, roots.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                k -> Math.abs(Math.sqrt(value(roots, k)) - Math.sqrt(nearest.value()))))
                        .limit(nearest.count())
                        .mapToInt(k -> k)
                        .sorted()
                        .toArray());
    }

    /** The zero eigenvalues, which are those of least magnitude, and then the positive ones. */
    private List<Root> roots(int count, double bound) {
        for (int wanted = Math.max(count, zeros + 1); ; wanted++) {
            List<Root> all = new ArrayList<>(arnoldi.lowest(wanted, bound));
            boolean exhausted = all.size() < wanted;
            List<Root> roots = new ArrayList<>(all.stream()
                    .sorted(Comparator.comparingDouble(root -> root.value().abs()))
                    .limit(zeros)
                    .toList());
            all.removeAll(roots);
            all.stream().filter(root -> root.value().re() > 0).forEach(roots::add);
            if (exhausted || roots.size() >= count) {
                return roots;
            }
        }
    }

    private double value(List<Root> roots, int place) {
        return place < zeros ? 0 : roots.get(place).value().re();
    }

    private List<Pair> pairs(List<Root> roots, int[] places) {
        List<double[]> vectors =
                arnoldi.vectors(IntStream.of(places).mapToObj(roots::get).toList());
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < places.length; k++) {
            double value = value(roots, places[k]);
            double imaginary = roots.get(places[k]).value().im();
            pairs.add(new Pair(value, vectors.get(k), value == 0 || Math.abs(imaginary) <= REAL * value));
        }
        return pairs;
    }
}
