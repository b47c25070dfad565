package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.SplitForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Block Arnoldi on a {@link Linearization}: Op·V = [V N]·H. Each part of an Arnoldi vector is a short list of
 * coefficients in one {@link LongBasis}, which grows by one block a step however many parts there are (Van Beeumen,
 * Meerbergen and Michiels, "Compact rational Krylov methods for nonlinear eigenvalue problems").
 */
final class CompactArnoldi {
    private final SplitForm form;
    private final Complex shift;
    private final Linearization linearization;
    private final LdlFactor factor;
    private final LongBasis q;
    /** The rows that a short block has for each part. */
    private final int capacity;
    /** V and then N. */
    private final List<Block> blocks = new ArrayList<>();

    private final ZMatrixRMaj h;
    private int rank;
    private boolean exhausted;

    /** Starts from noise; {@code factor} is that of T(shift). */
    CompactArnoldi(
            SplitForm form, Complex shift, LdlFactor factor, LongBasis q, int mostSteps, long seed, double tolerance) {
        this.form = form;
        this.shift = shift;
        this.factor = factor;
        this.q = q;
        linearization = new Linearization(form, shift);
        capacity = (mostSteps + 1) * VECTORS;
        h = new ZMatrixRMaj(capacity, capacity);
        q.restart(seed, mostSteps, tolerance);
        Block start = new Block(capacity * linearization.parts());
        ZMatrixRMaj identity = CommonOps_ZDRM.identity(VECTORS);
        for (int r = q.rank(); r < VECTORS; r++) {
            identity.set(r, r, 0, 0);
        }
        ComplexBlocks.addRows(Complex.ONE, identity, start, 0);
        ComplexBlocks.addRows(Complex.ONE, identity, start, capacity);
        append(start);
    }

    Complex shift() {
        return shift;
    }

    int steps() {
        return blocks.size() - 1;
    }

    /** Whether V spans an invariant subspace. */
    boolean exhausted() {
        return exhausted;
    }

    /** {@code more} tells that another step is sure to follow. */
    void step(boolean more) {
        Block z = blocks.get(steps());
        Map<Integer, ZMatrixRMaj> loads = new TreeMap<>();
        for (int j = 0; j < form.terms().size(); j++) {
            Complex[] weights = linearization.difference(form.terms().get(j).coefficient());
            if (Arrays.stream(weights).anyMatch(weight -> weight.abs() > 0)) {
                loads.put(j, mix(weights, z));
            }
        }
        ZMatrixRMaj solved = q.extend(factor, loads, more);
        Block y = new Block(z.rows());
        for (int part = 0; part < linearization.parts(); part++) {
            ComplexBlocks.addRows(linearization.atShift(part), solved, y, part * capacity);
            ComplexBlocks.addRows(Complex.ONE, mix(linearization.difference(part), z), y, part * capacity);
        }
        int column = steps() * VECTORS;
        ZMatrixRMaj coefficients = append(y);
        CommonOps_ZDRM.extract(coefficients, 0, coefficients.numRows, 0, VECTORS, h, 0, column);
    }

    private ZMatrixRMaj append(Block y) {
        ComplexQr qr = ComplexQr.of(blocks, y, linearization.parts() * q.rank() - rank);
        blocks.add(y);
        rank += qr.rank();
        exhausted = qr.rank() == 0;
        return qr.coefficients();
    }

    /** A weighted sum of a short block's parts. */
    private ZMatrixRMaj mix(Complex[] weights, Block z) {
        Block sum = new Block(q.columns());
        for (int part = 0; part < weights.length; part++) {
            if (weights[part].abs() > 0) {
                ComplexBlocks.addRows(weights[part], ComplexBlocks.rows(z, part * capacity, q.columns()), sum, 0);
            }
        }
        return ComplexBlocks.rows(sum, 0, q.columns());
    }

    /** H, with four more rows than columns. */
    ZMatrixRMaj projection() {
        return CommonOps_ZDRM.extract(h, 0, blocks.size() * VECTORS, 0, steps() * VECTORS);
    }

    /** The part x of [V N]·C for several C, as {@link LongBasis#vectors} takes and gives them. */
    List<double[]> vectors(List<ZMatrixRMaj> factors) {
        List<ZMatrixRMaj> inQ = new ArrayList<>();
        for (ZMatrixRMaj c : factors) {
            Block sum = new Block(blocks.get(0).rows());
            sum.subtract(blocks, ComplexBlocks.tiles(c));
            inQ.add(CommonOps_ZDRM.extract(ComplexBlocks.rows(sum, 0, q.columns()), 0, q.columns(), 0, c.numCols));
        }
        return inQ.isEmpty() ? List.of() : q.vectors(inQ);
    }
}
