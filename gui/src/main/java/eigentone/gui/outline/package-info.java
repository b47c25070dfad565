/** The model tree and the list of problems. */
@NullMarked
package eigentone.gui.outline;

import org.jspecify.annotations.NullMarked;
