/** Animated fields on a mesh, with their controls, for any mode or forced vibration. */
@NullMarked
package eigentone.gui.field;

import org.jspecify.annotations.NullMarked;
