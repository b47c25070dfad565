package eigentone.eigensolvers.amls;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * T(s)x for up to four pairs, in the layout of complex solves: a row holds their real parts, then their imaginary ones.
 *
 * @param energies for each pair, Σ wⱼ|s|ᵈ xᴴAⱼx over the terms of degree d, with the given weights
 */
record ResidualBlock(Block block, double[] energies) {
    static final int PAIRS = WIDTH / 2;

    static ResidualBlock of(SplitForm form, List<ComplexPair> pairs, double[] weights) {
        int n = form.size();
        List<double[]> columns = new ArrayList<>(Collections.nCopies(WIDTH, new double[n]));
        for (int r = 0; r < pairs.size(); r++) {
            columns.set(r, pairs.get(r).re());
            columns.set(PAIRS + r, pairs.get(r).im());
        }
        Block x = Block.of(columns).get(0);
        Block product = new Block(n);
        ResidualBlock residual = new ResidualBlock(new Block(n), new double[pairs.size()]);
        for (int j = 0; j < weights.length; j++) {
            Term term = form.terms().get(j);
            product.setProduct(term.matrix(), x);
            double[] forms = x.dot(List.of(product));
            for (int r = 0; r < pairs.size(); r++) {
                Complex s = pairs.get(r).value();
                // The product is with Aᵀ.
                residual.add(r, term.coefficient().at(s).times(term.skew() ? -1 : 1), product.data());
                residual.energies[r] +=
                        weights[j] * Math.pow(s.abs(), term.coefficient().degree()) * squaredNorm(forms, r);
            }
        }
        return residual;
    }

    /** xᴴy for a pair, from the tile of all products between the columns of two blocks. */
    static double squaredNorm(double[] tile, int r) {
        return tile[r * WIDTH + r] + tile[(PAIRS + r) * WIDTH + PAIRS + r];
    }

    private void add(int r, Complex weight, double[] y) {
        double[] sum = block.data();
        for (int re = r; re < sum.length; re += WIDTH) {
            sum[re] += weight.re() * y[re] - weight.im() * y[re + PAIRS];
            sum[re + PAIRS] += weight.re() * y[re + PAIRS] + weight.im() * y[re];
        }
    }
}
