/** Programs that repeat published experiments with the product. */
@NullMarked
package eigentone.samples.validation;

import org.jspecify.annotations.NullMarked;
