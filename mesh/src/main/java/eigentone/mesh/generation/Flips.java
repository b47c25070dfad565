package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;
import static eigentone.mesh.generation.Triangulation.next;
import static eigentone.mesh.generation.Triangulation.previous;

import java.util.function.IntPredicate;

/** Edge flips, and Lawson's use of them to make a triangulation constrained Delaunay. */
final class Flips {
    private final Triangulation mesh;
    private final IntList suspects = new IntList();

    private final IntPredicate allowed;

    Flips(Triangulation mesh) {
        this(mesh, side -> true);
    }

    /** Lawson's flips leave alone the sides that are not {@code allowed}. */
    Flips(Triangulation mesh, IntPredicate allowed) {
        this.allowed = allowed;
        this.mesh = mesh;
    }

    /** Replaces the diagonal of a convex quadrilateral by the other, and returns a side on the new one. */
    int flip(int side) {
        int twin = mesh.twin(side);
        int a = mesh.origin(side);
        int b = mesh.origin(twin);
        int c = mesh.apex(side);
        int d = mesh.apex(twin);
        int[] rim = {previous(side), next(twin), previous(twin), next(side)};
        int[] beyond = new int[4];
        int[] chords = new int[4];
        for (int i = 0; i < 4; i++) {
            beyond[i] = mesh.twin(rim[i]);
            chords[i] = mesh.chord(rim[i]);
        }
        int first = side - side % 3;
        int second = twin - twin % 3;
        mesh.setCorners(first / 3, c, a, d);
        mesh.setCorners(second / 3, d, b, c);
        mesh.join(first, beyond[0], chords[0]);
        mesh.join(first + 1, beyond[1], chords[1]);
        mesh.join(second, beyond[2], chords[2]);
        mesh.join(second + 1, beyond[3], chords[3]);
        mesh.join(first + 2, second + 2, NONE);
        return first + 2;
    }

    /** Notes a triangle whose sides may not be Delaunay. */
    void suspect(int triangle) {
        suspects.add(triangle);
    }

    /** Flips until no suspect is left. Each flip raises the smallest angle of its two triangles. */
    void restoreDelaunay(IntList changed) {
        while (!suspects.isEmpty()) {
            int triangle = suspects.pop();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = mesh.twin(side);
                if (twin != NONE
                        && mesh.chord(side) == NONE
                        && mesh.encircles(triangle, mesh.x(mesh.apex(twin)), mesh.y(mesh.apex(twin)))
                        && allowed.test(side)) {
                    flip(side);
                    suspects.add(triangle);
                    suspects.add(twin / 3);
                    changed.add(triangle);
                    changed.add(twin / 3);
                    break;
                }
            }
        }
    }
}
