package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;

/**
 * Eliminates the summed rows of a front, in place:
 *
 * <pre>
 *   [F₁₁ F₂₁ᵀ]   [L₁₁  ] [D  ] [L₁₁ᵀ L₂₁ᵀ]
 *   [F₂₁ F₂₂ ] = [L₂₁ I] [  S] [      I  ],   S = F₂₂ − L₂₁ (L₂₁D)ᵀ.
 * </pre>
 *
 * <p>Pivots of order 1 and 2 pass the threshold test of Duff and Reid; a row that passes in neither way stays in S and
 * is delayed to the parent. The test sees the equilibrated matrix diag(s) F diag(s). That is all that equilibration
 * changes, since scaling alone would alter no rounding, so the numbers themselves stay unscaled.
 *
 * <p>A candidate's column is brought up to date on its own. The other summed columns catch up every few pivots and the
 * rest once at the end, both as matrix products with W = L D.
 */
abstract sealed class FrontElimination permits RealElimination, ComplexElimination {
    /** No entry of the equilibrated L exceeds its reciprocal. */
    private static final double THRESHOLD = 0.02;

    private static final int PIVOTS_PER_UPDATE = 16;
    /** The pivots of one product: so many keep a strip of L in the first-level cache. */
    private static final int DEPTH = 192;

    private static final long PARALLEL_WORK = 1 << 15;
    static final Kernels KERNELS = Kernels.fastest();

    final Front front;
    final int strips;
    /** W, in strips like the front, each {@code stride} long. */
    final double[][] planesOfW;

    final int stride;
    /** D⁻¹, with two numbers for each pivot and plane of the front. */
    final double[] inverse;

    int pivots;
    Complex logDeterminant = Complex.ZERO;

    private final double[] scale;
    private int applied;
    private int negative;
    private int zero;

    FrontElimination(Front front, double[] scaleOfUnknown, Workspace workspace, int planes) {
        this.front = front;
        strips = Front.strips(front.order());
        stride = front.summed() * WIDTH;
        planesOfW = new double[planes][];
        for (int plane = 0; plane < planes; plane++) {
            planesOfW[plane] = workspace.scratch(plane, Math.multiplyExact(strips, stride));
        }
        inverse = new double[2 * front.summed() * front.planes().length];
        scale = new double[strips * WIDTH];
        for (int i = 0; i < front.order(); i++) {
            scale[i] = scaleOfUnknown[front.unknowns()[i]];
        }
    }

    /** Takes the next row as a pivot, alone or with a partner, or leaves the front as it is and returns false. */
    abstract boolean tryPivot();

    /** The size of an entry of W. */
    abstract double magnitude(int at);

    /** Subtracts a product of {@code depth} columns of L and W from one tile of the front. */
    abstract void updateTile(int inW, int inL, int depth, int tile);

    final Pivots run() {
        int summedStrips = Front.strips(front.summed());
        int before = -1;
        while (pivots > before && pivots < front.summed()) {
            before = pivots;
            int untried = front.summed();
            while (pivots < untried) {
                if (!tryPivot()) {
                    exchange(pivots, --untried);
                } else if (pivots - applied >= PIVOTS_PER_UPDATE) {
                    update(pivots / WIDTH, summedStrips, applied);
                    applied = pivots;
                }
            }
        }
        update(pivots / WIDTH, summedStrips, applied);
        update(summedStrips, strips, 0);
        return new Pivots(new Inertia(negative, zero, pivots - negative - zero), logDeterminant);
    }

    /** The test for a pivot of modulus d, given the largest scaled entry below it. */
    final boolean passes(double d, double largest) {
        return d * scale[pivots] >= THRESHOLD * largest;
    }

    /** The test for D = [a b; b c], by moduli; both columns are in W. */
    final boolean passes(double a, double b, double c, double determinant, double largest) {
        double next = largestBelow(pivots + 1);
        double bound = determinant / THRESHOLD;
        return bound > 0
                && c * largest + b * next <= bound * scale[pivots]
                && b * largest + a * next <= bound * scale[pivots + 1];
    }

    final void countSingle(double d, boolean isZero) {
        negative += d < 0 ? 1 : 0;
        zero += isZero ? 1 : 0;
    }

    final void countPair(double a, double determinant) {
        negative += determinant < 0 ? 1 : a < 0 ? 2 : 0;
    }

    /**
     * Moves the summed row that the candidate couples to most next to it, and returns where it was; −1 if none is left.
     */
    final int fetchPartner() {
        int k = pivots;
        int partner = k + 1;
        if (partner == front.summed()) {
            return -1;
        }
        for (int i = k + 2; i < front.summed(); i++) {
            if (magnitude(inW(i, k)) * scale[i] > magnitude(inW(partner, k)) * scale[partner]) {
                partner = i;
            }
        }
        exchange(k + 1, partner);
        return partner;
    }

    final int inW(int i, int j) {
        return (i >> 3) * stride + j * WIDTH + (i & 7);
    }

    /**
     * Column j of {@code out} ← column j of {@code start} − L·(row j of W), over the pivots that it has not seen yet.
     * The start is a plane of the front, or {@code out} itself.
     */
    final void updateColumn(int j, double[] start, double[] l, double[] w, double[] out) {
        int weights = inW(j, applied);
        for (int s = j / WIDTH; s < strips; s++) {
            int strip = Front.stripStart(s);
            int to = s * stride + j * WIDTH;
            KERNELS.subtractRows(
                    start,
                    start == out ? to : strip + j * WIDTH,
                    l,
                    strip + applied * WIDTH,
                    pivots - applied,
                    w,
                    weights,
                    out,
                    to);
        }
    }

    /** Returns the diagonal entry of column j of W, and clears it and the entries above it. */
    final double takeDiagonal(int j, double[] w) {
        double d = w[inW(j, j)];
        for (int i = pivots / WIDTH * WIDTH; i <= j; i++) {
            w[inW(i, j)] = 0;
        }
        return d;
    }

    final double largestBelow(int j) {
        double largest = 0;
        for (int s = j / WIDTH; s < strips; s++) {
            int at = s * stride + j * WIDTH;
            for (int r = 0; r < WIDTH; r++) {
                double size = magnitude(at + r) * scale[s * WIDTH + r];
                if (size > largest) {
                    largest = size;
                }
            }
        }
        return largest;
    }

    final void exchange(int p, int q) {
        if (p < q) {
            front.exchange(p, q);
            Front.swap(scale, p, q);
            for (double[] w : planesOfW) {
                for (int j = applied; j <= pivots; j++) {
                    Front.swap(w, inW(p, j), inW(q, j));
                }
            }
        }
    }

    /** Subtracts L Wᵀ, over the pivots from {@code firstPivot} on, from the tile columns {@code from} to {@code to}. */
    private void update(int from, int to, int firstPivot) {
        if (from >= to || firstPivot == pivots) {
            return;
        }
        // The first tile column may hold columns of L; zero rows of W leave those as they are.
        for (double[] w : planesOfW) {
            for (int j = firstPivot; j < pivots && from * WIDTH < pivots; j++) {
                Arrays.fill(w, inW(from * WIDTH, j), inW(pivots, j), 0);
            }
        }
        if ((long) (strips - from) * (to - from) * (pivots - firstPivot) < PARALLEL_WORK) {
            updateStrips(from, strips, from, to, firstPivot);
        } else {
            Parallel.ranges(
                    strips - from, 4, (low, high) -> updateStrips(from + low, from + high, from, to, firstPivot));
        }
    }

    private void updateStrips(int low, int high, int from, int to, int firstPivot) {
        for (int k = firstPivot; k < pivots; k += DEPTH) {
            int depth = Math.min(DEPTH, pivots - k);
            for (int s = low; s < high; s++) {
                int strip = Front.stripStart(s);
                for (int t = from; t < Math.min(to, s + 1); t++) {
                    updateTile(t * stride + k * WIDTH, strip + k * WIDTH, depth, strip + t * TILE);
                }
            }
        }
    }
}
