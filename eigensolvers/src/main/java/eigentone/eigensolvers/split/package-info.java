/** Nonlinear eigenproblems T(s)x = 0 in split form, and what their solvers take and give. */
@NullMarked
package eigentone.eigensolvers.split;

import org.jspecify.annotations.NullMarked;
