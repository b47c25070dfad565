/** The model's text, editable beside the drawing. */
@NullMarked
package eigentone.gui.source;

import org.jspecify.annotations.NullMarked;
