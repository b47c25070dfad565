package eigentone.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;

/**
 * One of Gmsh's Lagrange elements. Its nodes are its corners, then those inside each side in turn, then the rest.
 *
 * @param corners 1 for a point, 2 for a line, 3 or 4 for a cell
 * @param order the degree of its sides
 * @param nodes how many it lists
 */
record ElementType(int corners, int order, int nodes) {
    /** Gmsh's numbers by order, from 1. Incomplete cells have no nodes inside. */
    private static final int[] LINES = {1, 8, 26, 27, 28, 62, 63, 64, 65, 66};

    private static final int[] TRIANGLES = {2, 9, 21, 23, 25, 42, 43, 44, 45, 46};
    private static final int[] INCOMPLETE_TRIANGLES = {2, 9, 20, 22, 24, 52, 53, 54, 55, 56};
    private static final int[] QUADRILATERALS = {3, 10, 36, 37, 38, 47, 48, 49, 50, 51};
    private static final int[] INCOMPLETE_QUADRILATERALS = {3, 16, 39, 40, 41, 57, 58, 59, 60, 61};
    private static final int POINT = 15;

    /** The ranges of tetrahedra, hexahedra, prisms and pyramids. */
    private static final int[][] VOLUMES = {
        {4, 7}, {11, 14}, {17, 19}, {29, 33}, {71, 75}, {79, 83}, {87, 132}, {137, 137}
    };

    private static final Map<Integer, ElementType> TYPES = types();

    private static Map<Integer, ElementType> types() {
        Map<Integer, ElementType> types = new HashMap<>();
        types.put(POINT, new ElementType(1, 1, 1));
        for (int p = 1; p <= LINES.length; p++) {
            types.put(LINES[p - 1], new ElementType(2, p, p + 1));
            types.put(TRIANGLES[p - 1], new ElementType(3, p, (p + 1) * (p + 2) / 2));
            types.put(INCOMPLETE_TRIANGLES[p - 1], new ElementType(3, p, 3 * p));
            types.put(QUADRILATERALS[p - 1], new ElementType(4, p, (p + 1) * (p + 1)));
            types.put(INCOMPLETE_QUADRILATERALS[p - 1], new ElementType(4, p, 4 * p));
        }
        return types;
    }

    /** The type whose number comes next. */
    static ElementType read(Input in) {
        int number = in.integer();
        ElementType type = TYPES.get(number);
        if (type != null) {
            return type;
        }
        for (int[] range : VOLUMES) {
            if (number >= range[0] && number <= range[1]) {
                throw in.fault(
                        "this is a 3D mesh, with volume elements, and only 2D sections can be solved",
                        "mesh a section in the x-y plane with gmsh -2; solve the matrices of a 3D model with eigs");
            }
        }
        throw in.fault(
                "elements of type " + number + " cannot be read", "use triangles or quadrilaterals of order 1 to 10");
    }

    /** Gmsh's number of the line or the triangle of an order. */
    static int number(int corners, int order) {
        return (corners == 2 ? LINES : TRIANGLES)[order - 1];
    }

    int dimension() {
        return Math.min(2, corners - 1);
    }

    /** How many of the first nodes matter: a cell's outline, or a line's ends. */
    int keptNodes() {
        return corners > 2 ? corners * order : corners;
    }
}
