/** The physical system: media, walls and tubes in, the matrices of its equations out. */
@NullMarked
package eigentone.assembly.system;

import org.jspecify.annotations.NullMarked;
