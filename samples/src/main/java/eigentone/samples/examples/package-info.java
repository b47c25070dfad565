/** Short programs on the Java API. */
@NullMarked
package eigentone.samples.examples;

import org.jspecify.annotations.NullMarked;
