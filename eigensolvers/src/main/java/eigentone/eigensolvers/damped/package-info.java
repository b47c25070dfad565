/** The default solver of split forms: compact Arnoldi at shifts that it chooses, and the counts that prove it. */
@NullMarked
package eigentone.eigensolvers.damped;

import org.jspecify.annotations.NullMarked;
