package eigentone.samples.jmh;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;
import java.lang.reflect.Constructor;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The three kernels that take most of a solve's time, on one core and on data in its cache. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelRates {
    private static final int ROWS = 128;

    /** As in a row of a quadratic scalar field. */
    private static final int ENTRIES = 12;

    /** "fastest" for those that a solve would use, or the name of a class of kernels. */
    @Param({"fastest", "PlainKernels"})
    public String loops = "fastest";

    private final Random random = new Random(1);
    private final double[] a = random.doubles(ROWS * ENTRIES, -1, 1).toArray();
    private final double[] b = random.doubles(ROWS * WIDTH, -1, 1).toArray();
    private final double[] out = new double[ROWS * WIDTH];
    private final int[] index = random.ints(ROWS * ENTRIES, 0, ROWS).toArray();
    private final int[] start = new int[ROWS + 1];
    private Kernels kernels = Kernels.fastest();

    @Setup
    public void choose() throws ReflectiveOperationException {
        for (int i = 0; i <= ROWS; i++) {
            start[i] = i * ENTRIES;
        }
        if (!loops.equals("fastest")) {
            Constructor<?> named =
                    Class.forName("eigentone.eigensolvers.kernel." + loops).getDeclaredConstructor();
            named.setAccessible(true);
            kernels = (Kernels) named.newInstance();
        }
    }

    /** The factorization, forward substitution and inner products. */
    @Benchmark
    @OperationsPerInvocation(2 * ROWS * TILE)
    public void gram() {
        kernels.subtractGram(a, 0, b, 0, ROWS, out, 0);
    }

    /** Backward substitution and combinations of a basis. */
    @Benchmark
    @OperationsPerInvocation(2 * ROWS * TILE)
    public void product() {
        kernels.subtractProduct(a, 0, ROWS, b, 0, out, 0);
    }

    @Benchmark
    @OperationsPerInvocation(2 * ROWS * ENTRIES * WIDTH)
    public void sparse() {
        kernels.addSparseProduct(start, index, a, 0, ROWS, b, out, 0);
    }
}
