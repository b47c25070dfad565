/** Reserved for the desktop window, which will reach the solvers through {@code fem} alone. */
@NullMarked
package eigentone.gui;

import org.jspecify.annotations.NullMarked;
