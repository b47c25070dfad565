package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects cells as anticlockwise triangles on welded nodes, each once. */
final class Triangles {
    /** A side whose nodes are within this share of its length of its chord is straight. */
    private static final double STRAIGHT = 1e-6;
    /** A triangle whose height is below this share of its longest side has no area. */
    private static final double FLAT = 1e-10;

    /** The triangles at a node are searched one by one, here and in the mesh. */
    private static final int MOST_AT_A_NODE = 1000;

    /** A corner of a cell, and the curve from there to the next; null if that is straight. */
    private record Corner(int node, Point point, @Nullable Trace onward) {}

    private final Nodes nodes;
    private final int[] welded;
    private final IntBinaryOperator union;
    private final int[] originals;
    private final int[] memberships;
    /** Each node heads a linked list of the triangles of which it is the lowest. */
    private final int[] first;

    private final int[] next;
    private final short[] valences;
    private final Map<Integer, Trace> traces = new HashMap<>();
    private int count;

    /** {@code union} gives the membership of a cell that is listed twice. */
    Triangles(Nodes nodes, int[] welded, int capacity, IntBinaryOperator union) {
        this.nodes = nodes;
        this.welded = welded;
        this.union = union;
        originals = new int[3 * capacity];
        memberships = new int[capacity];
        first = new int[nodes.count()];
        next = new int[capacity];
        valences = new short[nodes.count()];
        Arrays.fill(first, -1);
    }

    /** Adds the cell whose nodes start at an offset. */
    void add(ElementType type, int[] cellNodes, int offset, int membership) {
        List<Corner> corners = new ArrayList<>(4);
        for (int k = 0; k < type.corners(); k++) {
            int from = cellNodes[offset + k];
            int to = cellNodes[offset + (k + 1) % type.corners()];
            // Some programs write a triangle as a quadrilateral with a repeated corner.
            if (welded[from] != welded[to] || type.corners() == 3) {
                int inner = offset + type.corners() + k * (type.order() - 1);
                Trace curve = type.order() == 1 ? null : curve(from, cellNodes, inner, type.order() - 1, to);
                corners.add(new Corner(from, point(from), curve));
            }
        }
        if (corners.size() == 4) {
            halve(corners, membership);
        } else if (corners.size() == 3) {
            add(corners.get(0), corners.get(1), corners.get(2), membership);
        } else {
            throw noArea(point(cellNodes[offset]));
        }
    }

    private @Nullable Trace curve(int from, int[] cellNodes, int inner, int innerCount, int to) {
        Point chord = point(to).minus(point(from));
        List<Point> points = new ArrayList<>(List.of(point(from)));
        boolean straight = true;
        for (int i = 0; i < innerCount; i++) {
            Point point = nodes.point(cellNodes[inner + i]);
            straight &= Math.abs(chord.cross(point.minus(point(from)))) <= STRAIGHT * chord.dot(chord);
            points.add(point);
        }
        points.add(point(to));
        return straight ? null : Trace.whole(Track.through(points));
    }

    /** Cuts along the diagonal that leaves the better triangles; it bends as the cell's transfinite map does. */
    private void halve(List<Corner> corners, int membership) {
        int start = qualityOfCut(corners, 1) > qualityOfCut(corners, 0) + 1e-6 ? 1 : 0;
        Corner a = corners.get(start);
        Corner c = corners.get(start + 2);
        Point bulge = new Point(0, 0);
        for (Corner corner : corners) {
            Trace side = corner.onward();
            if (side != null) {
                bulge = bulge.plus(side.point(0.5)
                        .minus(side.point(0).toward(side.point(1), 0.5))
                        .times(0.5));
            }
        }
        Trace diagonal = bulge.length() == 0
                ? null
                : Trace.whole(Track.through(
                        List.of(c.point(), c.point().toward(a.point(), 0.5).plus(bulge), a.point())));
        add(a, corners.get(start + 1), new Corner(c.node(), c.point(), diagonal), membership);
        add(c, corners.get((start + 3) % 4), new Corner(a.node(), a.point(), reversed(diagonal)), membership);
    }

    /** That of the worse triangle; negative if they turn opposite ways, so that the diagonal runs outside the cell. */
    private static double qualityOfCut(List<Corner> corners, int start) {
        Point a = corners.get(start).point();
        Point c = corners.get(start + 2).point();
        double one = height(a, corners.get(start + 1).point(), c);
        double other = height(c, corners.get((start + 3) % 4).point(), a);
        return Math.signum(one * other) * Math.min(Math.abs(one), Math.abs(other));
    }

    /** As a share of the longest side, and negative if the corners run clockwise. */
    private static double height(Point a, Point b, Point c) {
        double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        return b.minus(a).cross(c.minus(a)) / (longest * longest);
    }

    private void add(Corner a, Corner b, Corner c, int membership) {
        double height = height(a.point(), b.point(), c.point());
        if (!(Math.abs(height) > FLAT)) {
            throw noArea(a.point());
        } else if (height < 0) {
            add(
                    new Corner(a.node(), a.point(), reversed(c.onward())),
                    new Corner(c.node(), c.point(), reversed(b.onward())),
                    new Corner(b.node(), b.point(), reversed(a.onward())),
                    membership);
            return;
        }
        int lowest = Math.min(welded[a.node()], Math.min(welded[b.node()], welded[c.node()]));
        for (int triangle = first[lowest]; triangle >= 0; triangle = next[triangle]) {
            if (has(triangle, a) && has(triangle, b) && has(triangle, c)) {
                memberships[triangle] = union.applyAsInt(memberships[triangle], membership);
                return;
            }
        }
        int side = 3 * count;
        for (Corner corner : List.of(a, b, c)) {
            if (corner.onward() != null) {
                traces.put(side, corner.onward());
            }
            if (++valences[welded[corner.node()]] > MOST_AT_A_NODE) {
                throw new GmshException(
                        nodes.at("more than " + MOST_AT_A_NODE + " triangles meet", corner.point()),
                        "mesh that part again");
            }
            originals[side++] = corner.node();
        }
        memberships[count] = membership;
        next[count] = first[lowest];
        first[lowest] = count++;
    }

    private boolean has(int triangle, Corner corner) {
        int node = welded[corner.node()];
        return welded[originals[3 * triangle]] == node
                || welded[originals[3 * triangle + 1]] == node
                || welded[originals[3 * triangle + 2]] == node;
    }

    /** The file's node at a triangle's corner, before welding. */
    int original(int triangle, int corner) {
        return originals[3 * triangle + corner];
    }

    /** The triangles with their memberships as layers, and with all nodes as vertices. */
    MeshBuilder builder() {
        double[] coordinates = new double[2 * nodes.count()];
        for (int node = 0; node < nodes.count(); node++) {
            coordinates[2 * node] = nodes.point(node).x();
            coordinates[2 * node + 1] = nodes.point(node).y();
        }
        int[] corners = new int[3 * count];
        Arrays.setAll(corners, side -> welded[originals[side]]);
        MeshBuilder builder = new MeshBuilder(coordinates, corners, Arrays.copyOf(memberships, count));
        traces.forEach((side, trace) -> builder.trace(side / 3, side % 3, trace));
        return builder;
    }

    private Point point(int node) {
        return nodes.point(welded[node]);
    }

    private static @Nullable Trace reversed(@Nullable Trace trace) {
        return trace == null ? null : trace.reversed();
    }

    private GmshException noArea(Point place) {
        return new GmshException(nodes.at("a cell has no area", place), "remove it, or mesh that part again");
    }
}
