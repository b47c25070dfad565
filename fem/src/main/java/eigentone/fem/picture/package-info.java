/**
 * Pictures of meshes, modes and spectra. {@link eigentone.fem.picture.ModeFrame} paints into plain pixel arrays and
 * needs no window toolkit, so that files and the window show the same thing.
 */
@NullMarked
package eigentone.fem.picture;

import org.jspecify.annotations.NullMarked;
