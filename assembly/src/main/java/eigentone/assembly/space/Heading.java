package eigentone.assembly.space;

/** A vector in the components of {@link Symmetry}, such as the unit direction in which an unknown moves its node. */
public record Heading(double x, double y, double z) {
    /** A pressure counts as pointing along x. */
    public static final Heading X = new Heading(1, 0, 0);

    public static final Heading Y = new Heading(0, 1, 0);
    public static final Heading Z = new Heading(0, 0, 1);

    /** Component 0 (x), 1 (y) or 2 (z). */
    public double component(int component) {
        return component == 0 ? x : component == 1 ? y : z;
    }

    public double dot(Heading other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** This + factor · other. */
    public Heading plus(double factor, Heading other) {
        return new Heading(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }
}
