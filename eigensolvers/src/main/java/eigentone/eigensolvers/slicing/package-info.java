/** Moves the shift through the spectrum until the eigenpairs found agree with the inertia counts. */
@NullMarked
package eigentone.eigensolvers.slicing;

import org.jspecify.annotations.NullMarked;
