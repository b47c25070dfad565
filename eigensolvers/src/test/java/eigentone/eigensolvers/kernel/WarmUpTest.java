package eigentone.eigensolvers.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Vector API code that the compiler has not fully turned into instructions still gives the right numbers, several
 * times slower. What gives it away is that it allocates.
 */
final class WarmUpTest {
    private static final int PASSES = 10;

    /** Room for the warm-up's few arrays. One vector in each of its rounds would take a hundred times as much. */
    private static final long MOST_BYTES = 4096;

    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void warmKernelsAllocateNothingUnderTheLaunchersOptions(int vectorBytes) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@../.config/launcher/jvm.options",
                        "@../.config/launcher/collector.options",
                        "-XX:MaxVectorSize=" + vectorBytes,
                        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        WarmUpTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        // The JVM may warn first that the processor's registers are narrower.
        String last = output.lines().reduce((earlier, later) -> later).orElseThrow();
        assertThat(Long.parseLong(last)).isLessThan(MOST_BYTES);
    }

    /** Prints the fewest bytes that a pass over all kernels allocates. */
    public static void main(String[] unused) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewest = Long.MAX_VALUE;
        for (int pass = 0; pass < PASSES; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            WarmUp.exercise();
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        System.out.println(fewest);
    }
}
