/** The command line. */
@NullMarked
package eigentone.fem.cli;

import org.jspecify.annotations.NullMarked;
