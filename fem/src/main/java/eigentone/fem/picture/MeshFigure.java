package eigentone.fem.picture;

import eigentone.fem.meshing.MaterialNodes;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Revolution;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Section;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What every picture of one mesh needs, worked out once: positions, media and outlines.
 *
 * <p>A point is a vertex or, numbered after the vertices, the middle of an edge. A slot, 6·triangle + node, holds a
 * value at one node of one triangle. A side is known by the slot of the corner at which it starts. A node is a point
 * within one material, in which every field is continuous.
 */
public final class MeshFigure {
    /** An axis further away than this many extents of the section would leave too little room for it. */
    private static final double FAR_AXIS = 3;

    private final MeshedModel meshed;
    private final Mesh mesh;
    private final double[] x;
    private final double[] y;
    private final int[] points;
    private final boolean[] solid;
    private final Box bounds;
    private final Contour fluidOutline;
    private final Contour solidOutline;
    private final Contour freeSurface;
    private final Contour absorbingWalls;
    private final Contour clampedEdges;
    private final List<Contour> tubeOutlines;
    private final double tubeClearance;
    private final double axisRadius;
    private final int[] nodes;
    /** For each node, one of its slots. */
    private final int[] slots;
    /** For each node, its x and y. */
    private final double[] positions;

    private final BitSet outlineNodes = new BitSet();
    private @Nullable Locator locator;
    private @Nullable FluidWarp warp;
    private @Nullable ThinWalls thinWalls;

    public MeshFigure(MeshedModel meshed) {
        this.meshed = meshed;
        this.mesh = meshed.mesh();
        int vertices = mesh.vertexCount();
        x = new double[vertices + mesh.edgeCount()];
        y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Point point = i < vertices ? new Point(mesh.x(i), mesh.y(i)) : mesh.middle(i - vertices);
            x[i] = point.x();
            y[i] = point.y();
        }
        points = new int[6 * mesh.triangleCount()];
        solid = new boolean[mesh.triangleCount()];
        for (int t = 0; t < solid.length; t++) {
            solid[t] = meshed.material(t).medium() == Medium.SOLID;
            for (int k = 0; k < 3; k++) {
                points[6 * t + k] = mesh.vertex(t, k);
                points[6 * t + 3 + k] = vertices + mesh.edge(t, k);
            }
        }
        var xs = Arrays.stream(x).summaryStatistics();
        var ys = Arrays.stream(y).summaryStatistics();
        bounds = new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
        fluidOutline = outline(t -> !solid[t]);
        solidOutline = outline(t -> solid[t]);
        freeSurface = where(Condition.Plain.FREE_SURFACE::equals);
        absorbingWalls = where(Condition.Absorbing.class::isInstance);
        clampedEdges = where(Condition.Plain.CLAMPED::equals);
        tubeOutlines = meshed.tubeEdges().stream().map(this::along).toList();
        tubeClearance = tubeOutlines.isEmpty() ? Double.POSITIVE_INFINITY : narrowestGapAtATube();
        axisRadius = Revolution.axisRadius(mesh);
        MaterialNodes numbering = MaterialNodes.of(meshed);
        nodes = numbering.nodes();
        slots = numbering.slots();
        positions = new double[2 * slots.length];
        Arrays.setAll(positions, i -> (i % 2 == 0 ? x : y)[points[slots[i / 2]]]);
        for (Contour outline : List.of(fluidOutline, solidOutline)) {
            for (int side : outline.sides()) {
                outlineNodes.set(nodes[side]);
                outlineNodes.set(nodes[middleOf(side)]);
            }
        }
    }

    /** The closest pair of corners on the fluid's outline that are not on the same tube, by a sweep along x. */
    private double narrowestGapAtATube() {
        int[] tubeAt = new int[x.length];
        Arrays.fill(tubeAt, -1);
        for (int tube = 0; tube < tubeOutlines.size(); tube++) {
            for (int side : tubeOutlines.get(tube).sides()) {
                tubeAt[points[side]] = tube;
            }
        }
        int[] corners = Arrays.stream(fluidOutline.sides())
                .mapToObj(this::point)
                .sorted(Comparator.comparingDouble(point -> x[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i++) {
            int a = corners[i];
            for (int j = i + 1; j < corners.length && x[corners[j]] - x[a] < gap; j++) {
                int b = corners[j];
                if (tubeAt[a] != tubeAt[b]) {
                    gap = Math.min(gap, new Point(x[a], y[a]).distance(new Point(x[b], y[b])));
                }
            }
        }
        return gap;
    }

    /** The undeformed model's bounding box. */
    public Box bounds() {
        return bounds;
    }

    /** The bounds with room for the motion of a mode, and for the axis. */
    Box field() {
        boolean moves = !solidOutline.isEmpty() || !freeSurface.isEmpty() || isAxisymmetric();
        double margin = bounds.extent() * (0.01 + (moves ? ModeScale.REACH : 0.02));
        double left = isAxisymmetric() && bounds.minX() < FAR_AXIS * bounds.extent() ? 0 : bounds.minX();
        return new Box(left - margin, bounds.minY() - margin, bounds.maxX() + margin, bounds.maxY() + margin);
    }

    public MeshedModel meshed() {
        return meshed;
    }

    public boolean isAxisymmetric() {
        return meshed.model().section() == Section.AXISYMMETRIC;
    }

    boolean hasFluid() {
        return !fluidOutline.isEmpty();
    }

    /** Whether there are solids or tubes. */
    boolean hasStructure() {
        return !solidOutline.isEmpty() || !tubeOutlines.isEmpty();
    }

    boolean isOnAxis(int side) {
        return isAxisymmetric() && Revolution.isOnAxis(mesh, mesh.edge(side / 6, side % 6), axisRadius);
    }

    synchronized Locator locator() {
        if (locator == null) {
            locator = new Locator(mesh);
        }
        return locator;
    }

    synchronized ThinWalls thinWalls() {
        if (thinWalls == null) {
            thinWalls = new ThinWalls(this);
        }
        return thinWalls;
    }

    synchronized FluidWarp warp() {
        if (warp == null) {
            warp = new FluidWarp(this);
        }
        return warp;
    }

    int nodeCount() {
        return slots.length;
    }

    int node(int slot) {
        return nodes[slot];
    }

    /** One of a node's slots. */
    int slot(int node) {
        return slots[node];
    }

    double nodeX(int node) {
        return positions[2 * node];
    }

    double nodeY(int node) {
        return positions[2 * node + 1];
    }

    /** Whether a node is on the outline of the fluids or of the solids. */
    boolean isOnOutline(int node) {
        return outlineNodes.get(node);
    }

    /** The quadratic through values at the nodes. */
    double valueAt(Locator.Site site, IntToDoubleFunction atNode) {
        return TrianglePainter.interpolate(
                k -> atNode.applyAsDouble(nodes[6 * site.triangle() + k]), site.xi(), site.eta());
    }

    Mesh mesh() {
        return mesh;
    }

    int point(int slot) {
        return points[slot];
    }

    double x(int slot) {
        return x[points[slot]];
    }

    double y(int slot) {
        return y[points[slot]];
    }

    boolean isSolid(int triangle) {
        return solid[triangle];
    }

    Contour fluidOutline() {
        return fluidOutline;
    }

    Contour solidOutline() {
        return solidOutline;
    }

    Contour freeSurface() {
        return freeSurface;
    }

    Contour absorbingWalls() {
        return absorbingWalls;
    }

    Contour clampedEdges() {
        return clampedEdges;
    }

    List<Contour> tubeOutlines() {
        return tubeOutlines;
    }

    /** The narrowest gap between a tube and anything else. */
    double tubeClearance() {
        return tubeClearance;
    }

    /** The slot at the far end of a side. */
    static int endOf(int side) {
        return side % 6 == 2 ? side - 2 : side + 1;
    }

    /** The slot in the middle of a side. */
    static int middleOf(int side) {
        return side + 3;
    }

    double length(int side) {
        return Math.hypot(x(endOf(side)) - x(side), y(endOf(side)) - y(side));
    }

    /** An edge as a side of the triangle to its left. */
    int sideOf(int edge) {
        return sideOf(edge, mesh.left(edge));
    }

    /** An edge as a side of one of its triangles. */
    int sideOf(int edge, int triangle) {
        return 6 * triangle + (mesh.edge(triangle, 0) == edge ? 0 : mesh.edge(triangle, 1) == edge ? 1 : 2);
    }

    /** The line along some outer edges. */
    Contour along(int[] edges) {
        return new Contour(this, Arrays.stream(edges).map(this::sideOf).toArray());
    }

    private Contour where(Predicate<Condition> condition) {
        return along(IntStream.range(0, meshed.boundaryEdges().size())
                .filter(b -> condition.test(meshed.model().boundaries().get(b).condition()))
                .flatMap(b -> Arrays.stream(meshed.boundaryEdges().get(b)))
                .toArray());
    }

    private Contour outline(IntPredicate inside) {
        IntStream.Builder sides = IntStream.builder();
        for (int t = 0; t < solid.length; t++) {
            for (int k = 0; k < 3 && inside.test(t); k++) {
                int neighbor = mesh.neighbor(t, k);
                if (neighbor == Mesh.NONE || !inside.test(neighbor)) {
                    sides.add(6 * t + k);
                }
            }
        }
        return new Contour(this, sides.build().toArray());
    }
}
