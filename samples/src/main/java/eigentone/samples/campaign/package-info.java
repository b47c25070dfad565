/** Random models of the hardest valid kinds, and a dense solver that judges their solutions. */
@NullMarked
package eigentone.samples.campaign;

import org.jspecify.annotations.NullMarked;
