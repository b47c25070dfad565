package eigentone.mesh.generation;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import java.util.Arrays;

/**
 * A triangulation under construction, as half-edges in primitive arrays.
 *
 * <p>Side 3t + k of triangle t runs anticlockwise from its corner k. Its twin is the same edge seen from the neighbour.
 * A side that lies on a chord of the boundary is constrained: no flip, cavity or walk crosses it.
 */
final class Triangulation {
    static final int NONE = -1;

    private double[] coordinates;
    private int[] leaving;
    private int[] origins;
    private int[] twins;
    private int[] chords;
    private int[] layers;
    private int[] sideOfChord = new int[16];
    private int vertexCount;
    private int triangleCount;
    private int voidCount;

    Triangulation(int expectedVertices) {
        int vertices = Math.max(expectedVertices, 16);
        coordinates = new double[2 * vertices];
        leaving = new int[vertices];
        origins = new int[6 * vertices];
        twins = new int[6 * vertices];
        chords = new int[6 * vertices];
        layers = new int[2 * vertices];
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    int vertexCount() {
        return vertexCount;
    }

    /** The number of triangles, those in the void included. */
    int triangleCount() {
        return triangleCount;
    }

    /** The number of triangles that belong to a layer. */
    int meshedCount() {
        return triangleCount - voidCount;
    }

    double x(int vertex) {
        return coordinates[2 * vertex];
    }

    double y(int vertex) {
        return coordinates[2 * vertex + 1];
    }

    Point point(int vertex) {
        return new Point(x(vertex), y(vertex));
    }

    /** One of the sides that start at a vertex. */
    int leaving(int vertex) {
        return leaving[vertex];
    }

    int origin(int side) {
        return origins[side];
    }

    int target(int side) {
        return origins[next(side)];
    }

    /** The corner opposite a side. */
    int apex(int side) {
        return origins[previous(side)];
    }

    int twin(int side) {
        return twins[side];
    }

    /** The next side that starts at the same vertex, anticlockwise, or {@link #NONE}. */
    int around(int side) {
        return twins[previous(side)];
    }

    /** The chord that a side lies on, or {@link #NONE}. */
    int chord(int side) {
        return chords[side];
    }

    /** One of the sides that lie on a chord. */
    int sideOf(int chord) {
        return sideOfChord[chord];
    }

    int layer(int triangle) {
        return layers[triangle];
    }

    boolean isVoid(int triangle) {
        return layers[triangle] == Border.VOID;
    }

    int addVertex(double x, double y) {
        if (vertexCount == leaving.length) {
            leaving = Arrays.copyOf(leaving, vertexCount + vertexCount / 2);
            coordinates = Arrays.copyOf(coordinates, 2 * leaving.length);
        }
        move(vertexCount, x, y);
        return vertexCount++;
    }

    void move(int vertex, double x, double y) {
        coordinates[2 * vertex] = x;
        coordinates[2 * vertex + 1] = y;
    }

    /** Makes room for a triangle, whose corners and neighbours the caller then sets. */
    int addTriangle(int layer) {
        if (triangleCount == layers.length) {
            layers = Arrays.copyOf(layers, triangleCount + triangleCount / 2);
            origins = Arrays.copyOf(origins, 3 * layers.length);
            twins = Arrays.copyOf(twins, 3 * layers.length);
            chords = Arrays.copyOf(chords, 3 * layers.length);
        }
        layers[triangleCount] = layer;
        voidCount += layer == Border.VOID ? 1 : 0;
        return triangleCount++;
    }

    /** Gives a triangle of the void to a layer. */
    void paint(int triangle, int layer) {
        layers[triangle] = layer;
        voidCount--;
    }

    void setCorners(int triangle, int a, int b, int c) {
        int side = 3 * triangle;
        origins[side] = a;
        origins[side + 1] = b;
        origins[side + 2] = c;
        leaving[a] = side;
        leaving[b] = side + 1;
        leaving[c] = side + 2;
    }

    /** Makes two sides twins, on a chord or on {@link #NONE}. An outer side's twin is {@link #NONE}. */
    void join(int side, int twin, int chord) {
        twins[side] = twin;
        chords[side] = chord;
        if (twin != NONE) {
            twins[twin] = side;
            chords[twin] = chord;
        }
        if (chord != NONE) {
            if (chord >= sideOfChord.length) {
                sideOfChord = Arrays.copyOf(sideOfChord, 2 * chord);
            }
            sideOfChord[chord] = side;
        }
    }

    /** Cuts a triangle from its apex to a new vertex on a side, and returns that side's halves, not yet joined. */
    int[] halve(int side, int vertex) {
        int a = origin(side);
        int b = target(side);
        int c = apex(side);
        int twinBefore = twin(previous(side));
        int chordBefore = chord(previous(side));
        int twinAfter = twin(next(side));
        int chordAfter = chord(next(side));
        int first = side / 3;
        int second = addTriangle(layer(first));
        setCorners(first, a, vertex, c);
        setCorners(second, vertex, b, c);
        join(3 * first + 2, twinBefore, chordBefore);
        join(3 * second + 1, twinAfter, chordAfter);
        join(3 * first + 1, 3 * second + 2, NONE);
        return new int[] {3 * first, 3 * second};
    }

    /** Positive if a point is to the left of the line from vertex a to vertex b. */
    double orientation(int a, int b, double x, double y) {
        double[] xy = coordinates;
        return Predicates.orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], x, y);
    }

    double orientation(int a, int b, int c) {
        return orientation(a, b, x(c), y(c));
    }

    /** Whether a point is strictly inside a triangle's circumcircle. */
    boolean encircles(int triangle, double x, double y) {
        double[] xy = coordinates;
        int a = 2 * origins[3 * triangle];
        int b = 2 * origins[3 * triangle + 1];
        int c = 2 * origins[3 * triangle + 2];
        return Predicates.inCircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], x, y) > 0;
    }

    double squaredLength(int side) {
        int a = 2 * origins[side];
        int b = 2 * origins[next(side)];
        double dx = coordinates[b] - coordinates[a];
        double dy = coordinates[b + 1] - coordinates[a + 1];
        return dx * dx + dy * dy;
    }

    /** The cotangent of the angle opposite a side. The circumcentre lies this many half lengths to the side's left. */
    double cotangentOpposite(int side) {
        double[] xy = coordinates;
        int a = 2 * origins[side];
        int b = 2 * origins[next(side)];
        int c = 2 * origins[previous(side)];
        double ux = xy[a] - xy[c];
        double uy = xy[a + 1] - xy[c + 1];
        double vx = xy[b] - xy[c];
        double vy = xy[b + 1] - xy[c + 1];
        return (ux * vx + uy * vy) / Math.abs(ux * vy - uy * vx);
    }

    /**
     * Walks straight from a triangle's centroid to a point.
     *
     * @return the triangle that holds the point, or the complement ~side of the constrained or outer side in the way
     */
    int locate(int start, double x, double y) {
        int triangle = start;
        while (true) {
            int exit = NONE;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (orientation(origin(side), target(side), x, y) < 0) {
                    exit = exit == NONE ? side : exitBetween(exit, side, start, x, y);
                }
            }
            if (exit == NONE) {
                return triangle;
            }
            if (chords[exit] != NONE || twins[exit] == NONE) {
                return ~exit;
            }
            triangle = twins[exit] / 3;
        }
    }

    /** The point is beyond two sides; the walk's line passes their common corner on one hand or the other. */
    private int exitBetween(int one, int other, int start, double x, double y) {
        int arriving = next(one) == other ? one : other;
        int corner = target(arriving);
        int a = origins[3 * start];
        int b = origins[3 * start + 1];
        int c = origins[3 * start + 2];
        double fromX = x(a) + ((x(b) - x(a)) + (x(c) - x(a))) / 3;
        double fromY = y(a) + ((y(b) - y(a)) + (y(c) - y(a))) / 3;
        return Predicates.orientation(fromX, fromY, x, y, x(corner), y(corner)) > 0 ? arriving : next(arriving);
    }
}
