/** The pages and actions that solve a model and show its mesh and modes. */
@NullMarked
package eigentone.gui.results;

import org.jspecify.annotations.NullMarked;
