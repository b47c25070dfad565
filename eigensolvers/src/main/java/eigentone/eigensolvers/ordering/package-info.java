/** Fill-reducing ordering by nested dissection of a matrix graph. */
@NullMarked
package eigentone.eigensolvers.ordering;

import org.jspecify.annotations.NullMarked;
