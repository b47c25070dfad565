/** The window itself: it installs the parts and lays out what they put into the workbench. */
@NullMarked
package eigentone.gui.window;

import org.jspecify.annotations.NullMarked;
