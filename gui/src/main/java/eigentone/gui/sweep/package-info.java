/** Sweeps in the window: what to vary, and the branches as they arrive. */
@NullMarked
package eigentone.gui.sweep;

import org.jspecify.annotations.NullMarked;
