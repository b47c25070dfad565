/** Dense problems, by BLAS and LAPACK. The native library is loaded when the first of them is solved. */
@NullMarked
package eigentone.eigensolvers.dense;

import org.jspecify.annotations.NullMarked;
