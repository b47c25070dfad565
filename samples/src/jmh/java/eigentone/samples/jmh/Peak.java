package eigentone.samples.jmh;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What one core can do: multiply-adds on registers, in enough independent chains to hide their latency. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class Peak {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHAINS = 10;
    private static final int PRODUCTS = 8192;

    private final double[] sums = new double[CHAINS * 8];
    private final double[] factors = {0.5, 1e-3};

    @Benchmark
    @OperationsPerInvocation(2 * CHAINS * PRODUCTS)
    public void multiplyAdd() {
        DoubleVector a = DoubleVector.broadcast(SPECIES, factors[0]);
        DoubleVector b = DoubleVector.broadcast(SPECIES, factors[1]);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, sums, 0);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, sums, 8);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, sums, 16);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, sums, 24);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, sums, 32);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, sums, 40);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, sums, 48);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, sums, 56);
        DoubleVector c8 = DoubleVector.fromArray(SPECIES, sums, 64);
        DoubleVector c9 = DoubleVector.fromArray(SPECIES, sums, 72);
        for (int k = 0; k < PRODUCTS; k += SPECIES.length()) {
            c0 = a.fma(b, c0);
            c1 = a.fma(b, c1);
            c2 = a.fma(b, c2);
            c3 = a.fma(b, c3);
            c4 = a.fma(b, c4);
            c5 = a.fma(b, c5);
            c6 = a.fma(b, c6);
            c7 = a.fma(b, c7);
            c8 = a.fma(b, c8);
            c9 = a.fma(b, c9);
        }
        c0.intoArray(sums, 0);
        c1.intoArray(sums, 8);
        c2.intoArray(sums, 16);
        c3.intoArray(sums, 24);
        c4.intoArray(sums, 32);
        c5.intoArray(sums, 40);
        c6.intoArray(sums, 48);
        c7.intoArray(sums, 56);
        c8.intoArray(sums, 64);
        c9.intoArray(sums, 72);
    }
}
