package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import java.util.Arrays;

/**
 * Fills the layers with vertices, from a front that advances through the Delaunay triangulation.
 *
 * <p>A triangle is finished when its circumradius suits the size. On an edge between a finished triangle and one that
 * is too large, a vertex goes at the size's distance from both ends, but never past the large one's circumcentre, so
 * that it keeps clear of all others. See Rebay, "Efficient Unstructured Mesh Generation by Means of Delaunay
 * Triangulation and Bowyer–Watson Algorithm".
 *
 * <p>The order decides how regular the result is. One row is laid along every border. Then each vertex that is placed
 * seeds a lattice, which grows by exactly equilateral triangles as far as it can before the rest of the front moves.
 * A region of one size thus becomes a single lattice, and its misfit is left in a seam just inside the first row.
 */
final class FrontalFill {
    /** The largest finished circumradius over the size; an equilateral triangle has 0.577. */
    private static final double LARGEST_RADIUS = 0.75;

    /** A vertex that would see a chord under 110° or more is too near it. */
    private static final double TOO_NEAR = Math.cos(Math.toRadians(110));

    /** The relative misfit of a squared length that still counts as a lattice's. */
    private static final double LATTICE_MISFIT = 1e-3;

    /**
     * Heights are shortened by up to 2¹⁶ times this, by a hash of the vertex's number. A perfect lattice is full of
     * cocircular and collinear points, each of which would cost a predicate its exact evaluation.
     */
    private static final double JITTER = 0x1p-46;

    private static final int GOLDEN_RATIO_BITS = 0x9E3779B9;

    private final Triangulation mesh;
    private final Sizes sizes;
    private final SizeField field;
    private final Boundary boundary;
    private final Budget budget;
    private final Cavity cavity;
    private double[] sizeAtVertex;
    private boolean[] finished;

    /** Triangles that have just joined the front, and those that wait for their turn as seeds. */
    private IntList fresh = new IntList();

    private IntList waiting = new IntList();

    FrontalFill(Triangulation mesh, Sizes sizes, SizeField field, Boundary boundary, Budget budget) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.field = field;
        this.boundary = boundary;
        this.budget = budget;
        cavity = new Cavity(mesh);
        sizeAtVertex = new double[2 * mesh.vertexCount()];
        finished = new boolean[2 * mesh.triangleCount()];
    }

    void run() {
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            budget.step();
            sizeAtVertex[vertex] = field.at(mesh.x(vertex), mesh.y(vertex), sizes.largest());
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            finished[triangle] = mesh.isVoid(triangle) || fits(triangle) || boundary.isForced(triangle);
        }
        layFirstRow();
        waiting = fresh;
        fresh = new IntList();
        while (!waiting.isEmpty()) {
            IntList seeds = waiting;
            waiting = new IntList();
            for (int i = 0; i < seeds.size(); i++) {
                int firstVertex = mesh.vertexCount();
                advance(seeds.get(i));
                growLattice(firstVertex);
            }
        }
    }

    /** Takes every 2ᵏ-th chord for falling k; taken in order, each vertex would rebuild its predecessor's wide fan. */
    private void layFirstRow() {
        int count = boundary.chords().size();
        for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
            for (int chord = stride - 1; chord < count; chord += 2 * stride) {
                layOn(chord, boundary.chords().get(chord).from());
                layOn(chord, boundary.chords().get(chord).to());
            }
        }
    }

    /** Builds on that side of a chord which starts at a vertex. */
    private void layOn(int chord, int start) {
        int side = mesh.sideOf(chord);
        int base = mesh.origin(side) == start ? side : mesh.twin(side);
        if (base != NONE && !finished[base / 3] && !insertAbove(base, false)) {
            fresh.add(base / 3);
        }
    }

    /** Grows the lattice whose vertices are those from {@code firstVertex} on. */
    private void growLattice(int firstVertex) {
        while (!fresh.isEmpty()) {
            IntList row = fresh;
            fresh = new IntList();
            for (int i = 0; i < row.size(); i++) {
                extendLattice(row.get(i), firstVertex);
            }
        }
    }

    private void extendLattice(int triangle, int firstVertex) {
        if (finished[triangle]) {
            return;
        }
        double size = sizes.in(mesh.layer(triangle));
        boolean onFront = false;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (isBacked(side)) {
                onFront = true;
                if (Math.max(mesh.origin(side), mesh.target(side)) >= firstVertex
                        && Math.abs(mesh.squaredLength(side) - size * size) < LATTICE_MISFIT * size * size
                        && insertAbove(side, true)) {
                    return;
                }
            }
        }
        if (onFront) {
            waiting.add(triangle);
        }
    }

    private void advance(int triangle) {
        int base = finished[triangle] ? NONE : shortestFrontSide(triangle);
        if (base != NONE && !insertAbove(base, false)) {
            // The front passes on, and refinement mends what it leaves.
            finished[triangle] = true;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                enqueueBeyond(side);
            }
        }
    }

    private int shortestFrontSide(int triangle) {
        int shortest = NONE;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (isBacked(side) && (shortest == NONE || mesh.squaredLength(side) < mesh.squaredLength(shortest))) {
                shortest = side;
            }
        }
        return shortest;
    }

    /** Whether a border or a finished triangle lies behind a side. */
    private boolean isBacked(int side) {
        return mesh.chord(side) != NONE || finished[mesh.twin(side) / 3];
    }

    private void enqueueBeyond(int side) {
        if (!isBacked(side)) {
            fresh.add(mesh.twin(side) / 3);
        }
    }

    /** Adds the vertex above a side, unless it is too near a chord or, for a lattice, cannot be in its ideal place. */
    private boolean insertAbove(int base, boolean onLattice) {
        budget.step();
        int a = mesh.origin(base);
        int b = mesh.target(base);
        double ceiling = sizes.in(mesh.layer(base / 3));
        double size = Math.min(ceiling, (sizeAtVertex[a] + sizeAtVertex[b]) / 2);
        // Heights are in lengths of the base.
        double ideal = Math.sqrt(Math.max(size * size / mesh.squaredLength(base) - 0.25, 0.25));
        double height = Math.min(ideal, mesh.cotangentOpposite(base) / 2);
        if (!(height > 0) || (onLattice && (height < ideal || size < ceiling))) {
            return false;
        }
        height *= 1 - JITTER * ((mesh.vertexCount() * GOLDEN_RATIO_BITS) >>> 16);
        double dx = mesh.x(b) - mesh.x(a);
        double dy = mesh.y(b) - mesh.y(a);
        double x = mesh.x(a) + (dx / 2 - height * dy);
        double y = mesh.y(a) + (dy / 2 + height * dx);
        int home = mesh.locate(base / 3, x, y);
        if (home < 0 || !mesh.encircles(home, x, y) || boundary.isForced(home)) {
            return false;
        }
        cavity.open(home, x, y);
        if (cavity.encroachedChord(TOO_NEAR) != NONE) {
            return false;
        }
        int vertex = mesh.addVertex(x, y);
        cavity.fill(vertex);
        budget.require(mesh.meshedCount());
        classifyFan(vertex, field.at(x, y, ceiling));
        return true;
    }

    private void classifyFan(int vertex, double size) {
        if (vertex == sizeAtVertex.length) {
            sizeAtVertex = Arrays.copyOf(sizeAtVertex, 2 * vertex);
        }
        if (mesh.triangleCount() > finished.length) {
            finished = Arrays.copyOf(finished, 2 * mesh.triangleCount());
        }
        sizeAtVertex[vertex] = size;
        IntList fan = cavity.triangles();
        for (int i = 0; i < fan.size(); i++) {
            finished[fan.get(i)] = fits(fan.get(i));
        }
        for (int i = 0; i < fan.size(); i++) {
            int rim = 3 * fan.get(i);
            if (finished[fan.get(i)]) {
                enqueueBeyond(rim);
            } else if (isBacked(rim) || isBacked(rim + 1) || isBacked(rim + 2)) {
                fresh.add(fan.get(i));
            }
        }
    }

    private boolean fits(int triangle) {
        int side = 3 * triangle;
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += sizeAtVertex[mesh.origin(side + k)];
        }
        double largest = LARGEST_RADIUS * Math.min(sum / 3, sizes.in(mesh.layer(triangle)));
        double cotangent = mesh.cotangentOpposite(side);
        return mesh.squaredLength(side) * (1 + cotangent * cotangent) <= 4 * largest * largest;
    }
}
