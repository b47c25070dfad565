/** The model being edited, with its history, selection and problems. Needs no window. */
@NullMarked
package eigentone.gui.document;

import org.jspecify.annotations.NullMarked;
