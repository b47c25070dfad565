/** The drawing tools as view models: they take pointer events in the model's coordinates, and need no window. */
@NullMarked
package eigentone.gui.tool;

import org.jspecify.annotations.NullMarked;
