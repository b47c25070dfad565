/** What is to be solved, as immutable values in SI units, and the faults that a model can have. */
@NullMarked
package eigentone.fem.model;

import org.jspecify.annotations.NullMarked;
