/** Nodes and unknowns: which basis functions there are, once the fixed ones are removed. */
@NullMarked
package eigentone.assembly.space;

import org.jspecify.annotations.NullMarked;
