/** A program of someone else's, on the installed library. */
@NullMarked
package eigentone.consumer;

import org.jspecify.annotations.NullMarked;
