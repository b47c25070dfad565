package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;

/**
 * Refines any mesh by Rivara's longest-edge bisection, which keeps it conforming and at worst halves its smallest
 * angle, however deep it goes. New vertices lie on the true curves. Flips and smoothing then restore the shapes: four
 * pieces of one triangle become the four that are similar to it.
 */
public final class Refiner {
    /** No edge is split that is shorter than this share of its coordinates, which leaves it six digits. */
    private static final double SHORTEST = 1e-10;

    /** Says how fine the mesh must become. */
    @FunctionalInterface
    public interface Demand {
        /**
         * Whether a piece of one of the original triangles is to be cut again.
         *
         * @param generation how often it has been halved; its area is 2 to the minus this of the original's
         */
        boolean isTooCoarse(int original, int generation, Point centroid);
    }

    private final Rework rework;
    private final Triangulation mesh;
    private final Budget budget;
    private final IntList pending = new IntList();
    private int[] originals;
    private int[] generations;

    private Refiner(Mesh source, Budget budget) {
        rework = new Rework(source);
        mesh = rework.triangulation();
        this.budget = budget;
        originals = new int[source.triangleCount()];
        generations = new int[source.triangleCount()];
        Arrays.setAll(originals, triangle -> triangle);
    }

    /**
     * The finer mesh, with the same layers, outlines and marks.
     *
     * @param checkpoint called every few milliseconds; whatever it throws cancels the run and reaches the caller
     * @throws MeshTooLargeException if it needs more than {@code maxTriangles}
     */
    public static Mesh refine(Mesh mesh, Demand demand, long maxTriangles, Runnable checkpoint) {
        Refiner refiner = new Refiner(mesh, new Budget(maxTriangles, checkpoint));
        refiner.bisect(demand);
        refiner.smooth();
        return refiner.rework.finish();
    }

    private void bisect(Demand demand) {
        for (int triangle = mesh.triangleCount() - 1; triangle >= 0; triangle--) {
            pending.add(triangle);
        }
        while (!pending.isEmpty()) {
            budget.step();
            int triangle = pending.pop();
            if (demand.isTooCoarse(originals[triangle], generations[triangle], centroid(triangle))) {
                int generation = generations[triangle];
                if (split(terminalSide(triangle)) && generations[triangle] == generation) {
                    pending.add(triangle);
                }
            }
        }
    }

    /** Follows longest sides from triangle to triangle, to one that is the longest of both or an outer side. */
    private int terminalSide(int triangle) {
        int side = longestSide(triangle);
        while (mesh.twin(side) != NONE) {
            int beyond = longestSide(mesh.twin(side) / 3);
            if (mesh.squaredLength(beyond) <= mesh.squaredLength(side)) {
                break;
            }
            side = beyond;
        }
        return side;
    }

    private int longestSide(int triangle) {
        int longest = 3 * triangle;
        for (int side = longest + 1; side < 3 * triangle + 3; side++) {
            longest = mesh.squaredLength(side) > mesh.squaredLength(longest) ? side : longest;
        }
        return longest;
    }

    private boolean split(int side) {
        double least = SHORTEST * mesh.point(mesh.origin(side)).length();
        int added = mesh.triangleCount();
        if (mesh.squaredLength(side) < least * least || !rework.split(side, 0.5)) {
            return false;
        }
        budget.require(mesh.triangleCount());
        if (mesh.triangleCount() > originals.length) {
            originals = Arrays.copyOf(originals, 2 * mesh.triangleCount());
            generations = Arrays.copyOf(generations, originals.length);
        }
        for (int half = added; half < mesh.triangleCount(); half++) {
            int sibling = mesh.twin(3 * half + 2) / 3;
            originals[half] = originals[sibling];
            generations[half] = ++generations[sibling];
            pending.add(half);
            pending.add(sibling);
        }
        return true;
    }

    private Point centroid(int triangle) {
        return mesh.point(mesh.origin(3 * triangle))
                .toward(mesh.point(mesh.origin(3 * triangle + 1)), 0.5)
                .toward(mesh.point(mesh.origin(3 * triangle + 2)), 1.0 / 3);
    }

    /** Only what was cut is touched. Vertices on seams stay, and so do those opposite a curved side. */
    private void smooth() {
        Flips flips = new Flips(mesh, rework::mayFlip);
        boolean[] free = new boolean[mesh.vertexCount()];
        IntList flipped = new IntList();
        for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
            free[mesh.origin(side)] |= generations[side / 3] > 0;
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            budget.step();
            if (generations[triangle] > 0) {
                flips.suspect(triangle);
                flips.restoreDelaunay(flipped);
                flipped.clear();
            }
        }
        for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
            if (mesh.chord(side) != NONE) {
                free[mesh.origin(side)] = false;
                free[mesh.target(side)] = false;
                free[mesh.apex(side)] &= !rework.isCurved(side);
            }
        }
        new Smoothing(mesh, flips, free, budget).run();
    }
}
