/** Plots and other pictures that are painted off the JavaFX thread, in the window's theme. */
@NullMarked
package eigentone.gui.plot;

import org.jspecify.annotations.NullMarked;
