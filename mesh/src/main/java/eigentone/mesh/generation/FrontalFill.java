package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import java.util.Arrays;

/**
 * Fills the layers with vertices, in rows that advance from the borders.
 *
 * <p>A triangle is finished when its circumradius suits the size. On an edge between a finished triangle and one that
 * is too large, a vertex goes where it makes an ideal triangle, but never past the large one's circumcentre, so that it
 * keeps its distance from all others. See Rebay, "Efficient Unstructured Mesh Generation by Means of Delaunay
 * Triangulation and Bowyer–Watson Algorithm".
 */
final class FrontalFill {
    /** The largest finished circumradius over the size; an equilateral triangle has 0.577. */
    private static final double LARGEST_RADIUS = 0.72;

    /** A vertex that would see a chord under 110° or more is too near it. */
    private static final double TOO_NEAR = Math.cos(Math.toRadians(110));

    private final Triangulation mesh;
    private final Sizes sizes;
    private final SizeField field;
    private final Boundary boundary;
    private final Budget budget;
    private final Cavity cavity;
    private double[] sizeAtVertex;
    private boolean[] finished;
    private IntList front = new IntList();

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
        for (int chord = 0; chord < boundary.chords().size(); chord++) {
            int side = mesh.sideOf(chord);
            enqueue(side);
            if (mesh.twin(side) != NONE) {
                enqueue(mesh.twin(side));
            }
        }
        while (!front.isEmpty()) {
            IntList row = front;
            front = new IntList();
            for (int i = 0; i < row.size(); i++) {
                advance(row.get(i));
            }
        }
    }

    private void enqueue(int side) {
        if (!finished[side / 3]) {
            front.add(side / 3);
        }
    }

    private void advance(int triangle) {
        int base = finished[triangle] ? NONE : shortestFrontSide(triangle);
        if (base == NONE) {
            return;
        }
        budget.step();
        if (insertAbove(base)) {
            budget.require(mesh.meshedCount());
            classifyFan();
        } else {
            // The front passes on, and refinement mends what it leaves.
            finished[triangle] = true;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (mesh.chord(side) == NONE) {
                    enqueue(mesh.twin(side));
                }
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

    private boolean insertAbove(int base) {
        int a = mesh.origin(base);
        int b = mesh.target(base);
        int layer = mesh.layer(base / 3);
        double size = Math.min(sizes.in(layer), (sizeAtVertex[a] + sizeAtVertex[b]) / 2);
        // Heights are in lengths of the base. The ideal triangle has the circumradius of an equilateral one of the
        // size.
        double squaredRadius = Math.max(size * size / (3 * mesh.squaredLength(base)), 0.25);
        double ideal = Math.sqrt(squaredRadius) + Math.sqrt(squaredRadius - 0.25);
        double height = Math.min(ideal, mesh.cotangentOpposite(base) / 2);
        if (!(height > 0)) {
            return false;
        }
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
        if (vertex == sizeAtVertex.length) {
            sizeAtVertex = Arrays.copyOf(sizeAtVertex, 2 * vertex);
        }
        if (mesh.triangleCount() > finished.length) {
            finished = Arrays.copyOf(finished, 2 * mesh.triangleCount());
        }
        sizeAtVertex[vertex] = field.at(x, y, sizes.in(layer));
        return true;
    }

    private void classifyFan() {
        IntList fan = cavity.triangles();
        for (int i = 0; i < fan.size(); i++) {
            finished[fan.get(i)] = fits(fan.get(i));
        }
        for (int i = 0; i < fan.size(); i++) {
            int rim = 3 * fan.get(i);
            if (!finished[fan.get(i)]) {
                if (isBacked(rim) || isBacked(rim + 1) || isBacked(rim + 2)) {
                    enqueue(rim);
                }
            } else if (mesh.chord(rim) == NONE) {
                enqueue(mesh.twin(rim));
            }
        }
    }

    private boolean fits(int triangle) {
        int side = 3 * triangle;
        double sum = sizeAtVertex[mesh.origin(side)]
                + sizeAtVertex[mesh.origin(side + 1)]
                + sizeAtVertex[mesh.origin(side + 2)];
        double largest = LARGEST_RADIUS * Math.min(sum / 3, sizes.in(mesh.layer(triangle)));
        double cotangent = mesh.cotangentOpposite(side);
        return mesh.squaredLength(side) * (1 + cotangent * cotangent) <= 4 * largest * largest;
    }
}
