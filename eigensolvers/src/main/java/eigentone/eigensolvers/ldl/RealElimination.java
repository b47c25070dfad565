package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

/** The elimination of a real front. D⁻¹ has entry (k, k) at 2k, and entry (k + 1, k) at 2k + 1. */
final class RealElimination extends FrontElimination {
    private final double[] f;
    private final double[] w;

    RealElimination(Front front, double[] scaleOfUnknown, Workspace workspace) {
        super(front, scaleOfUnknown, workspace, 1);
        f = front.planes()[0];
        w = planesOfW[0];
    }

    @Override
    boolean tryPivot() {
        int k = pivots;
        double d = loadColumn(k);
        double largest = largestBelow(k);
        if (!passes(Math.abs(d), largest)) {
            return tryPair(d, largest);
        }
        countSingle(d, d == 0);
        inverse[2 * k] = d == 0 ? 0 : 1 / d;
        storeColumn(k, k, inverse[2 * k], k, 0);
        pivots++;
        return true;
    }

    /** Tries D = [a b; b c]. */
    private boolean tryPair(double a, double largest) {
        int k = pivots;
        int partner = fetchPartner();
        if (partner < 0) {
            return false;
        }
        double b = w[inW(k + 1, k)];
        double c = loadColumn(k + 1);
        double determinant = a * c - b * b;
        if (!passes(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(determinant), largest)) {
            exchange(k + 1, partner);
            return false;
        }
        countPair(a, determinant);
        inverse[2 * k] = c / determinant;
        inverse[2 * k + 1] = -b / determinant;
        inverse[2 * k + 2] = a / determinant;
        w[inW(k + 1, k)] = 0;
        storeColumn(k, k, inverse[2 * k], k + 1, inverse[2 * k + 1]);
        storeColumn(k + 1, k, inverse[2 * k + 1], k + 1, inverse[2 * k + 2]);
        pivots += 2;
        return true;
    }

    /** Puts the up-to-date column j below its diagonal into W, with zeros above, and returns the diagonal entry. */
    private double loadColumn(int j) {
        updateColumn(j, f, f, w, w);
        return takeDiagonal(j, w);
    }

    @Override
    double magnitude(int at) {
        return Math.abs(w[at]);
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

    @Override
    void updateTile(int inW, int inL, int depth, int tile) {
        KERNELS.subtractGram(w, inW, f, inL, depth, f, tile);
    }
}
