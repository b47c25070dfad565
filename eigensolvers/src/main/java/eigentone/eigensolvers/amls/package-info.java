/** Automated multi-level substructuring, for pencils of one or two fields and for split forms. */
@NullMarked
package eigentone.eigensolvers.amls;

import org.jspecify.annotations.NullMarked;
