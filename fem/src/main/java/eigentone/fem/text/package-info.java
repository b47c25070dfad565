/** Numbers and users' words as they appear in messages, tables and pictures, the same in every locale. */
@NullMarked
package eigentone.fem.text;

import org.jspecify.annotations.NullMarked;
