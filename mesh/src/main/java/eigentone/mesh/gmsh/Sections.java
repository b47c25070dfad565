package eigentone.mesh.gmsh;

/** The sections that differ between versions of the format. */
interface Sections {
    /** Reads the body of a section, or tells that it does not matter. */
    boolean read(String section);
}
