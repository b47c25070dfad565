/** Solves T(iω)x = f(iω) for a split form: directly at a few frequencies, and by projection at many. */
@NullMarked
package eigentone.eigensolvers.forced;

import org.jspecify.annotations.NullMarked;
