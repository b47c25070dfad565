/**
 * A model's geometry as it is written, faults and expressions included, and the edits that drawing makes to its text.
 */
@NullMarked
package eigentone.gui.sketch;

import org.jspecify.annotations.NullMarked;
