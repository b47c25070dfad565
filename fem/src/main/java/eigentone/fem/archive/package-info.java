/** A result as one file, with its model and mesh, which can be opened without solving. */
@NullMarked
package eigentone.fem.archive;

import org.jspecify.annotations.NullMarked;
