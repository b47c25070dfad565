package eigentone.mesh.gmsh;

import static eigentone.mesh.topology.Mesh.NONE;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.TriangleMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Paints parts on a file's cells, and makes a mesh of those that show. */
final class Selection {
    static final String FRAGMENTS =
            "surfaces must share the curves between them; in Gmsh, join them with BooleanFragments or Coherence";

    /** How far beyond an outer edge to look for a cell, as a share of the edge's length. */
    private static final double PROBE = 1e-5;

    private final Mesh whole;
    private final List<Set<Group>> memberships;
    private final List<Part> parts;
    private final double unit;
    private final Runnable checkpoint;
    /** The layer of each membership. */
    private final int[] layers;
    /** The whole mesh's triangles that show, ascending. */
    private final int[] kept;

    Selection(Mesh whole, List<Set<Group>> memberships, List<Part> parts, double unit, Runnable checkpoint) {
        this.whole = whole;
        this.memberships = memberships;
        this.parts = parts;
        this.unit = unit;
        this.checkpoint = checkpoint;
        layers = paint(memberships, parts);
        kept = IntStream.range(0, whole.triangleCount()).filter(this::shows).toArray();
    }

    /** For each membership, the last part that takes its cells, or {@link Mesh#NONE}. */
    static int[] paint(List<Set<Group>> memberships, List<Part> parts) {
        return memberships.stream()
                .mapToInt(membership -> IntStream.range(0, parts.size())
                        .filter(layer -> parts.get(layer).takesCellIn(membership))
                        .max()
                        .orElse(NONE))
                .toArray();
    }

    Mesh mesh(Map<Integer, Part> marks) {
        if (kept.length == 0) {
            throw new GmshException("the holes leave none of its cells", "list a hole after the region that it cuts");
        }
        DoubleStream.Builder coordinates = DoubleStream.builder();
        int[] corners = separateFans(coordinates);
        MeshBuilder builder = MeshBuilder.sorted(
                coordinates.build().toArray(),
                corners,
                Arrays.stream(kept).map(this::layer).toArray());
        checkpoint.run();
        for (int i = 0; i < kept.length; i++) {
            for (int side = 0; side < 3; side++) {
                int edge = whole.edge(kept[i], side);
                if (whole.isCurved(edge)) {
                    Trace trace = whole.trace(edge).orElseThrow();
                    builder.trace(i, side, whole.left(edge) == kept[i] ? trace : trace.reversed());
                }
            }
        }
        int[] borders =
                IntStream.range(0, whole.edgeCount()).filter(whole::isBorder).toArray();
        for (int i = 0; i < parts.size(); i++) {
            int layer = i;
            forEdgesOf(parts.get(i), borders, builder, edge -> builder.outline(layer, edge));
        }
        marks.forEach((mark, part) -> forEdgesOf(part, borders, builder, edge -> builder.mark(mark, edge)));
        builder.untangle();
        Mesh mesh = builder.build();
        requireValidCells(mesh);
        requireMatchingCells(mesh);
        return mesh;
    }

    private int layer(int triangle) {
        int layer = triangle == NONE ? NONE : layers[whole.layer(triangle)];
        return layer == NONE || parts.get(layer).hole() ? NONE : layer;
    }

    private boolean shows(int triangle) {
        return layer(triangle) != NONE;
    }

    /** Gives each fan of triangles a vertex of its own, so that parts that touch in a point are not joined. */
    private int[] separateFans(DoubleStream.Builder coordinates) {
        int[] vertices = new int[3 * whole.triangleCount()];
        Arrays.fill(vertices, NONE);
        int[] corners = new int[3 * kept.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int triangle = kept[i / 3];
            int corner = i % 3;
            if (vertices[3 * triangle + corner] == NONE) {
                coordinates.add(whole.x(whole.vertex(triangle, corner))).add(whole.y(whole.vertex(triangle, corner)));
                vertices[3 * triangle + corner] = count++;
                spread(vertices, triangle, corner, true);
                spread(vertices, triangle, corner, false);
            }
            corners[i] = vertices[3 * triangle + corner];
        }
        return corners;
    }

    /** Hands a corner's vertex on round its fan, in one sense. */
    private void spread(int[] vertices, int start, int startCorner, boolean clockwise) {
        int triangle = start;
        int corner = startCorner;
        while (true) {
            int side = clockwise ? corner : (corner + 2) % 3;
            int beyond = whole.neighbor(triangle, side);
            if (!shows(beyond) || beyond == start) {
                return;
            }
            corner = (whole.side(beyond, whole.edge(triangle, side)) + (clockwise ? 1 : 0)) % 3;
            triangle = beyond;
            vertices[3 * triangle + corner] = vertices[3 * start + startCorner];
        }
    }

    /** Passes on those of a part's edges that are outer edges of the new mesh or separate two of its layers. */
    private void forEdgesOf(Part part, int[] borders, MeshBuilder builder, IntConsumer action) {
        checkpoint.run();
        IntStream round =
                Arrays.stream(borders).filter(edge -> takes(part, whole.left(edge)) != takes(part, whole.right(edge)));
        IntStream lines = Arrays.stream(whole.marks())
                .filter(membership -> part.takesLineIn(memberships.get(membership)))
                .flatMap(membership -> Arrays.stream(whole.edgesOnMark(membership)));
        IntStream.concat(round, lines)
                .filter(edge -> layer(whole.left(edge)) != layer(whole.right(edge)))
                .forEach(edge -> {
                    int triangle = shows(whole.left(edge)) ? whole.left(edge) : whole.right(edge);
                    action.accept(builder.edge(Arrays.binarySearch(kept, triangle), whole.side(triangle, edge)));
                });
    }

    private boolean takes(Part part, int triangle) {
        return triangle != NONE && part.takesCellIn(memberships.get(whole.layer(triangle)));
    }

    private void requireValidCells(Mesh mesh) {
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (mesh.isCurved(edge) && !(isValid(mesh, mesh.left(edge)) && isValid(mesh, mesh.right(edge)))) {
                throw new GmshException(
                        GmshException.at("a curved cell is turned inside out", mesh.middle(edge), unit),
                        "use smaller cells there, or mesh with gmsh -optimize_ho");
            }
        }
    }

    private static boolean isValid(Mesh mesh, int triangle) {
        return triangle == NONE || TriangleMap.of(mesh, triangle).isValid();
    }

    /** Surfaces that were meshed apart, with different nodes, have cells right behind their outer edges. */
    private void requireMatchingCells(Mesh mesh) {
        Locator locator = new Locator(mesh);
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (mesh.right(edge) != NONE) {
                continue;
            }
            checkpoint.run();
            Point chord = mesh.chord(edge);
            Point outward = new Point(chord.y(), -chord.x()).times(PROBE);
            for (double t : new double[] {0.15, 0.5, 0.85}) {
                Point place = mesh.point(mesh.end(edge, 0))
                        .plus(chord.times(t).plus(mesh.bulge(edge).times(4 * t * (1 - t))));
                Optional<Locator.Site> site = locator.nearest(place.plus(outward), 0, layer -> true);
                if (site.isPresent() && site.get().triangle() != mesh.left(edge)) {
                    throw new GmshException(
                            GmshException.at("cells overlap, or meet without sharing their nodes,", place, unit),
                            FRAGMENTS);
                }
            }
        }
    }
}
