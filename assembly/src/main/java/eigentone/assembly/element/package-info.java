/** Reference elements, quadrature, and their mapping onto straight and curved triangles. */
@NullMarked
package eigentone.assembly.element;

import org.jspecify.annotations.NullMarked;
