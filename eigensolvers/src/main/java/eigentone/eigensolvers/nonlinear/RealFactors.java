package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.IncompleteLdl;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.eigensolvers.projection.Factors;
import eigentone.eigensolvers.projection.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * Factorizations of the real symmetric part of a family at real values of its parameter. For K + iωG − ω²M that is
 * K − ω²M, which takes half the memory of a complex factor and a quarter of the work.
 */
final class RealFactors implements Factors {
    private final Family family;
    private final double @Nullable [] xy;
    private final DoubleUnaryOperator definiteAt;
    private final Runnable checkpoint;
    private final List<Integer> symmetric;
    private @Nullable SparseLdl ldl;
    private @Nullable LdlFactor factor;

    /** {@code definiteAt} gives, for a size of the eigenvalues, a parameter at which the family is quasi-definite. */
    RealFactors(Family family, double @Nullable [] xy, DoubleUnaryOperator definiteAt, Runnable checkpoint) {
        this.family = family;
        this.xy = xy;
        this.definiteAt = definiteAt;
        this.checkpoint = checkpoint;
        symmetric = IntStream.range(0, family.members().size())
                .filter(j -> !family.members().get(j).skew())
                .boxed()
                .toList();
    }

    @Override
    public Consumer<Block> exact(Complex pole) {
        return complete(weights(pole.re()));
    }

    @Override
    public Consumer<Block> blockCholesky(double scale) {
        double[] weights = weights(definiteAt.applyAsDouble(scale));
        for (int k = 0; k < weights.length; k++) {
            boolean coupling = Arrays.stream(
                            family.members().get(symmetric.get(k)).diagonal())
                    .allMatch(entry -> entry == 0);
            weights[k] = coupling ? 0 : weights[k];
        }
        return complete(weights);
    }

    @Override
    public Consumer<Block> incomplete(double scale, double dropTolerance) {
        double[] weights = weights(definiteAt.applyAsDouble(scale));
        return new IncompleteLdl(matrices(), weights, ldl().tree().position(), dropTolerance, checkpoint)::solve;
    }

    private Consumer<Block> complete(double[] weights) {
        LdlFactor fresh = ldl().factor(weights, factor);
        factor = fresh;
        return fresh::solve;
    }

    private double[] weights(double parameter) {
        List<Complex> all = family.weights().apply(Complex.real(parameter));
        return symmetric.stream().mapToDouble(j -> all.get(j).re()).toArray();
    }

    private List<DMatrixSparseCSC> matrices() {
        return symmetric.stream().map(j -> family.members().get(j).matrix()).toList();
    }

    private SparseLdl ldl() {
        if (ldl == null) {
            ldl = new SparseLdl(matrices(), xy, checkpoint);
        }
        return ldl;
    }
}
