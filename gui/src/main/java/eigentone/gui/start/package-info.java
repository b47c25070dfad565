/** The start page: a new model, recent files, samples and templates. */
@NullMarked
package eigentone.gui.start;

import org.jspecify.annotations.NullMarked;
