/** The loop that nonlinear Arnoldi and Jacobi–Davidson share: project, solve, lock, expand and restart. */
@NullMarked
package eigentone.eigensolvers.projection;

import org.jspecify.annotations.NullMarked;
