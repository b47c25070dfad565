/** Runs a model through the mesher, the assembler and the eigensolvers. */
@NullMarked
package eigentone.fem.analysis;

import org.jspecify.annotations.NullMarked;
