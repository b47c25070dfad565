/** Weak forms, and the loops that integrate them into sparse matrices. */
@NullMarked
package eigentone.assembly.form;

import org.jspecify.annotations.NullMarked;
