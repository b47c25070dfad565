package eigentone.mesh.generation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Moves inner vertices to the mean of their neighbours, and flips edges back to Delaunay.
 *
 * <p>A move is kept only if it raises the smallest angle round the vertex, and a flip raises that of its pair, so the
 * mesh's smallest angle never falls.
 */
final class Smoothing {
    private static final int SWEEPS = 4;

    /** A move below this share of the distance to a neighbour is not worth making. */
    private static final double NEGLIGIBLE = 0.02;

    private final Triangulation mesh;
    private final Budget budget;
    private final Flips flips;
    private final boolean[] free;
    private final boolean[] unsettled;
    private final IntList ring = new IntList();

    /** Starts from the {@code irregular} vertices; the others lie amid equilateral triangles, and are in place. */
    Smoothing(Triangulation mesh, List<Chord> chords, int firstInnerVertex, BitSet irregular, Budget budget) {
        this(mesh, new Flips(mesh), offChords(mesh, chords, firstInnerVertex), budget);
        Arrays.fill(unsettled, false);
        irregular.stream().forEach(vertex -> unsettled[vertex] = true);
    }

    /** Only the {@code free} vertices move; each must have triangles all round it. */
    Smoothing(Triangulation mesh, Flips flips, boolean[] free, Budget budget) {
        this.mesh = mesh;
        this.budget = budget;
        this.flips = flips;
        this.free = free;
        unsettled = free.clone();
    }

    private static boolean[] offChords(Triangulation mesh, List<Chord> chords, int firstInnerVertex) {
        boolean[] free = new boolean[mesh.vertexCount()];
        Arrays.fill(free, firstInnerVertex, free.length, true);
        for (Chord chord : chords) {
            free[chord.from()] = false;
            free[chord.to()] = false;
        }
        return free;
    }

    void run() {
        IntList flipped = new IntList();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            BitSet moved = new BitSet();
            for (int vertex = 0; vertex < free.length; vertex++) {
                if (unsettled[vertex] && free[vertex]) {
                    relax(vertex, moved);
                }
            }
            for (int triangle = moved.nextSetBit(0); triangle >= 0; triangle = moved.nextSetBit(triangle + 1)) {
                budget.step();
                flips.suspect(triangle);
                flips.restoreDelaunay(flipped);
            }
            while (!flipped.isEmpty()) {
                int triangle = flipped.pop();
                for (int k = 0; k < 3; k++) {
                    unsettled[mesh.origin(3 * triangle + k)] = true;
                }
            }
        }
    }

    private void relax(int vertex, BitSet moved) {
        budget.step();
        unsettled[vertex] = false;
        double x = mesh.x(vertex);
        double y = mesh.y(vertex);
        double dx = 0;
        double dy = 0;
        ring.clear();
        int first = mesh.leaving(vertex);
        int side = first;
        do {
            int neighbor = mesh.target(side);
            ring.add(neighbor);
            dx += mesh.x(neighbor) - x;
            dy += mesh.y(neighbor) - y;
            side = mesh.around(side);
        } while (side != first);
        dx /= ring.size();
        dy /= ring.size();
        if (dx * dx + dy * dy < NEGLIGIBLE * NEGLIGIBLE * mesh.squaredLength(first)) {
            return;
        }
        double before = worstAround(x, y);
        double share =
                worstAround(x + dx, y + dy) > before ? 1 : worstAround(x + dx / 2, y + dy / 2) > before ? 0.5 : 0;
        if (share > 0) {
            mesh.move(vertex, x + share * dx, y + share * dy);
            do {
                unsettled[mesh.target(side)] = true;
                moved.set(side / 3);
                side = mesh.around(side);
            } while (side != first);
        }
    }

    /** The least squared sine of an angle in the ring's triangles, were their common vertex at (x, y). */
    private double worstAround(double x, double y) {
        double worst = 1;
        int last = ring.get(ring.size() - 1);
        double ux = mesh.x(last) - x;
        double uy = mesh.y(last) - y;
        for (int i = 0; i < ring.size(); i++) {
            double vx = mesh.x(ring.get(i)) - x;
            double vy = mesh.y(ring.get(i)) - y;
            worst = Math.min(worst, Quality.squaredSine(ux, uy, vx, vy));
            ux = vx;
            uy = vy;
        }
        return worst;
    }
}
