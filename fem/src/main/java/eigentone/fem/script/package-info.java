/** Builds models from Java. */
@NullMarked
package eigentone.fem.script;

import org.jspecify.annotations.NullMarked;
