package eigentone.mesh.gmsh;

/**
 * Counts what is kept about entities and physical groups. A few bytes of a file can define one, which takes hundreds in
 * memory, so the limit on the file's size does not bound them.
 */
final class GroupAccount {
    /** Of one element. */
    private static final int MOST_GROUPS = 100;

    private static final int BYTES_PER_ITEM = 1500;

    private long left = Runtime.getRuntime().maxMemory() / BYTES_PER_ITEM;

    /** Enters a name, an entity or a block of elements, which is in so many physical groups. */
    void add(int groups) {
        left -= 1 + groups / 4;
        if (groups > MOST_GROUPS) {
            throw new GmshException(
                    "a part of the mesh is in more than " + MOST_GROUPS + " physical groups",
                    "keep the groups that the model names");
        } else if (left < 0) {
            throw new GmshException(
                    "the file has more entities and physical groups than fit in the memory available",
                    "keep the groups that the model names, or give Java more memory");
        }
    }
}
