package eigentone.fem.analysis;

import eigentone.assembly.system.Spin;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.fem.result.Direction;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Tells which way a mode travels about the centre. A pattern exp(i(nθ + ωt)) in the polar components turns at the rate
 * −ω/n; for any other pattern, n is averaged with the kinetic energy as the weight.
 */
final class Whirl {
    /**
     * The mean order must reach this, which an axisymmetric pattern's does not, and this share of the orders' root mean
     * square: of two opposite waves, one must have twice the energy of the other.
     */
    private static final double CLEAR = 1.0 / 3;

    private final DMatrixSparseCSC order;
    private final DMatrixSparseCSC orderSquared;
    private final DMatrixSparseCSC mass;
    private final double rate;

    Whirl(Spin spin, DMatrixSparseCSC mass, double rate) {
        order = spin.angularOrder();
        orderSquared = spin.angularOrderSquared();
        this.mass = mass;
        this.rate = rate;
    }

    Direction direction(ComplexPair pair) {
        double whole = Products.of(mass, pair).hermitian();
        double mean = Products.of(order, pair).skew() / whole;
        double meanSquare = Products.of(orderSquared, pair).hermitian() / whole;
        if (Math.abs(mean) < CLEAR * Math.sqrt(Math.max(1, meanSquare))) {
            return Direction.NONE;
        }
        return mean * rate < 0 ? Direction.FORWARD : Direction.BACKWARD;
    }
}
