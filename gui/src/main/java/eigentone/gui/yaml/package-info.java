/** Reads and changes a model's text in place, keeping its comments, layout and expressions. Knows no JavaFX. */
@NullMarked
package eigentone.gui.yaml;

import org.jspecify.annotations.NullMarked;
