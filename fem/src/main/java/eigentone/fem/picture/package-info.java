/**
 * Pictures of meshes, modes and spectra. A {@link eigentone.fem.picture.Scene} and a {@link eigentone.fem.picture.Plot}
 * paint into plain pixel arrays and need no window toolkit, so that files and the window show the same thing.
 */
@NullMarked
package eigentone.fem.picture;

import org.jspecify.annotations.NullMarked;
