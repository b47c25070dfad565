/** What an analysis finds: modes, their shapes, and the verdict of the count. */
@NullMarked
package eigentone.fem.result;

import org.jspecify.annotations.NullMarked;
