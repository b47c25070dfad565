package eigentone.assembly.space;

/**
 * How the fields on a section continue into the third dimension.
 *
 * <p>In a body of revolution x is the radius, y runs along the axis, and z stands for the direction in which the angle
 * θ grows. The pressure and the displacements in x and y vary as cos nθ. The displacement in z varies as sin nθ, but
 * for n = 0 it is a uniform twist.
 *
 * @param revolved whether the section is turned about the line x = 0; otherwise nothing depends on z or moves along it
 * @param harmonic n; 0 for a plane section
 * @param axisRadius a node that is no further than this from the axis lies on it
 */
public record Symmetry(boolean revolved, int harmonic, double axisRadius) {
    public static final Symmetry PLANE = new Symmetry(false, 0, 0);

    public Symmetry {
        if (harmonic < 0 || (harmonic > 0 && !revolved)) {
            throw new IllegalArgumentException("there is no harmonic " + harmonic + " here");
        }
    }

    /** The number of components of a displacement. */
    public int components() {
        return revolved ? 3 : 2;
    }

    /** What turns an integral over the section into one over the body: ∫ cos²nθ x dθ, or 1 for a unit length. */
    public double girth(double x) {
        return revolved ? (harmonic == 0 ? 2 : 1) * Math.PI * x : 1;
    }

    boolean isOnAxis(double x) {
        return revolved && x <= axisRadius;
    }
}
