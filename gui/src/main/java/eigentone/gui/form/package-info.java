/** Rows of labelled fields that show and edit the document's values. */
@NullMarked
package eigentone.gui.form;

import org.jspecify.annotations.NullMarked;
