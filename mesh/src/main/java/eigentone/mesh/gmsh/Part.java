package eigentone.mesh.gmsh;

import java.util.Collections;
import java.util.Set;

/**
 * Some of a file's elements. Its edges are the lines of its curves and the outline of its surfaces.
 *
 * @param groups none stands for every cell
 * @param hole whether, as a layer, it removes its cells
 */
public record Part(Set<Group> groups, boolean hole) {
    public Part {
        groups = Set.copyOf(groups);
    }

    boolean takesCellIn(Set<Group> membership) {
        return groups.isEmpty() || takesLineIn(membership);
    }

    boolean takesLineIn(Set<Group> membership) {
        return !Collections.disjoint(groups, membership);
    }
}
