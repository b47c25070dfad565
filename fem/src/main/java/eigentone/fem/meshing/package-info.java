/** From a model to its mesh: the choice of size, the edges of boundaries and tubes, and the faults of geometry. */
@NullMarked
package eigentone.fem.meshing;

import org.jspecify.annotations.NullMarked;
