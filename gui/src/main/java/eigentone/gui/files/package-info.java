/** Opening and saving models, the user's settings, and the recovery of unsaved work. */
@NullMarked
package eigentone.gui.files;

import org.jspecify.annotations.NullMarked;
