/** Results and meshes as tables, JSON, CSV and files. */
@NullMarked
package eigentone.fem.report;

import org.jspecify.annotations.NullMarked;
