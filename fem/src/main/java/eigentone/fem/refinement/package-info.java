/** Decides where and by how much a mesh is refined, from the errors of its modes. */
@NullMarked
package eigentone.fem.refinement;

import org.jspecify.annotations.NullMarked;
