/** The page on which a model is drawn: it paints the plan, and passes the mouse and the keys to the tools. */
@NullMarked
package eigentone.gui.canvas;

import org.jspecify.annotations.NullMarked;
