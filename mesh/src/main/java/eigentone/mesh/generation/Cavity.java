package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;
import static eigentone.mesh.generation.Triangulation.next;
import static eigentone.mesh.generation.Triangulation.previous;

/**
 * Bowyer–Watson insertion in two steps, so that the caller can look at the cavity and still decline.
 *
 * <p>The cavity is the triangles that see a point and have it in their circumcircles. It is star-shaped, with no inner
 * vertex, so its triangles form a tree, and a depth-first search meets its rim in anticlockwise order.
 */
final class Cavity {
    private final Triangulation mesh;
    private final IntList triangles = new IntList();
    private final IntList pending = new IntList();
    private final IntList rimOrigins = new IntList();
    private final IntList rimTwins = new IntList();
    private final IntList rimChords = new IntList();
    private double x;
    private double y;

    Cavity(Triangulation mesh) {
        this.mesh = mesh;
    }

    /** Finds the cavity of a point in a triangle, and changes nothing. */
    void open(int triangle, double x, double y) {
        this.x = x;
        this.y = y;
        triangles.clear();
        rimOrigins.clear();
        rimTwins.clear();
        rimChords.clear();
        triangles.add(triangle);
        for (int k = 2; k >= 0; k--) {
            pending.add(3 * triangle + k);
        }
        while (!pending.isEmpty()) {
            int side = pending.pop();
            int twin = mesh.twin(side);
            if (twin != NONE && mesh.chord(side) == NONE && mesh.encircles(twin / 3, x, y)) {
                triangles.add(twin / 3);
                pending.add(previous(twin));
                pending.add(next(twin));
            } else {
                rimOrigins.add(mesh.origin(side));
                rimTwins.add(twin);
                rimChords.add(mesh.chord(side));
            }
        }
    }

    /** A chord on the rim that the point sees under an angle whose cosine is at most a bound, or {@code NONE}. */
    int encroachedChord(double cosine) {
        int count = rimChords.size();
        for (int i = 0; i < count; i++) {
            if (rimChords.get(i) != NONE) {
                double ux = mesh.x(rimOrigins.get(i)) - x;
                double uy = mesh.y(rimOrigins.get(i)) - y;
                double vx = mesh.x(rimOrigins.get((i + 1) % count)) - x;
                double vy = mesh.y(rimOrigins.get((i + 1) % count)) - y;
                if (ux * vx + uy * vy <= cosine * Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy))) {
                    return rimChords.get(i);
                }
            }
        }
        return NONE;
    }

    /** Replaces the cavity by a fan round a vertex at its point. Side 0 of each new triangle is on the rim. */
    void fill(int vertex) {
        int layer = mesh.layer(triangles.get(0));
        triangles.add(mesh.addTriangle(layer));
        triangles.add(mesh.addTriangle(layer));
        int count = triangles.size();
        for (int i = 0; i < count; i++) {
            int following = i + 1 == count ? 0 : i + 1;
            int triangle = triangles.get(i);
            mesh.setCorners(triangle, rimOrigins.get(i), rimOrigins.get(following), vertex);
            mesh.join(3 * triangle, rimTwins.get(i), rimChords.get(i));
            mesh.join(3 * triangle + 1, 3 * triangles.get(following) + 2, NONE);
        }
    }

    /** The cavity's triangles, or after {@link #fill} the fan's. */
    IntList triangles() {
        return triangles;
    }
}
