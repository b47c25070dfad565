/** The eigenproblem Kx = λMx, and what a solver needs of it: shifted solves, counts and residuals. */
@NullMarked
package eigentone.eigensolvers.pencil;

import org.jspecify.annotations.NullMarked;
