/** The entry point of the window. */
@NullMarked
package eigentone.gui.app;

import org.jspecify.annotations.NullMarked;
