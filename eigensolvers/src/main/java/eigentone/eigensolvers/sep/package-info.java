/**
 * The methods of Chou, Huang, Huang and Lin, "Efficient Arnoldi-type algorithms for rational eigenvalue problems
 * arising in fluid-solid systems": a shifted split form becomes a standard eigenproblem (SEP), which Arnoldi's method
 * solves. Equation and algorithm numbers in this package are theirs.
 */
@NullMarked
package eigentone.eigensolvers.sep;

import org.jspecify.annotations.NullMarked;
