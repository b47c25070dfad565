package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * A pencil with the factorization at its current shift, which starts at 0. Dividing the second row of K − σM by σ gives
 * the symmetric matrix
 *
 * <pre>
 *   S(σ) = [A₁ − σB₁       C     ]
 *          [   Cᵀ      A₂/σ − B₂ ].
 * </pre>
 *
 * S decreases with σ, so for σ > 0 it has as many negative eigenvalues as the pencil has eigenvalues below σ.
 *
 * <p>The operator is (K − σM)⁻ᵀMᵀ, that of the left eigenvectors (x₁, x₂/λ), and its inner product is W = diag(B₁, A₂).
 * The right eigenvectors would need diag(A₁, B₂), but x₁ᵀA₁x₁ is lost in rounding where a stiff part moves as a whole
 * on soft supports, and Lanczos with it.
 */
public final class ShiftedPencil implements Sliceable {
    /**
     * At σ = 0 the second row is divided by this instead. The symmetric matrix then has Cᵀ where K has zero, a change
     * that lies forty orders of magnitude below rounding; and a power of two adds no rounding of its own.
     */
    private static final double VANISHING = 0x1p-200;

    /** A field with less than one in so many unknowns is cheap to factor again. */
    private static final int SMALL_FIELD = 32;

    private final Pencil pencil;
    private final int n;
    private final int split;
    private final int[] coupledRows;
    private final Residuals residuals;
    private final SparseLdl ldl;
    private final ZeroModes zeroModes;
    private final DMatrixSparseCSC pinTerm;

    /** Below this shift the factor is pinned, and {@link Unpinning} makes up for that. */
    private final double pinnedBelow;

    private LowRankUpdate unpin = LowRankUpdate.NONE;
    private @Nullable LdlFactor factor;
    private double shift;

    /** {@code checkpoint} is called now and then from any thread, and may throw to cancel. */
    public ShiftedPencil(Pencil pencil, Runnable checkpoint) {
        this.pencil = pencil;
        n = pencil.size();
        split = pencil.split();
        int[] start = pencil.coupling().col_idx;
        coupledRows =
                IntStream.range(0, split).filter(i -> start[i] < start[i + 1]).toArray();
        residuals = new Residuals(pencil);
        double[] pins = ZeroModes.pins(pencil, residuals.aDiagonal());
        pinTerm = pinTerm(pins, split);
        pinnedBelow = Unpinning.reach(pencil, residuals);
        List<DMatrixSparseCSC> terms = List.of(
                Columns.only(pencil.a(), 0, split),
                Columns.only(pencil.a(), split, n),
                Columns.only(pencil.b(), 0, split),
                Columns.only(pencil.b(), split, n),
                pencil.coupling(),
                pinTerm);
        ldl = new SparseLdl(terms, pencil.xy(), checkpoint);
        zeroModes = ZeroModes.of(pencil, pins, x -> solveFirstField(x, checkpoint), this::solveTransposed);
    }

    /** The first field of (K + P)⁻¹X, for a load on that field. A small and supported one is solved on its own. */
    private void solveFirstField(Block x, Runnable checkpoint) {
        if (split > n / SMALL_FIELD || pinTerm.col_idx[split] > 0) {
            solve(x);
            return;
        }
        Block first = new Block(split);
        first.setScaled(1, x, 0, split);
        Pencil field = pencil.firstField();
        new SparseLdl(List.of(field.a()), field.xy(), checkpoint)
                .factor(new double[] {1}, null)
                .solve(first);
        x.setScaled(1, first, 0, split);
    }

    private static DMatrixSparseCSC pinTerm(double[] pins, int split) {
        int[] pinned = IntStream.range(0, pins.length).filter(i -> pins[i] != 0).toArray();
        DMatrixSparseCSC term = new DMatrixSparseCSC(pins.length, pins.length, pinned.length);
        for (int i : pinned) {
            term.nz_rows[term.nz_length] = i;
            term.nz_values[term.nz_length++] = i < split ? pins[i] : pins[i] / VANISHING;
            term.col_idx[i + 1] = 1;
        }
        for (int i = 0; i < pins.length; i++) {
            term.col_idx[i + 1] += term.col_idx[i];
        }
        return term;
    }

    private double[] weights(double sigma) {
        return sigma == 0
                ? new double[] {1, 1 / VANISHING, 0, 0, 1, 1}
                : new double[] {1, 1 / sigma, -sigma, -1, 1, sigma < pinnedBelow ? 1 : 0};
    }

    private LdlFactor factor() {
        if (factor == null) {
            factor = ldl.factor(weights(shift), null);
        }
        return factor;
    }

    /** X ← (K − σM)⁻¹X. At σ = 0 it is K + P, whose diagonal P pins one unknown for each null vector. */
    public void solve(Block x) {
        x.setScaled(1 / (shift == 0 ? VANISHING : shift), x, split, n);
        factor().solve(x);
        unpin.apply(x);
    }

    /**
     * The map X ← (diag(A₁, A₂) + P)⁻¹X, by the Cholesky factors of the two blocks. It inverts diag(A₁, A₂) on every
     * load that is orthogonal to the null space. The current shift's factor gives up its memory for it.
     */
    public Consumer<Block> blockCholesky() {
        LdlFactor blocks = ldl.factor(new double[] {1, 1 / VANISHING, 0, 0, 0, 1}, factor);
        factor = null;
        return x -> {
            x.setScaled(1 / VANISHING, x, split, n);
            blocks.solve(x);
        };
    }

    /** X ← (K − σM)⁻ᵀX, with K + P for K if the shift is 0. */
    private void solveTransposed(Block x) {
        factor().solve(x);
        unpin.apply(x);
        x.setScaled(1 / (shift == 0 ? VANISHING : shift), x, split, n);
    }

    @Override
    public int countBelow(double sigma) {
        return sigma < pinnedBelow
                ? Unpinning.of(pencil, sigma, pinTerm, ldl.factor(weights(sigma), null))
                        .negative()
                : ldl.inertia(weights(sigma)).negative();
    }

    @Override
    public int moveTo(double sigma) {
        if (sigma != shift) {
            shift = sigma;
            factor = ldl.factor(weights(sigma), factor);
        }
        unpin = LowRankUpdate.NONE;
        if (sigma == 0) {
            return 0;
        } else if (factor().inertia().zero() > 0) {
            return moveTo(sigma * (1 + 1e-7));
        } else if (sigma >= pinnedBelow) {
            return factor().inertia().negative();
        }
        Unpinning unpinning = Unpinning.of(pencil, sigma, pinTerm, factor());
        unpin = unpinning.update();
        return unpinning.negative();
    }

    @Override
    public int size() {
        return n;
    }

    @Override
    public double typicalEigenvalue() {
        return residuals.typicalEigenvalue();
    }

    @Override
    public List<Eigenpair> zeroPairs(BlockPool pool) {
        return residuals.measure(new double[zeroModes.vectors().size()], zeroModes.vectors(), pool);
    }

    /** A basis of the left eigenvectors with λ = 0. */
    public List<double[]> leftZeroVectors() {
        return zeroModes.projector().u();
    }

    /** The ordering of its factorizations. */
    public AssemblyTree tree() {
        return ldl.tree();
    }

    /** What measures approximate right eigenvectors. */
    public Residuals residuals() {
        return residuals;
    }

    @Override
    public List<Eigenpair> measure(double[] values, List<double[]> leftVectors, BlockPool pool) {
        for (int k = 0; k < values.length; k++) {
            scaleSecondField(leftVectors.get(k), values[k]);
        }
        return residuals.refine(values, leftVectors, pool);
    }

    @Override
    public double[] leftVector(Eigenpair pair) {
        return split == n ? pair.vector() : pencil.leftVector(pair);
    }

    private void scaleSecondField(double[] vector, double factor) {
        for (int i = split; i < n; i++) {
            vector[i] *= factor;
        }
    }

    @Override
    public double shift() {
        return shift;
    }

    @Override
    public int dimension() {
        return n - zeroModes.vectors().size();
    }

    /** MᵀX = (B₁X₁ − CX₂, B₂X₂), and then the solve. */
    @Override
    public void apply(Block x, Block wx, Block y) {
        y.setScaled(1, wx, 0, split);
        y.setProduct(pencil.b(), x, split, n);
        DMatrixSparseCSC c = pencil.coupling();
        for (int i : coupledRows) {
            for (int p = c.col_idx[i]; p < c.col_idx[i + 1]; p++) {
                subtractRow(c.nz_values[p], x.data(), c.nz_rows[p], y.data(), i);
            }
        }
        solveTransposed(y);
        if (shift == 0) {
            zeroModes.balance().apply(y);
        }
    }

    private static void subtractRow(double factor, double[] x, int from, double[] y, int to) {
        for (int r = 0; r < WIDTH; r++) {
            y[to * WIDTH + r] -= factor * x[from * WIDTH + r];
        }
    }

    @Override
    public void weigh(Block x, Block wx) {
        wx.setProduct(pencil.b(), x, 0, split);
        wx.setProduct(pencil.a(), x, split, n);
    }

    @Override
    public void confine(Block x) {
        zeroModes.projector().apply(x);
    }

    /** White noise in B₁, and in λB₂, which is what A₂ comes to for an eigenvector near the shift. */
    @Override
    public void randomize(Block x, long seed) {
        double lambda = Math.max(shift, typicalEigenvalue());
        double[] data = x.data();
        Parallel.ranges(n, Block.GRAIN, (from, to) -> {
            SplittableRandom random = new SplittableRandom(seed << 32 | from).split();
            for (int i = from; i < to; i++) {
                double size = 1 / Math.sqrt(residuals.bDiagonal()[i] * (i < split ? 1 : lambda));
                for (int r = 0; r < WIDTH; r++) {
                    data[i * WIDTH + r] = size * (random.nextDouble() - 0.5);
                }
            }
        });
    }
}
