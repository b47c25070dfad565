/** The physical system: media, walls and tubes in, stiffness, mass and coupling out. */
@NullMarked
package eigentone.assembly.system;

import org.jspecify.annotations.NullMarked;
