/** Nonlinear Arnoldi on split forms: rational, gyroscopic and damped. */
@NullMarked
package eigentone.eigensolvers.nonlinear;

import org.jspecify.annotations.NullMarked;
