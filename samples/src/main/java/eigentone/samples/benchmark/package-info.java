/** Programs that measure what the manual's timings say. */
@NullMarked
package eigentone.samples.benchmark;

import org.jspecify.annotations.NullMarked;
