/** Solves a model over parameter values, and follows its modes from point to point. */
@NullMarked
package eigentone.fem.sweep;

import org.jspecify.annotations.NullMarked;
