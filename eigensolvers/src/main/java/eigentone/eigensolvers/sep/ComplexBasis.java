package eigentone.eigensolvers.sep;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * The columns of a tall complex matrix V, four to a block: first their real parts, then their imaginary parts. Complex
 * products then run on the real kernels, with each small factor c written as the real [Re c, Im c; −Im c, Re c].
 */
final class ComplexBasis {
    private static final int LANES = WIDTH / 2;

    private final List<Block> blocks = new ArrayList<>();
    /** Holds one operand, in its first lane. */
    private final Block operand;

    private int size;

    ComplexBasis(int rows) {
        operand = new Block(rows);
    }

    static void put(ComplexVector x, Block block, int lane) {
        double[] data = block.data();
        for (int i = 0; i < x.size(); i++) {
            data[i * WIDTH + lane] = x.re()[i];
            data[i * WIDTH + lane + LANES] = x.im()[i];
        }
    }

    static ComplexVector take(Block block, int lane) {
        double[] data = block.data();
        var x = new ComplexVector(block.rows());
        for (int i = 0; i < x.size(); i++) {
            x.re()[i] = data[i * WIDTH + lane];
            x.im()[i] = data[i * WIDTH + lane + LANES];
        }
        return x;
    }

    int size() {
        return size;
    }

    void append(ComplexVector x) {
        if (size == blocks.size() * LANES) {
            blocks.add(new Block(x.size()));
        }
        put(x, blocks.get(size / LANES), size % LANES);
        size++;
    }

    /** Vᴴx. */
    ComplexVector dot(ComplexVector x) {
        put(x, operand, 0);
        double[] real = operand.dot(used());
        var c = new ComplexVector(size);
        for (int j = 0; j < size; j++) {
            int at = place(j);
            c.re()[j] = real[at] + real[at + LANES * WIDTH + LANES];
            c.im()[j] = real[at + LANES] - real[at + LANES * WIDTH];
        }
        return c;
    }

    /** x − Vc. */
    ComplexVector subtract(ComplexVector x, ComplexVector c) {
        double[] factor = new double[used().size() * TILE];
        for (int j = 0; j < size; j++) {
            write(c.re()[j], c.im()[j], factor, place(j));
        }
        put(x, operand, 0);
        operand.subtract(used(), factor);
        return take(operand, 0);
    }

    /** V ← VU, for a U with at least one column and no more columns than rows. */
    void transform(ZMatrixRMaj u) {
        double[][] factors = new double[(u.numCols + LANES - 1) / LANES][used().size() * TILE];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < u.numCols; k++) {
                write(u.getReal(j, k), u.getImag(j, k), factors[k / LANES], place(j) + k % LANES);
            }
        }
        Block.combine(used(), factors);
        size = u.numCols;
    }

    private List<Block> used() {
        return blocks.subList(0, (size + LANES - 1) / LANES);
    }

    /** Where the row for the real part of column j starts in a small factor. */
    private static int place(int j) {
        return j / LANES * TILE + j % LANES * WIDTH;
    }

    private static void write(double re, double im, double[] factor, int at) {
        factor[at] = re;
        factor[at + LANES] = im;
        factor[at + LANES * WIDTH] = -im;
        factor[at + LANES * WIDTH + LANES] = re;
    }
}
