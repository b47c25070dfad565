package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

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
final class FrontElimination {
    /** No entry of the equilibrated L exceeds its reciprocal. */
    private static final double THRESHOLD = 0.02;

    private static final int PIVOTS_PER_UPDATE = 16;
    /** The pivots of one product: so many keep a strip of L in the first-level cache. */
    private static final int DEPTH = 256;

    private static final long PARALLEL_WORK = 1 << 15;
    private static final Kernels KERNELS = Kernels.fastest();

    private final Front front;
    private final double[] f;
    private final int strips;
    /** W, in strips like the front, each {@code stride} long. */
    private final double[] w;

    private final int stride;
    private final double[] scale;
    /** D⁻¹: entry (k, k) at 2k, and entry (k + 1, k) at 2k + 1. */
    private final double[] inverse;

    private int pivots;
    private int applied;
    private int negative;
    private int zero;

    FrontElimination(Front front, double[] scaleOfUnknown, Workspace workspace) {
        this.front = front;
        f = front.values();
        strips = Front.strips(front.order());
        stride = front.summed() * WIDTH;
        w = workspace.scratch(Math.multiplyExact(strips, stride));
        inverse = new double[2 * front.summed()];
        scale = new double[strips * WIDTH];
        for (int i = 0; i < front.order(); i++) {
            scale[i] = scaleOfUnknown[front.unknowns()[i]];
        }
    }

    int pivots() {
        return pivots;
    }

    double[] inverse() {
        return inverse;
    }

    Inertia inertia() {
        return new Inertia(negative, zero, pivots - negative - zero);
    }

    void run() {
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
    }

    private boolean tryPivot() {
        int k = pivots;
        double d = loadColumn(k);
        double largest = largestBelow(k);
        if (!(Math.abs(d) * scale[k] >= THRESHOLD * largest)) {
            return tryPair(d, largest);
        }
        negative += d < 0 ? 1 : 0;
        zero += d == 0 ? 1 : 0;
        inverse[2 * k] = d == 0 ? 0 : 1 / d;
        storeColumn(k, k, inverse[2 * k], k, 0);
        pivots++;
        return true;
    }

    /** Tries D = [a b; b c] on the candidate and the summed row that it couples to most. */
    private boolean tryPair(double a, double largest) {
        int k = pivots;
        int partner = k + 1;
        if (partner == front.summed()) {
            return false;
        }
        for (int i = k + 2; i < front.summed(); i++) {
            if (Math.abs(w[inW(i, k)]) * scale[i] > Math.abs(w[inW(partner, k)]) * scale[partner]) {
                partner = i;
            }
        }
        exchange(k + 1, partner);
        double b = w[inW(k + 1, k)];
        double c = loadColumn(k + 1);
        double next = largestBelow(k + 1);
        double determinant = a * c - b * b;
        double bound = Math.abs(determinant) / THRESHOLD;
        if (!(bound > 0
                && Math.abs(c) * largest + Math.abs(b) * next <= bound * scale[k]
                && Math.abs(b) * largest + Math.abs(a) * next <= bound * scale[k + 1])) {
            exchange(k + 1, partner);
            return false;
        }
        negative += determinant < 0 ? 1 : a < 0 ? 2 : 0;
        inverse[2 * k] = c / determinant;
        inverse[2 * k + 1] = -b / determinant;
        inverse[2 * k + 2] = a / determinant;
        w[inW(k + 1, k)] = 0;
        storeColumn(k, k, inverse[2 * k], k + 1, inverse[2 * k + 1]);
        storeColumn(k + 1, k, inverse[2 * k + 1], k + 1, inverse[2 * k + 2]);
        pivots += 2;
        return true;
    }

    private int inW(int i, int j) {
        return (i >> 3) * stride + j * WIDTH + (i & 7);
    }

    /** Puts the up-to-date column j below its diagonal into W, with zeros above, and returns the diagonal entry. */
    private double loadColumn(int j) {
        int weights = inW(j, applied);
        for (int s = j / WIDTH; s < strips; s++) {
            int strip = Front.stripStart(s);
            KERNELS.subtractRows(
                    f,
                    strip + j * WIDTH,
                    strip + applied * WIDTH,
                    pivots - applied,
                    w,
                    weights,
                    w,
                    s * stride + j * WIDTH);
        }
        int diagonal = inW(j, j);
        double d = w[diagonal];
        int top = pivots / WIDTH * WIDTH;
        for (int i = top; i <= j; i++) {
            w[inW(i, j)] = 0;
        }
        return d;
    }

    private double largestBelow(int j) {
        double largest = 0;
        for (int s = j / WIDTH; s < strips; s++) {
            int at = s * stride + j * WIDTH;
            for (int r = 0; r < WIDTH; r++) {
                double size = Math.abs(w[at + r]) * scale[s * WIDTH + r];
                if (size > largest) {
                    largest = size;
                }
            }
        }
        return largest;
    }

    /** Column j of L ← α·(column p of W) + β·(column q of W). */
    private void storeColumn(int j, int p, double alpha, int q, double beta) {
        for (int s = j / WIDTH; s < strips; s++) {
            int to = Front.stripStart(s) + j * WIDTH;
            int first = s * stride + p * WIDTH;
            int second = s * stride + q * WIDTH;
            for (int r = 0; r < WIDTH; r++) {
                f[to + r] = alpha * w[first + r] + beta * w[second + r];
            }
        }
    }

    private void exchange(int p, int q) {
        if (p < q) {
            front.exchange(p, q);
            Front.swap(scale, p, q);
            for (int j = applied; j <= pivots; j++) {
                Front.swap(w, inW(p, j), inW(q, j));
            }
        }
    }

    /** Subtracts L Wᵀ, over the pivots from {@code firstPivot} on, from the tile columns {@code from} to {@code to}. */
    private void update(int from, int to, int firstPivot) {
        if (from >= to || firstPivot == pivots) {
            return;
        }
        // The first tile column may hold columns of L; zero rows of W leave those as they are.
        for (int j = firstPivot; j < pivots && from * WIDTH < pivots; j++) {
            Arrays.fill(w, inW(from * WIDTH, j), inW(pivots, j), 0);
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
                    KERNELS.subtractGram(w, t * stride + k * WIDTH, f, strip + k * WIDTH, depth, f, strip + t * TILE);
                }
            }
        }
    }
}
