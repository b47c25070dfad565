package eigentone.eigensolvers.ordering;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** George's nested dissection: a separator is eliminated after the two sides, which are dissected in turn. */
public final class NestedDissection {
    /** Parts with no more unknowns than this stay whole. */
    private static final int LEAF_UNKNOWNS = 16;

    private static final int SMALLEST_REFINED = 48;
    private static final int SMALLEST_PARALLEL = 2000;

    private final double @Nullable [] xy;
    private final double leafWeight;
    private final Runnable checkpoint;

    private NestedDissection(double @Nullable [] xy, double leafWeight, Runnable checkpoint) {
        this.xy = xy;
        this.leafWeight = leafWeight;
        this.checkpoint = checkpoint;
    }

    /**
     * Orders the unknowns of every weighted sum of the terms.
     *
     * @param terms square matrices of one size with symmetric patterns, both triangles stored
     * @param xy a point of the plane for each unknown, which makes the ordering quicker and better, or null
     * @param checkpoint called now and then; it may throw to cancel
     */
    public static AssemblyTree order(List<DMatrixSparseCSC> terms, double @Nullable [] xy, Runnable checkpoint) {
        MatrixGraph matrix = MatrixGraph.of(terms);
        checkpoint.run();
        if (MinimumDegree.suits(matrix.graph())) {
            return MinimumDegree.order(matrix);
        }
        Domination domination = new Domination(matrix.graph());
        int[] core = domination.core();
        Graph coreGraph = matrix.graph().induced(core);
        int n = terms.get(0).numCols;
        Part root = new NestedDissection(
                        xy, (double) LEAF_UNKNOWNS * coreGraph.totalWeight() / Math.max(1, n), checkpoint)
                .dissect(coreGraph, select(matrix.firstUnknown(), core));

        int[] partOfUnknown = new int[n];
        List<int[]> children = new ArrayList<>();
        number(root, partOfUnknown, children);
        int[] partOf = new int[matrix.graph().size()];
        for (int v : core) {
            partOf[v] = partOfUnknown[matrix.firstUnknown()[v]];
        }
        domination.extend(partOf);
        checkpoint.run();
        return new SymbolicFactorization(matrix, partOf, children).tree();
    }

    /** A separator or a leaf, each vertex named by its first unknown. */
    private record Part(int[] unknowns, List<Part> sides) {}

    private Part dissect(Graph graph, int[] unknowns) {
        Optional<Separator> found = graph.totalWeight() > leafWeight ? separate(graph, unknowns) : Optional.empty();
        if (found.isEmpty()) {
            return new Part(unknowns, List.of());
        }
        Separator separator = found.get();
        Part[] sides = new Part[2];
        if (graph.size() >= SMALLEST_PARALLEL) {
            checkpoint.run();
            Parallel.each(2, s -> sides[s] = dissect(graph, unknowns, separator.members((byte) s)));
        } else {
            sides[0] = dissect(graph, unknowns, separator.members(Separator.LEFT));
            sides[1] = dissect(graph, unknowns, separator.members(Separator.RIGHT));
        }
        return new Part(select(unknowns, separator.members(Separator.MIDDLE)), List.of(sides));
    }

    private Part dissect(Graph graph, int[] unknowns, int[] side) {
        return dissect(graph.induced(side), select(unknowns, side));
    }

    private Optional<Separator> separate(Graph graph, int[] unknowns) {
        LevelCut cut = new LevelCut(graph);
        if (xy != null) {
            cut.tryLines(xy, unknowns);
        }
        if (!cut.found() && (xy == null || graph.size() > LEAF_UNKNOWNS)) {
            cut.tryDistances();
        }
        Optional<Separator> best = cut.best();
        if (best.isPresent() && graph.size() >= SMALLEST_REFINED) {
            SeparatorRefinement.refine(graph, best.get());
        }
        return best;
    }

    /** Numbers the parts in postorder, and returns the number of {@code part}. */
    private static int number(Part part, int[] partOfUnknown, List<int[]> children) {
        int[] own = new int[part.sides().size()];
        for (int s = 0; s < own.length; s++) {
            own[s] = number(part.sides().get(s), partOfUnknown, children);
        }
        for (int unknown : part.unknowns()) {
            partOfUnknown[unknown] = children.size();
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
