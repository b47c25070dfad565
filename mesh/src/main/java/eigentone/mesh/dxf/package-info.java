/** Reads the outlines of a drawing in Autodesk's Drawing Interchange Format, text or binary. */
@NullMarked
package eigentone.mesh.dxf;

import org.jspecify.annotations.NullMarked;
