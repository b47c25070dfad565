package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Cuts an assembly tree into tasks, and runs them in parallel from the leaves up or from the root down. */
final class TreeSchedule {
    /** Bounds on the factor's entries in one task: enough to pay for the task, and few enough for one array. */
    private static final long FEWEST_ENTRIES = 1 << 16;

    private static final long MOST_ENTRIES = 1 << 24;
    private static final int TASKS_WANTED = 48;

    /**
     * The nodes {@code first} to {@code last}: a whole subtree, or one node above several tasks. The sizes are those of
     * the plan, in which no pivot is delayed; {@code childRows} counts the rows that the nodes take from their
     * children.
     */
    record Task(int id, int first, int last, long entries, int pivots, int childRows, List<Task> below) {}

    private final List<AssemblyTree.Node> nodes;
    private final long[] entriesBefore;
    private final Task root;
    private int taskCount;

    TreeSchedule(AssemblyTree tree) {
        nodes = tree.nodes();
        entriesBefore = new long[nodes.size() + 1];
        for (int k = 0; k < nodes.size(); k++) {
            AssemblyTree.Node node = nodes.get(k);
            entriesBefore[k + 1] = entriesBefore[k] + Substitution.storage(node.pivots(), node.unknowns().length);
        }
        long limit = Math.max(FEWEST_ENTRIES, Math.min(MOST_ENTRIES, entriesBefore[nodes.size()] / TASKS_WANTED));
        root = cut(0, nodes.size() - 1, limit);
    }

    int taskCount() {
        return taskCount;
    }

    /** Runs each task after those below it. */
    void upward(Consumer<Task> work) {
        upward(root, work);
    }

    /** Runs each task before those below it. */
    void downward(Consumer<Task> work) {
        downward(root, work);
    }

    private static void upward(Task task, Consumer<Task> work) {
        Parallel.each(task.below().size(), k -> upward(task.below().get(k), work));
        work.accept(task);
    }

    private static void downward(Task task, Consumer<Task> work) {
        work.accept(task);
        Parallel.each(task.below().size(), k -> downward(task.below().get(k), work));
    }

    private Task cut(int first, int last, long limit) {
        List<Task> below = new ArrayList<>();
        int start = first;
        if (entriesBefore[last + 1] - entriesBefore[first] > limit) {
            for (int child : nodes.get(last).children()) {
                below.add(cut(start, child, limit));
                start = child + 1;
            }
        }
        int pivots = 0;
        int childRows = 0;
        for (AssemblyTree.Node node : nodes.subList(start, last + 1)) {
            pivots += node.pivots();
            for (int child : node.children()) {
                childRows +=
                        nodes.get(child).unknowns().length - nodes.get(child).pivots();
            }
        }
        long entries = entriesBefore[last + 1] - entriesBefore[start];
        return new Task(taskCount++, start, last, entries, pivots, childRows, below);
    }
}
