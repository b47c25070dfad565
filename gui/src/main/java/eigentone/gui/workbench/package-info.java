/** What the window's parts share: the document, actions, the status line, and the slots that they fill. */
@NullMarked
package eigentone.gui.workbench;

import org.jspecify.annotations.NullMarked;
