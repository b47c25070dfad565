/** Model files: from bytes to a checked model, with every fault located and explained. */
@NullMarked
package eigentone.fem.reader;

import org.jspecify.annotations.NullMarked;
