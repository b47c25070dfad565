/** The forced response and the superelement in the window: their settings, their runs and their results. */
@NullMarked
package eigentone.gui.study;

import org.jspecify.annotations.NullMarked;
