/** Estimates how far the mesh has moved the eigenvalues, and where. */
@NullMarked
package eigentone.assembly.estimate;

import org.jspecify.annotations.NullMarked;
