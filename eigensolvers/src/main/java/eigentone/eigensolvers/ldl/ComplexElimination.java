package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Complex;

/**
 * The elimination of a complex symmetric or Hermitian front, on the real kernels. With U = Wᵀ or Wᴴ,
 *
 * <pre>
 *   Re F −= Re L·Re U + Im L·(−Im U),     Im F −= Im L·Re U + Re L·Im U,
 * </pre>
 *
 * so a finished column of W is kept as the three planes Re U, Im U and −Im U.
 */
final class ComplexElimination extends FrontElimination {
    private final double[] fRe;
    private final double[] fIm;
    private final double[] wRe;
    private final double[] wIm;
    private final double[] wNegated;

    ComplexElimination(Front front, double[] scaleOfUnknown, Workspace workspace) {
        super(front, scaleOfUnknown, workspace, 3);
        fRe = front.planes()[0];
        fIm = front.planes()[1];
        wRe = planesOfW[0];
        wIm = planesOfW[1];
        wNegated = planesOfW[2];
    }

    @Override
    boolean tryPivot() {
        int k = pivots;
        Complex d = loadColumn(k);
        double largest = largestBelow(k);
        if (!passes(d.abs(), largest)) {
            return tryPair(d, largest);
        }
        countSingle(d.re(), d.abs() == 0);
        logDeterminant = logDeterminant.plus(d.log());
        Complex reciprocal = d.abs() == 0 ? Complex.ZERO : d.reciprocal();
        setInverse(k, reciprocal, Complex.ZERO);
        storeColumn(k, k, reciprocal, k, Complex.ZERO);
        finishColumn(k);
        pivots++;
        return true;
    }

    /** Tries D = [a above; b c]. */
    private boolean tryPair(Complex a, double largest) {
        int k = pivots;
        int partner = fetchPartner();
        if (partner < 0) {
            return false;
        }
        Complex b = new Complex(wRe[inW(k + 1, k)], wIm[inW(k + 1, k)]);
        Complex above = front.hermitian() ? b.conjugate() : b;
        Complex c = loadColumn(k + 1);
        Complex determinant = a.times(c).minus(b.times(above));
        if (!passes(a.abs(), b.abs(), c.abs(), determinant.abs(), largest)) {
            exchange(k + 1, partner);
            return false;
        }
        countPair(a.re(), determinant.re());
        logDeterminant = logDeterminant.plus(determinant.log());
        Complex upperRight = above.over(determinant).times(-1);
        Complex lowerLeft = b.over(determinant).times(-1);
        setInverse(k, c.over(determinant), upperRight);
        setInverse(k + 1, a.over(determinant), lowerLeft);
        wRe[inW(k + 1, k)] = 0;
        wIm[inW(k + 1, k)] = 0;
        storeColumn(k, k, c.over(determinant), k + 1, lowerLeft);
        storeColumn(k + 1, k, upperRight, k + 1, a.over(determinant));
        finishColumn(k);
        finishColumn(k + 1);
        pivots += 2;
        return true;
    }

    private void setInverse(int k, Complex diagonal, Complex beside) {
        inverse[4 * k] = diagonal.re();
        inverse[4 * k + 1] = diagonal.im();
        inverse[4 * k + 2] = beside.re();
        inverse[4 * k + 3] = beside.im();
    }

    private Complex loadColumn(int j) {
        updateColumn(j, fRe, fRe, wRe, wRe);
        updateColumn(j, wRe, fIm, wNegated, wRe);
        updateColumn(j, fIm, fIm, wRe, wIm);
        updateColumn(j, wIm, fRe, wIm, wIm);
        double re = takeDiagonal(j, wRe);
        double im = takeDiagonal(j, wIm);
        return new Complex(re, front.hermitian() ? 0 : im);
    }

    /** Within a factor √2 of the modulus, which the threshold allows for. */
    @Override
    double magnitude(int at) {
        return Math.abs(wRe[at]) + Math.abs(wIm[at]);
    }

    private void storeColumn(int j, int p, Complex alpha, int q, Complex beta) {
        for (int s = j / WIDTH; s < strips; s++) {
            int to = Front.stripStart(s) + j * WIDTH;
            int x = s * stride + p * WIDTH;
            int y = s * stride + q * WIDTH;
            for (int r = 0; r < WIDTH; r++) {
                fRe[to + r] = alpha.re() * wRe[x + r]
                        - alpha.im() * wIm[x + r]
                        + beta.re() * wRe[y + r]
                        - beta.im() * wIm[y + r];
                fIm[to + r] = alpha.re() * wIm[x + r]
                        + alpha.im() * wRe[x + r]
                        + beta.re() * wIm[y + r]
                        + beta.im() * wRe[y + r];
            }
        }
    }

    private void finishColumn(int j) {
        double sign = front.hermitian() ? -1 : 1;
        for (int s = pivots / WIDTH; s < strips; s++) {
            for (int at = s * stride + j * WIDTH; at < s * stride + (j + 1) * WIDTH; at++) {
                wIm[at] *= sign;
                wNegated[at] = -wIm[at];
            }
        }
    }

    @Override
    void updateTile(int inW, int inL, int depth, int tile) {
        KERNELS.subtractGram(wRe, inW, fRe, inL, depth, fRe, tile);
        KERNELS.subtractGram(wNegated, inW, fIm, inL, depth, fRe, tile);
        KERNELS.subtractGram(wRe, inW, fIm, inL, depth, fIm, tile);
        KERNELS.subtractGram(wIm, inW, fRe, inL, depth, fIm, tile);
    }
}
