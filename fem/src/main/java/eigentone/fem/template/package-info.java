/** Parametric models to start from. */
@NullMarked
package eigentone.fem.template;

import org.jspecify.annotations.NullMarked;
