/** Matrices that come from other programs or go to them, and their modes. */
@NullMarked
package eigentone.fem.matrix;

import org.jspecify.annotations.NullMarked;
