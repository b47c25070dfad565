/** Finds the structure of matrices from elsewhere, and puts them in the form that the matching solver takes. */
@NullMarked
package eigentone.eigensolvers.recognition;

import org.jspecify.annotations.NullMarked;
