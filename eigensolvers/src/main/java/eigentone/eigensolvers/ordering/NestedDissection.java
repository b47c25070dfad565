package eigentone.eigensolvers.ordering;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** George's nested dissection: a separator is eliminated after the two sides, which are dissected in turn. */
public final class NestedDissection {
    /** Parts with no more real unknowns than this stay whole. */
    private static final int LEAF_UNKNOWNS = 16;

    private static final int SMALLEST_REFINED = 200;
    private static final int SMALLEST_PARALLEL = 2000;

    private final Graph graph;
    private final double leafWeight;
    private final Runnable checkpoint;
    /** Each part is a run of these, and is rearranged into its left side, its right side and its separator. */
    private final int[] vertices;

    private final byte[] side;
    private final Heights heights;
    /** A number for each vertex, for the steps' own use. */
    private final int[] scratch;
    /** Likewise for each place in {@link #vertices}. */
    private final int[] spare;

    private NestedDissection(Graph graph, double leafWeight, Runnable checkpoint) {
        this.graph = graph;
        this.leafWeight = leafWeight;
        this.checkpoint = checkpoint;
        vertices = new int[graph.size()];
        Arrays.setAll(vertices, v -> v);
        side = new byte[graph.size()];
        heights = new Heights(graph, side);
        scratch = new int[graph.size()];
        spare = new int[graph.size()];
    }

    /**
     * Orders the unknowns of every weighted sum of the terms.
     *
     * @param terms square matrices of one size with symmetric patterns, both triangles stored
     * @param xy a point of the plane for each unknown, which makes the ordering quicker and better, or null
     * @param checkpoint called now and then; it may throw to cancel
     */
    public static AssemblyTree order(List<DMatrixSparseCSC> terms, double @Nullable [] xy, Runnable checkpoint) {
        return order(terms, xy, 1, checkpoint);
    }

    /** The same for a factor with so many numbers in an entry. The dearer a stored zero, the smaller the fronts. */
    public static AssemblyTree order(
            List<DMatrixSparseCSC> terms, double @Nullable [] xy, int planes, Runnable checkpoint) {
        MatrixGraph matrix = MatrixGraph.of(terms);
        checkpoint.run();
        if (MinimumDegree.suits(matrix.graph())) {
            return MinimumDegree.order(matrix);
        }
        Domination domination = new Domination(matrix.graph());
        int[] core = domination.core();
        Graph coreGraph = matrix.graph().induced(core);
        int n = terms.get(0).numCols;
        int weight = coreGraph.totalWeight();
        NestedDissection dissection =
                new NestedDissection(coreGraph, (double) LEAF_UNKNOWNS / planes * weight / Math.max(1, n), checkpoint);
        if (xy != null) {
            dissection.heights.project(xy, select(matrix.firstUnknown(), core));
        }
        Part root = dissection.dissect(0, core.length, weight, xy != null);
        int[] partOf = new int[matrix.graph().size()];
        List<int[]> children = new ArrayList<>();
        number(root, select(core, dissection.vertices), partOf, children);
        domination.extend(partOf);
        checkpoint.run();
        return new SymbolicFactorization(matrix, partOf, children, planes).tree();
    }

    /** A separator or a leaf, as a run of the vertices. */
    private record Part(int from, int to, List<Part> sides) {}

    /** {@code located} tells whether the part's heights are still its coordinates. */
    private Part dissect(int from, int to, int weight, boolean located) {
        if (weight <= leafWeight) {
            return new Part(from, to, List.of());
        }
        LevelCut cut = new LevelCut(graph, heights, side, vertices, from, to);
        if (located) {
            cut.tryHeights();
        }
        boolean byLine = cut.best().isPresent();
        if (!byLine && (!located || to - from > LEAF_UNKNOWNS)) {
            Landmarks landmarks = new Landmarks(graph, side, Arrays.copyOfRange(vertices, from, to), scratch);
            for (int offer = 0; offer < Landmarks.OFFERS; offer++) {
                landmarks.offer(offer, heights);
                cut.tryHeights();
            }
        }
        Optional<Separator> best = cut.best();
        return best.isPresent() ? split(from, to, best.get(), byLine) : new Part(from, to, List.of());
    }

    private Part split(int from, int to, Separator separator, boolean located) {
        if (to - from >= SMALLEST_REFINED) {
            SeparatorRefinement.refine(graph, separator, scratch);
        }
        int[] middle = separator.middle();
        remove(middle);
        int end = to - middle.length;
        int[] bounds = {from, sortBySide(from, to), end};
        System.arraycopy(middle, 0, vertices, end, middle.length);
        Part[] sides = new Part[2];
        if (to - from >= SMALLEST_PARALLEL) {
            checkpoint.run();
            Parallel.each(2, s -> sides[s] = dissect(bounds[s], bounds[s + 1], separator.weight((byte) s), located));
        } else {
            for (byte s = 0; s < 2; s++) {
                sides[s] = dissect(bounds[s], bounds[s + 1], separator.weight(s), located);
            }
        }
        return new Part(end, to, List.of(sides));
    }

    /** Takes a separator out of the graph, and out of its neighbours' reach. */
    private void remove(int[] middle) {
        for (int v : middle) {
            side[v] = Separator.REMOVED;
        }
        for (int v : middle) {
            for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
                int u = graph.neighbors()[p];
                if (side[u] != Separator.REMOVED && heights.reachesTo(u, v)) {
                    heights.updateReach(u);
                }
            }
        }
    }

    /** Puts the left side first and then the right, each in its order, and returns where the right starts. */
    private int sortBySide(int from, int to) {
        int left = from;
        int right = from;
        for (int i = from; i < to; i++) {
            int v = vertices[i];
            if (side[v] == Separator.LEFT) {
                vertices[left++] = v;
            } else if (side[v] == Separator.RIGHT) {
                spare[right++] = v;
            }
        }
        System.arraycopy(spare, from, vertices, left, right - from);
        return left;
    }

    /** Numbers the parts in postorder, and returns the number of {@code part}. */
    private static int number(Part part, int[] vertices, int[] partOf, List<int[]> children) {
        int[] own = new int[part.sides().size()];
        for (int s = 0; s < own.length; s++) {
            own[s] = number(part.sides().get(s), vertices, partOf, children);
        }
        for (int i = part.from(); i < part.to(); i++) {
            partOf[vertices[i]] = children.size();
        }
        children.add(own);
        return children.size() - 1;
    }

    private static int[] select(int[] values, int[] indices) {
        int[] selected = new int[indices.length];
        for (int k = 0; k < indices.length; k++) {
            selected[k] = values[indices[k]];
        }
        return selected;
    }
}
