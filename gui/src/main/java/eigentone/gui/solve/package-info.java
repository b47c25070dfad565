/** Solving in the background, and what has been found; none of it needs a window. */
@NullMarked
package eigentone.gui.solve;

import org.jspecify.annotations.NullMarked;
