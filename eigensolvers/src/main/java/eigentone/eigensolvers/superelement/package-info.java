/** Fixed-interface reduction of a two-field pencil to its masters and some modes, after Buron, Thouverez, Jézéquel,
 * Beley and Thévenon, "Development of a new vibroacoustic superelement for heavy-fluid cavities". */
@NullMarked
package eigentone.eigensolvers.superelement;

import org.jspecify.annotations.NullMarked;
