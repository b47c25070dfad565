package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triangle at a point, curved ones included, in logarithmic time however graded the mesh is. It is immutable,
 * so threads may share it.
 *
 * <p>Triangles with nearby numbers are neighbours, so a binary tree of boxes over runs of them needs no sorting.
 */
public final class Locator {
    /** A point of a triangle. Corners 0, 1 and 2 have the reference coordinates (0, 0), (1, 0) and (0, 1). */
    public record Site(int triangle, double xi, double eta) {}

    private static final int RUN = 4;
    /** How far outside a triangle a point still counts as inside, in reference coordinates. */
    private static final double SLACK = 1e-9;

    private final Mesh mesh;
    private final int leaves;
    /** Least x and y, then greatest x and y. Node n has the children 2n and 2n + 1. */
    private final double[] boxes;

    public Locator(Mesh mesh) {
        this.mesh = mesh;
        leaves = Integer.highestOneBit(2 * (mesh.triangleCount() / RUN + 1) - 1);
        boxes = new double[8 * leaves];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
            int leaf = leaves + side / 3 / RUN;
            int vertex = mesh.vertex(side / 3, side % 3);
            int edge = mesh.edge(side / 3, side % 3);
            include(leaf, mesh.x(vertex), mesh.y(vertex));
            if (mesh.isCurved(edge)) {
                // A parabola lies within the hull of its Bézier points.
                Point control = mesh.middle(edge).plus(mesh.bulge(edge));
                include(leaf, control.x(), control.y());
            }
        }
        for (int node = 2 * leaves - 1; node > 1; node--) {
            if (boxes[4 * node] <= boxes[4 * node + 2]) {
                include(node / 2, boxes[4 * node], boxes[4 * node + 1]);
                include(node / 2, boxes[4 * node + 2], boxes[4 * node + 3]);
            }
        }
    }

    /** The site of a point, if it lies in the mesh or on its outline. */
    public Optional<Site> find(Point point) {
        return find(point, layer -> true);
    }

    /** The same among the triangles of some layers, which settles the side of an interface. */
    public Optional<Site> find(Point point, IntPredicate layers) {
        double reach = SLACK * Math.max(boxes[6] - boxes[4], boxes[7] - boxes[5]);
        return nearest(point, reach, layers);
    }

    /**
     * The site of a point or, if it lies outside, of the nearest point of the mesh within a distance, which may be
     * infinite. A point of a true curve can lie just outside the parabola that stands for it.
     */
    public Optional<Site> nearest(Point point, double reach, IntPredicate layers) {
        Search search = new Search(point, layers, reach);
        search.best = search.inside(1);
        if (search.best == null) {
            search.approach(1);
        }
        return Optional.ofNullable(search.best);
    }

    private void include(int node, double x, double y) {
        boxes[4 * node] = Math.min(boxes[4 * node], x);
        boxes[4 * node + 1] = Math.min(boxes[4 * node + 1], y);
        boxes[4 * node + 2] = Math.max(boxes[4 * node + 2], x);
        boxes[4 * node + 3] = Math.max(boxes[4 * node + 3], y);
    }

    private final class Search {
        private final Point point;
        private final IntPredicate layers;
        private double distance;
        private @Nullable Site best;

        Search(Point point, IntPredicate layers, double reach) {
            this.point = point;
            this.layers = layers;
            distance = reach;
        }

        @Nullable
        Site inside(int node) {
            if (!(point.x() >= boxes[4 * node]
                    && point.y() >= boxes[4 * node + 1]
                    && point.x() <= boxes[4 * node + 2]
                    && point.y() <= boxes[4 * node + 3])) {
                return null;
            }
            if (node < leaves) {
                Site site = inside(2 * node);
                return site != null ? site : inside(2 * node + 1);
            }
            for (int triangle = RUN * (node - leaves); triangle < endOfRun(node); triangle++) {
                if (layers.test(mesh.layer(triangle))) {
                    Point at = reference(triangle);
                    if (at.x() >= -SLACK && at.y() >= -SLACK && at.x() + at.y() <= 1 + SLACK) {
                        return new Site(triangle, at.x(), at.y());
                    }
                }
            }
            return null;
        }

        private Point reference(int triangle) {
            if (mesh.isCurved(mesh.edge(triangle, 0))
                    || mesh.isCurved(mesh.edge(triangle, 1))
                    || mesh.isCurved(mesh.edge(triangle, 2))) {
                return TriangleMap.of(mesh, triangle).invert(point);
            }
            Point origin = mesh.point(mesh.vertex(triangle, 0));
            Point p = mesh.point(mesh.vertex(triangle, 1)).minus(origin);
            Point q = mesh.point(mesh.vertex(triangle, 2)).minus(origin);
            Point target = point.minus(origin);
            return new Point(target.cross(q) / p.cross(q), p.cross(target) / p.cross(q));
        }

        void approach(int node) {
            if (boxes[4 * node] > boxes[4 * node + 2] || !(gap(node) <= distance)) {
                return;
            }
            if (node < leaves) {
                int nearer = gap(2 * node) <= gap(2 * node + 1) ? 2 * node : 2 * node + 1;
                approach(nearer);
                approach(nearer ^ 1);
                return;
            }
            for (int triangle = RUN * (node - leaves); triangle < endOfRun(node); triangle++) {
                for (int side = 0; side < 3 && layers.test(mesh.layer(triangle)); side++) {
                    approach(triangle, side);
                }
            }
        }

        /** Gauss–Newton steps towards the nearest point of a side; the first is exact on a straight one. */
        private void approach(int triangle, int side) {
            Point from = mesh.point(mesh.vertex(triangle, side));
            Point chord = mesh.point(mesh.vertex(triangle, (side + 1) % 3)).minus(from);
            Point bulge = mesh.bulge(mesh.edge(triangle, side));
            Point target = point.minus(from);
            double t = 0.5;
            Point miss = target.minus(chord.times(t)).minus(bulge);
            for (int step = mesh.isCurved(mesh.edge(triangle, side)) ? 6 : 1; step > 0; step--) {
                Point tangent = chord.plus(bulge.times(4 - 8 * t));
                t = Math.max(0, Math.min(1, t + miss.dot(tangent) / tangent.dot(tangent)));
                miss = target.minus(chord.times(t)).minus(bulge.times(4 * t * (1 - t)));
            }
            if (miss.length() <= distance) {
                distance = miss.length();
                best = new Site(triangle, side == 0 ? t : side == 1 ? 1 - t : 0, side == 0 ? 0 : side == 1 ? t : 1 - t);
            }
        }

        private int endOfRun(int leaf) {
            return Math.min(mesh.triangleCount(), RUN * (leaf - leaves + 1));
        }

        private double gap(int node) {
            double dx = Math.max(0, Math.max(boxes[4 * node] - point.x(), point.x() - boxes[4 * node + 2]));
            double dy = Math.max(0, Math.max(boxes[4 * node + 1] - point.y(), point.y() - boxes[4 * node + 3]));
            return Math.sqrt(dx * dx + dy * dy);
        }
    }
}
