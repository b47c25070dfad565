package eigentone.mesh.gmsh;

/**
 * A physical group.
 *
 * @param dimension 1 for curves, 2 for surfaces
 * @param tag its number, unique within the dimension
 * @param name empty if it has none
 */
public record Group(int dimension, int tag, String name) {
    /** Its name or, failing that, its number. */
    public String label() {
        return name.isEmpty() ? Integer.toString(tag) : name;
    }
}
