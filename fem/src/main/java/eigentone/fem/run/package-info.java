/** How a computation runs: on how many threads, who watches it, and who may stop it. */
@NullMarked
package eigentone.fem.run;

import org.jspecify.annotations.NullMarked;
