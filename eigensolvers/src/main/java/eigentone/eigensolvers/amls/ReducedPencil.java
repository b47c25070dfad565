package eigentone.eigensolvers.amls;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.amls.Modes.Field;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Sliceable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * The reduced problem Ωq₁ = ωB₂q₂, Ωq₂ = ωB₁q₁, with Ω diagonal and B₁ and B₂ arrowheads, as the symmetric pencil
 * ΩB₂⁻¹Ωq₁ = λB₁q₁. The mass of a single field is taken for B₂, since B₁ = I then makes the inner
 * product free of cost. A shifted solve factors
 *
 * <pre>
 *   [−σB₁  Ω ]
 *   [  Ω  −B₂]
 * </pre>
 *
 * along the tree, where it has no fill between substructures. A mode of the first field alone has a row of the identity
 * in B₂, and one of the second in B₁; those unknowns are eliminated beforehand. Mode k therefore has the unknown k, and
 * only a mode of both fields has another, at the end.
 */
final class ReducedPencil implements Sliceable {
    /** How far rounding may set a count and a Ritz value apart, as a share. */
    private static final double ROUNDOFF = 1e-10;

    private final int size;
    private final int order;
    private final int zeros;
    private final double[] omega;
    private final Field[] fields;
    /** The unknown of each mode's q₂, or −1. */
    private final int[] secondIndex;

    private final int[] secondOnly;
    private final ArrowheadMass firstMass;
    private final ArrowheadMass secondMass;
    /** The columns of B₁ and of B₂ for each zero mode of their field. */
    private final List<double[]> zeroColumns = new ArrayList<>();

    private final SparseLdl ldl;
    private final Block work;
    private final Block product;
    private @Nullable LdlFactor factor;
    private double shift;

    ReducedPencil(Arrowhead reduced, Runnable checkpoint) {
        size = reduced.size();
        omega = reduced.allFrequencies();
        fields = reduced.allFields();
        int second = reduced.blocks().length - 1;
        if (second == 0) {
            Arrays.fill(fields, Field.SECOND);
        }
        zeros = (int) Arrays.stream(omega).filter(value -> value == 0).count();
        secondOnly =
                IntStream.range(0, size).filter(k -> fields[k] == Field.SECOND).toArray();
        int[] firstIndex = new int[size];
        secondIndex = new int[size];
        int next = size;
        for (int k = 0; k < size; k++) {
            firstIndex[k] = fields[k] == Field.SECOND ? -1 : k;
            secondIndex[k] = fields[k] == Field.FIRST ? -1 : fields[k] == Field.SECOND ? k : next++;
        }
        order = next;
        firstMass = new ArrowheadMass(reduced, second - 1);
        secondMass = new ArrowheadMass(reduced, second);
        for (int k = size - zeros; k < size; k++) {
            DMatrixRMaj root = Objects.requireNonNull(reduced.blocks()[fields[k] == Field.FIRST ? 0 : second]);
            int column = root.numCols - (size - k);
            zeroColumns.add(Slices.columns(root, column, column + 1).data);
        }
        ldl = new SparseLdl(
                List.of(
                        squares(Field.FIRST),
                        squares(Field.SECOND),
                        reduced.sparse(0, 1, firstIndex, order),
                        reduced.sparse(second, 1, secondIndex, order),
                        links(reduced)),
                null,
                checkpoint);
        work = new Block(order);
        product = new Block(size);
    }

    private DMatrixSparseCSC squares(Field field) {
        double[] diagonal = new double[order];
        Arrays.setAll(diagonal, k -> k < size && fields[k] == field ? omega[k] * omega[k] : 0);
        return ReducedModel.diagonal(diagonal);
    }

    /** Ω between the two unknowns of a mode, amid zeros that give the modes of a substructure one pattern. */
    private DMatrixSparseCSC links(Arrowhead reduced) {
        DMatrixSparseCSC links = new DMatrixSparseCSC(order, order, 0);
        for (boolean second : new boolean[] {false, true}) {
            for (Arrowhead.Placed node : reduced.nodes()) {
                int[] both = IntStream.range(node.own(), node.end())
                        .filter(k -> fields[k] == Field.BOTH)
                        .toArray();
                int needed = links.nz_length + both.length * both.length;
                if (needed > links.nz_rows.length) {
                    links.nz_rows = Arrays.copyOf(links.nz_rows, 2 * needed);
                    links.nz_values = Arrays.copyOf(links.nz_values, 2 * needed);
                }
                for (int k : both) {
                    for (int other : both) {
                        links.nz_rows[links.nz_length] = second ? other : secondIndex[other];
                        links.nz_values[links.nz_length++] = other == k ? omega[k] : 0;
                    }
                    links.col_idx[(second ? secondIndex[k] : k) + 1] = both.length;
                }
            }
        }
        Arrays.parallelPrefix(links.col_idx, Integer::sum);
        return links;
    }

    private static double[] weights(double sigma) {
        return new double[] {1, 1 / sigma, -sigma, -1, 1};
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int dimension() {
        return size - zeros;
    }

    @Override
    public double shift() {
        return shift;
    }

    @Override
    public double typicalEigenvalue() {
        double sum = Arrays.stream(omega, 0, dimension()).map(w -> 1 / (w * w)).sum();
        return sum > 0 ? 1 / sum : 1;
    }

    @Override
    public int countBelow(double sigma) {
        return ldl.inertia(weights(sigma)).negative() - (order - size);
    }

    @Override
    public int moveTo(double sigma) {
        if (sigma == 0) {
            shift = 0;
            return 0;
        }
        if (sigma != shift || factor == null) {
            shift = sigma;
            factor = ldl.factor(weights(sigma), factor);
        }
        return factor.inertia().zero() > 0
                ? moveTo(sigma * (1 + 1e-7))
                : factor.inertia().negative() - (order - size);
    }

    /** They are the last modes. */
    @Override
    public List<Eigenpair> zeroPairs(BlockPool pool) {
        return IntStream.range(dimension(), size)
                .mapToObj(k -> new Eigenpair(0, ReducedModel.unit(k, size), 0, 0, 0))
                .toList();
    }

    /** Residuals are left to the full matrices. */
    @Override
    public List<Eigenpair> measure(double[] values, List<double[]> leftVectors, BlockPool pool) {
        return IntStream.range(0, values.length)
                .mapToObj(k -> new Eigenpair(values[k], leftVectors.get(k), 0, ROUNDOFF * Math.abs(values[k]), 0))
                .toList();
    }

    @Override
    public double[] leftVector(Eigenpair pair) {
        return pair.vector();
    }

    @Override
    public void weigh(Block x, Block wx) {
        firstMass.times(x, wx);
    }

    /** A zero mode of the second field has no q₁. */
    @Override
    public void confine(Block x) {
        balance(x, Field.FIRST);
        for (int k = dimension(); k < size; k++) {
            if (fields[k] == Field.SECOND) {
                Arrays.fill(x.data(), k * WIDTH, (k + 1) * WIDTH, 0);
            }
        }
    }

    /** Sets the rows of a field's zero modes so that BX vanishes there; among themselves their B is the identity. */
    private void balance(Block x, Field field) {
        double[] data = x.data();
        for (int k = dimension(); k < size; k++) {
            if (fields[k] == field) {
                double[] column = zeroColumns.get(k - dimension());
                double[] sum = new double[WIDTH];
                for (int at = 0; at < dimension() * WIDTH; at++) {
                    sum[at % WIDTH] -= column[at / WIDTH] * data[at];
                }
                System.arraycopy(sum, 0, data, k * WIDTH, WIDTH);
            }
        }
    }

    @Override
    public void apply(Block x, Block wx, Block y) {
        if (shift == 0) {
            toSecond(wx, product);
            secondMass.times(product, y);
            divide(y, y);
            return;
        }
        System.arraycopy(wx.data(), 0, work.data(), 0, size * WIDTH);
        Arrays.fill(work.data(), size * WIDTH, order * WIDTH, 0);
        for (int k : secondOnly) {
            setRow(work, k, omega[k] / shift, x);
        }
        Objects.requireNonNull(factor).solve(work);
        System.arraycopy(work.data(), 0, y.data(), 0, size * WIDTH);
        for (int k : secondOnly) {
            for (int at = k * WIDTH; at < (k + 1) * WIDTH; at++) {
                y.data()[at] = (omega[k] * work.data()[at] - x.data()[at]) / shift;
            }
        }
    }

    /** The q₂ of eigenpairs with λ > 0, whose vectors are q₁. */
    List<double[]> secondCoordinates(List<Eigenpair> pairs) {
        List<Block> blocks = new ArrayList<>();
        Block weighed = new Block(size);
        for (Block x : Block.of(pairs.stream().map(Eigenpair::vector).toList())) {
            weigh(x, weighed);
            toSecond(weighed, x);
            blocks.add(x);
        }
        List<double[]> vectors = Block.vectors(blocks, pairs.size());
        for (int k = 0; k < vectors.size(); k++) {
            double[] q = vectors.get(k);
            double frequency = Math.sqrt(pairs.get(k).value());
            Arrays.setAll(q, i -> frequency * q[i]);
        }
        return vectors;
    }

    /** Y ← q₂/ω = Ω⁻¹B₁q₁. */
    private void toSecond(Block wx, Block y) {
        divide(wx, y);
        balance(y, Field.SECOND);
    }

    /** Y ← Ω⁻¹X, and 0 for the zero modes. */
    private void divide(Block x, Block y) {
        for (int k = 0; k < size; k++) {
            setRow(y, k, omega[k] == 0 ? 0 : 1 / omega[k], x);
        }
    }

    private static void setRow(Block target, int row, double factor, Block source) {
        for (int r = 0; r < WIDTH; r++) {
            target.data()[row * WIDTH + r] = factor * source.data()[row * WIDTH + r];
        }
    }

    @Override
    public void randomize(Block x, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(x.data(), k -> random.nextDouble() - 0.5);
    }
}
