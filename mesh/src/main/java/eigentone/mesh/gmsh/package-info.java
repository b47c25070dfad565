/** Reads and writes Gmsh's MSH files. */
@NullMarked
package eigentone.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
