package eigentone.assembly.estimate;

/** Measures the error in runs of triangles. For one thread. */
interface Survey {
    /** Adds all that concerns the triangles from {@code first} up to {@code end} to the survey's tally. */
    void measure(int first, int end);
}
