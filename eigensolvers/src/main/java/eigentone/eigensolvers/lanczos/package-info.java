/** Thick-restart block Lanczos: the eigenpairs around one shift. */
@NullMarked
package eigentone.eigensolvers.lanczos;

import org.jspecify.annotations.NullMarked;
