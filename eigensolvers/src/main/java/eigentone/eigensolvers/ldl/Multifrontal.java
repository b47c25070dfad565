package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * One numerical factorization, after Duff and Reid, "The multifrontal solution of indefinite sparse symmetric linear
 * equations". Each node sums its columns of the matrix and its children's Schur complements into a front, eliminates
 * what it can, and passes the rest up.
 */
final class Multifrontal {
    /** A front after its elimination: the rows from {@code pivots} on await the parent. */
    private record Remainder(Front front, int pivots) {
        int delayed() {
            return front.summed() - pivots;
        }

        int rows() {
            return front.order() - pivots;
        }

        /** Writes the parent's row of each of these unknowns. */
        void rowsIn(int[] rowOf, int[] rows, int at) {
            for (int i = pivots; i < front.order(); i++) {
                rows[at + i - pivots] = rowOf[front.unknowns()[i]];
            }
        }
    }

    private final AssemblyTree tree;
    private final List<DMatrixSparseCSC> terms;
    private final WeightedSum sum;
    private final double[] scale;
    /** Each task's part of the factor, made on first use; null if only the pivots are wanted. */
    private final FactorPart @Nullable [] factor;

    private final @Nullable Remainder[] remainders;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Multifrontal(
            AssemblyTree tree,
            List<DMatrixSparseCSC> terms,
            WeightedSum sum,
            double[] scale,
            FactorPart @Nullable [] factor) {
        this.tree = tree;
        this.terms = terms;
        this.sum = sum;
        this.scale = scale;
        this.factor = factor;
        remainders = new Remainder[tree.nodes().size()];
    }

    Pivots eliminate(TreeSchedule schedule, Runnable checkpoint) {
        Pivots[] parts = new Pivots[schedule.taskCount()];
        schedule.upward(task -> {
            checkpoint.run();
            Workspace workspace = Objects.requireNonNullElseGet(idle.poll(), () -> new Workspace(scale.length));
            Worker worker = new Worker(task, workspace);
            for (int k = task.first(); k <= task.last(); k++) {
                worker.eliminate(k);
            }
            parts[task.id()] = worker.total;
            idle.add(workspace);
        });
        Pivots total = Arrays.stream(parts).reduce(Pivots.NONE, Pivots::plus);
        Inertia inertia = total.inertia();
        // At the root every row is summed, and among finite numbers some pivot always passes.
        if (inertia.negative() + inertia.zero() + inertia.positive() != scale.length) {
            throw new ArithmeticException("the factorization met numbers that are not finite");
        }
        return total;
    }

    /** The state of one task. */
    private final class Worker {
        private final Workspace workspace;
        private Pivots total = Pivots.NONE;
        private @Nullable FactorPart part;
        private int[] rows = {};

        Worker(TreeSchedule.Task task, Workspace workspace) {
            this.workspace = workspace;
            if (factor != null) {
                part = Objects.requireNonNullElseGet(factor[task.id()], () -> new FactorPart(task));
                part.reset(task, sum);
                factor[task.id()] = part;
            }
        }

        void eliminate(int k) {
            AssemblyTree.Node node = tree.nodes().get(k);
            Remainder[] children = new Remainder[node.children().length];
            for (int c = 0; c < children.length; c++) {
                children[c] = Objects.requireNonNull(remainders[node.children()[c]]);
                remainders[node.children()[c]] = null;
            }
            Front front = emptyFront(node, children);
            assemble(front, node, children);
            FrontElimination elimination = front.planes().length == 1
                    ? new RealElimination(front, scale, workspace)
                    : new ComplexElimination(front, scale, workspace);
            total = total.plus(elimination.run());
            remainders[k] = new Remainder(front, elimination.pivots);
            if (part != null) {
                keep(part, front, elimination, children);
            }
        }

        /** Delayed rows come first, which keeps every child's rows in their order. */
        private Front emptyFront(AssemblyTree.Node node, Remainder[] children) {
            int delayed = 0;
            int passed = 0;
            for (Remainder child : children) {
                delayed += child.delayed();
                passed += child.rows();
            }
            rows = rows.length < passed ? new int[2 * passed] : rows;
            int[] unknowns = new int[delayed + node.unknowns().length];
            int at = 0;
            for (Remainder child : children) {
                System.arraycopy(child.front().unknowns(), child.pivots(), unknowns, at, child.delayed());
                at += child.delayed();
            }
            System.arraycopy(node.unknowns(), 0, unknowns, at, node.unknowns().length);
            double[][] planes = new double[sum.planes().length][];
            for (int plane = 0; plane < planes.length; plane++) {
                planes[plane] = workspace.zeros(Front.stripStart(Front.strips(unknowns.length)));
            }
            return new Front(unknowns, delayed + node.pivots(), planes, sum.hermitian());
        }

        private void assemble(Front front, AssemblyTree.Node node, Remainder[] children) {
            int[] rowOf = workspace.rowsOf(front.unknowns(), front.order());
            for (int plane = 0; plane < sum.planes().length; plane++) {
                double[] weights = sum.planes()[plane];
                for (int j = 0; j < weights.length; j++) {
                    for (int p = 0; p < node.pivots() && weights[j] != 0; p++) {
                        front.addColumn(plane, weights[j], terms.get(j), node.unknowns()[p], tree.position(), rowOf);
                    }
                }
            }
            for (Remainder child : children) {
                child.rowsIn(rowOf, rows, 0);
                front.extendAdd(child.front(), rows, child.rows());
                for (double[] plane : child.front().planes()) {
                    workspace.release(plane);
                }
            }
        }

        private void keep(FactorPart into, Front front, FrontElimination elimination, Remainder[] children) {
            // Pivoting has moved summed rows only.
            int[] rowOf = workspace.rowsOf(front.unknowns(), front.summed());
            int count = 0;
            for (Remainder child : children) {
                child.rowsIn(rowOf, rows, count);
                count += child.rows();
            }
            into.add(front, elimination.pivots, elimination.inverse, rows, count, workspace.packing);
        }
    }
}
