/** Resolves painted shapes into the true curves that stay visible, and the layers on either side of each. */
@NullMarked
package eigentone.mesh.layout;

import org.jspecify.annotations.NullMarked;
