package eigentone.fem.result;

/**
 * The fields of one mode on the result's mesh, in pascals and metres times one arbitrary common factor.
 *
 * <p>Nodes 0 to 2 of a triangle are its corners and nodes 3 to 5 the middles of its sides; quadratic interpolation
 * between them is exact for either element order.
 */
public interface ModeShape {
    /** The pressure at a node of a triangle; 0 in a solid. */
    double pressure(int triangle, int node);

    /** Component 0 (x) or 1 (y) of the displacement at a node of a triangle; 0 in a fluid. */
    double displacement(int triangle, int node, int component);

    /** Component 0 (x) or 1 (y) of a tube's displacement. */
    double tubeDisplacement(int tube, int component);
}
