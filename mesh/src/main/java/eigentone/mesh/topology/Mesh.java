package eigentone.mesh.topology;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.Optional;

/**
 * A conforming, immutable triangulation whose edges remember their true curves.
 *
 * <p>Corners run anticlockwise, and side k of a triangle joins its corners k and (k + 1) mod 3. Neighbours in the plane
 * have nearby numbers, for vertices, edges and triangles alike. Parts that touch in a single point each have a vertex
 * of their own there.
 */
public interface Mesh {
    /** Stands for the triangle beyond an outer edge. */
    int NONE = -1;

    int vertexCount();

    int triangleCount();

    int edgeCount();

    double x(int vertex);

    double y(int vertex);

    default Point point(int vertex) {
        return new Point(x(vertex), y(vertex));
    }

    /** The vertex at corner 0, 1 or 2. */
    int vertex(int triangle, int corner);

    /** The edge on side 0, 1 or 2. */
    int edge(int triangle, int side);

    /** The triangle across a side, or {@link #NONE}. */
    int neighbor(int triangle, int side);

    /** The index of the painting's layer that shows in a triangle. */
    int layer(int triangle);

    /** The vertex at end 0 or 1 of an edge. */
    int end(int edge, int end);

    /** The triangle to the left of an edge, seen from its end 0. There always is one. */
    int left(int edge);

    /** The triangle to the right of an edge, or {@link #NONE} for an outer edge. */
    int right(int edge);

    /** Whether an edge lies on a curve, or bends along with two of them inside a thin cusp. */
    boolean isCurved(int edge);

    /** The point half way along an edge, on its true curve. */
    Point middle(int edge);

    /** The vector from end 0 to end 1. */
    default Point chord(int edge) {
        return point(end(edge, 1)).minus(point(end(edge, 0)));
    }

    /** The vector from the middle of an edge's chord to its own middle. */
    default Point bulge(int edge) {
        return isCurved(edge)
                ? middle(edge).minus(point(end(edge, 0))).minus(chord(edge).times(0.5))
                : new Point(0, 0);
    }

    /** Whether an edge is an outer edge or separates two layers. */
    default boolean isBorder(int edge) {
        return right(edge) == NONE || layer(left(edge)) != layer(right(edge));
    }

    /** Which of a triangle's sides an edge is. */
    default int side(int triangle, int edge) {
        return edge(triangle, 0) == edge ? 0 : edge(triangle, 1) == edge ? 1 : 2;
    }

    /** The true curve under an edge, from its end 0. Without one, the edge is the parabola through its middle. */
    Optional<Trace> trace(int edge);

    /** The true curve's unit normal, pointing to the right, at end 0 (t = 0), the middle (½) or end 1 (t = 1). */
    Point normal(int edge, double t);

    /** The edges that lie on a layer's outline and are outer edges or separate two layers, ascending. */
    int[] edgesOnOutline(int layer);

    /** The edges that lie on one of the painting's marks and are outer edges or separate two layers, ascending. */
    int[] edgesOnMark(int mark);

    /** The layers that have {@link #edgesOnOutline}, ascending. */
    int[] outlines();

    /** The marks that have {@link #edgesOnMark}, ascending. */
    int[] marks();

    /** The box round the vertices. */
    default Box bounds() {
        Box bounds = Box.of(point(0), point(0));
        for (int vertex = 1; vertex < vertexCount(); vertex++) {
            bounds = bounds.union(Box.of(point(vertex), point(vertex)));
        }
        return bounds;
    }

    /** The area of all triangles, each curved side taken as the parabola through its ends and middle. */
    double area();

    /** The smallest angle between the chords of any triangle. */
    double minAngleDegrees();
}
