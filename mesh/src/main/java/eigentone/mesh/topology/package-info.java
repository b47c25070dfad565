/** The finished mesh: vertices, triangles, edges, and the curves that the edges lie on. */
@NullMarked
package eigentone.mesh.topology;

import org.jspecify.annotations.NullMarked;
