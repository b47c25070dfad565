/** Points, true curves and the shapes that a section is painted with. */
@NullMarked
package eigentone.mesh.geometry;

import org.jspecify.annotations.NullMarked;
