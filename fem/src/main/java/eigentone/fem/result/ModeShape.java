package eigentone.fem.result;

import java.util.Optional;

/**
 * The fields of one mode on the result's mesh, in pascals and metres times one arbitrary common factor. Of a complex
 * mode x, whose motion is Re(x·exp(st)), these are the real parts.
 *
 * <p>Nodes 0 to 2 of a triangle are its corners and nodes 3 to 5 the middles of its sides; quadratic interpolation
 * between them is exact for either element order. A fluid's field that is derived from the other one may jump between
 * triangles.
 *
 * <p>In a body of revolution x is the radius. The pressure and components 0 and 1 are amplitudes of cos nθ. Component
 * 2, round the axis, is that of sin nθ, or for n = 0 a uniform twist; it is 0 in a plane section.
 */
public interface ModeShape {
    /** The pressure at a node of a triangle; 0 in a solid. */
    double pressure(int triangle, int node);

    /** Component 0 (x) or 1 (y) of the displacement at a node of a triangle, solid or fluid; 2 is circumferential. */
    double displacement(int triangle, int node, int component);

    /** Component 0 (x) or 1 (y) of a tube's displacement. */
    double tubeDisplacement(int tube, int component);

    /** The imaginary parts of the same fields, as a real shape; empty if the mode is real. */
    default Optional<ModeShape> imaginary() {
        return Optional.empty();
    }

    /** What each of the six nodes counts at a point (ξ, η) of the triangle with corners (0, 0), (1, 0) and (0, 1). */
    static double[] weights(double xi, double eta) {
        double zeta = 1 - xi - eta;
        return new double[] {
            zeta * (2 * zeta - 1), xi * (2 * xi - 1), eta * (2 * eta - 1), 4 * zeta * xi, 4 * xi * eta, 4 * eta * zeta
        };
    }
}
