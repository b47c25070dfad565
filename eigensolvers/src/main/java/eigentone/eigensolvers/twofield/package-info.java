/** Methods that keep the structure of a two-field pencil: its Rayleigh functional iteration and its projections. */
@NullMarked
package eigentone.eigensolvers.twofield;

import org.jspecify.annotations.NullMarked;
