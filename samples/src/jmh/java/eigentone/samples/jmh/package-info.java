/** Microbenchmarks of the kernels. An operation is one flop, so that operations per nanosecond are GFlop/s. */
@NullMarked
package eigentone.samples.jmh;

import org.jspecify.annotations.NullMarked;
