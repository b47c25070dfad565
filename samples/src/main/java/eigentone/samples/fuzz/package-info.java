/** Feeds the readers damaged copies of the project's own files. */
@NullMarked
package eigentone.samples.fuzz;

import org.jspecify.annotations.NullMarked;
