/** The properties of the selected part. */
@NullMarked
package eigentone.gui.inspector;

import org.jspecify.annotations.NullMarked;
