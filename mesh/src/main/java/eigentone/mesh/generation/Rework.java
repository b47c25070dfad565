package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;
import static eigentone.mesh.generation.Triangulation.next;
import static eigentone.mesh.generation.Triangulation.previous;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.Track;
import eigentone.mesh.topology.TriangleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished mesh, opened again so that its edges can be split. Vertices and triangles start with their numbers. Its
 * borders and curved edges are seams, which the triangulation holds as chords.
 */
final class Rework {
    private static final Point FLAT = new Point(0, 0);

    /** The trace starts at the vertex {@code from}; there may be none if the seam is straight. */
    private record Seam(int from, @Nullable Trace trace, List<Integer> outlines, List<Integer> marks) {
        Seam part(int newFrom, double start, double end) {
            return new Seam(newFrom, trace == null ? null : trace.part(start, end), outlines, marks);
        }
    }

    private final Triangulation mesh;
    private final List<Seam> seams = new ArrayList<>();
    /** For each seam, the vector from its chord's middle to its own. */
    private final List<Point> bulges = new ArrayList<>();

    Rework(Mesh source) {
        mesh = new Triangulation(source.vertexCount());
        for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
            mesh.addVertex(source.x(vertex), source.y(vertex));
        }
        for (int t = 0; t < source.triangleCount(); t++) {
            mesh.setCorners(
                    mesh.addTriangle(source.layer(t)), source.vertex(t, 0), source.vertex(t, 1), source.vertex(t, 2));
        }
        for (int edge = 0; edge < source.edgeCount(); edge++) {
            int seam = NONE;
            if (source.isBorder(edge) || source.isCurved(edge)) {
                Trace trace = source.trace(edge).orElse(null);
                if (trace == null && source.isCurved(edge)) {
                    trace = parabola(
                            source.point(source.end(edge, 0)), source.bulge(edge), source.point(source.end(edge, 1)));
                }
                seam = add(new Seam(source.end(edge, 0), trace, List.of(), List.of()), source.bulge(edge));
            }
            mesh.join(sideOf(source, source.left(edge), edge), sideOf(source, source.right(edge), edge), seam);
        }
        for (int layer : source.outlines()) {
            for (int edge : source.edgesOnOutline(layer)) {
                int index = mesh.chord(sideOf(source, source.left(edge), edge));
                Seam seam = seams.get(index);
                seams.set(index, new Seam(seam.from(), seam.trace(), with(seam.outlines(), layer), seam.marks()));
            }
        }
        for (int mark : source.marks()) {
            for (int edge : source.edgesOnMark(mark)) {
                mark(sideOf(source, source.left(edge), edge), mark);
            }
        }
    }

    private static int sideOf(Mesh source, int triangle, int edge) {
        return triangle == Mesh.NONE ? NONE : 3 * triangle + source.side(triangle, edge);
    }

    private static List<Integer> with(List<Integer> list, int added) {
        return Stream.concat(list.stream(), Stream.of(added)).toList();
    }

    private static Trace parabola(Point from, Point bulge, Point to) {
        return Trace.whole(Track.through(List.of(from, from.toward(to, 0.5).plus(bulge), to)));
    }

    private int add(Seam seam, Point bulge) {
        seams.add(seam);
        bulges.add(bulge);
        return seams.size() - 1;
    }

    Triangulation triangulation() {
        return mesh;
    }

    int seamCount() {
        return seams.size();
    }

    /** Puts a side that is a seam on a mark. */
    void mark(int side, int mark) {
        Seam seam = seams.get(mesh.chord(side));
        seams.set(mesh.chord(side), new Seam(seam.from(), seam.trace(), seam.outlines(), with(seam.marks(), mark)));
    }

    boolean isCurved(int side) {
        return bulge(side).length() > 0;
    }

    boolean hasCurvedSide(int triangle) {
        return isCurved(3 * triangle) || isCurved(3 * triangle + 1) || isCurved(3 * triangle + 2);
    }

    private Point bulge(int side) {
        return mesh.chord(side) == NONE ? FLAT : bulges.get(mesh.chord(side));
    }

    /**
     * Cuts the triangles beside a side at the point of its true curve that is a share t of the way along. Each keeps
     * its number for one half; the other is added, and has its sibling across side 2.
     *
     * @return false, with nothing changed, if that would turn a triangle inside out
     */
    boolean split(int side, double t) {
        int index = mesh.chord(side);
        if (index != NONE && seams.get(index).from() != mesh.origin(side)) {
            return split(mesh.twin(side), 1 - t);
        }
        Point a = mesh.point(mesh.origin(side));
        Point b = mesh.point(mesh.target(side));
        Trace curve = isCurved(side) ? seams.get(index).trace() : null;
        Point p = curve == null ? a.toward(b, t) : curve.point(t);
        Point before = curve == null ? FLAT : curve.point(t / 2).minus(a.toward(p, 0.5));
        Point after = curve == null ? FLAT : curve.point((1 + t) / 2).minus(p.toward(b, 0.5));
        int twin = mesh.twin(side);
        Point nearSpoke = spoke(side, t, p, before, after);
        Point farSpoke = twin == NONE ? FLAT : spoke(twin, 1 - t, p, after, before);
        if (nearSpoke == null || farSpoke == null) {
            return false;
        }
        int vertex = mesh.addVertex(p.x(), p.y());
        int rest = NONE;
        if (index != NONE) {
            Seam seam = seams.get(index);
            seams.set(index, seam.part(seam.from(), 0, t));
            bulges.set(index, before);
            rest = add(seam.part(vertex, t, 1), after);
        }
        int[] near = halve(side, vertex, nearSpoke);
        int[] far = twin == NONE ? new int[] {NONE, NONE} : halve(twin, vertex, farSpoke);
        mesh.join(near[0], far[1], index);
        mesh.join(near[1], far[0], rest);
        return true;
    }

    /**
     * The bulge of the new edge from a side's point p to its apex: none if that leaves both halves valid, or else what
     * the triangle's own map gives it; null if neither does.
     */
    private @Nullable Point spoke(int side, double t, Point p, Point before, Point after) {
        if (!hasCurvedSide(side / 3)) {
            boolean valid = mesh.orientation(mesh.target(side), mesh.apex(side), p.x(), p.y()) > 0
                    && mesh.orientation(mesh.apex(side), mesh.origin(side), p.x(), p.y()) > 0;
            return valid ? FLAT : null;
        }
        Point a = mesh.point(mesh.origin(side));
        Point b = mesh.point(mesh.target(side));
        Point c = mesh.point(mesh.apex(side));
        Point alongside = bulge(next(side)).times(t).plus(bulge(previous(side)).times(1 - t));
        Point mapped = alongside.minus(bulge(side).times(t * (1 - t)));
        for (Point spoke : List.of(FLAT, mapped)) {
            if (isValid(a, p, c, before, spoke, bulge(previous(side)))
                    && isValid(p, b, c, after, bulge(next(side)), spoke)) {
                return spoke;
            }
        }
        return null;
    }

    private static boolean isValid(Point a, Point b, Point c, Point ab, Point bc, Point ca) {
        TriangleMap map = new TriangleMap(a, b.minus(a), c.minus(a), ab, bc, ca);
        return map.straightArea() > 0 && map.isValid();
    }

    private int[] halve(int side, int vertex, Point spoke) {
        int[] halves = mesh.halve(side, vertex);
        if (spoke.length() > 0) {
            int cut = next(halves[0]);
            Trace trace = parabola(mesh.point(vertex), spoke, mesh.point(mesh.target(cut)));
            mesh.join(cut, mesh.twin(cut), add(new Seam(vertex, trace, List.of(), List.of()), spoke));
        }
        return halves;
    }

    /** Whether the curved sides round a diagonal leave room for the other diagonal. */
    boolean mayFlip(int side) {
        int twin = mesh.twin(side);
        if (!hasCurvedSide(side / 3) && !hasCurvedSide(twin / 3)) {
            return true;
        }
        Point a = mesh.point(mesh.origin(side));
        Point b = mesh.point(mesh.target(side));
        Point c = mesh.point(mesh.apex(side));
        Point d = mesh.point(mesh.apex(twin));
        return isValid(c, a, d, bulge(previous(side)), bulge(next(twin)), FLAT)
                && isValid(d, b, c, bulge(previous(twin)), bulge(next(side)), FLAT);
    }

    Mesh finish() {
        double[] coordinates = new double[2 * mesh.vertexCount()];
        Arrays.setAll(coordinates, i -> i % 2 == 0 ? mesh.x(i / 2) : mesh.y(i / 2));
        int[] corners = new int[3 * mesh.triangleCount()];
        Arrays.setAll(corners, mesh::origin);
        int[] layers = new int[mesh.triangleCount()];
        Arrays.setAll(layers, mesh::layer);
        MeshBuilder builder = MeshBuilder.sorted(coordinates, corners, layers);
        for (int index = 0; index < seams.size(); index++) {
            Seam seam = seams.get(index);
            int side = mesh.sideOf(index);
            int edge = builder.edge(side / 3, side % 3);
            Trace trace = seam.trace();
            if (trace != null) {
                builder.trace(side / 3, side % 3, mesh.origin(side) == seam.from() ? trace : trace.reversed());
            }
            seam.outlines().forEach(layer -> builder.outline(layer, edge));
            seam.marks().forEach(mark -> builder.mark(mark, edge));
        }
        builder.untangle();
        return builder.build();
    }
}
