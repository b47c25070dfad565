package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Partition.Part;
import eigentone.eigensolvers.amls.Partition.Role;
import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The reduction, from the leaves up and with siblings in parallel. Each part eliminates its pivots from the stiffness,
 * applies the same congruence to every other matrix, and replaces the pivots by their modes below the cut-off.
 *
 * <p>With a coupling G, the pencil is that of Voss, "On a non-symmetric eigenvalue problem governing interior
 * structural–acoustic vibrations", (30):
 *
 * <pre>
 *   [G K] [a]     [M 0] [a]
 *   [K 0] [b] = ω [0 K] [b].
 * </pre>
 *
 * Its block elimination is aᵢ = Ψaᵦ, bᵢ = Ξaᵦ + Ψbᵦ. That keeps the pencil's form, and adds the mass ΞᵀKᵢᵢΞ to the
 * border; so no matrix of twice the size is needed, and a subtree that G does not reach is reduced as if there were
 * none.
 */
final class Condensation {
    /** Subtrees with up to this many modes are merged into one substructure. */
    private static final int MERGED_MODES = 320;

    /** The enriched interface keeps this many modes of each field, whatever their frequencies. */
    private static final int ENRICHED_MODES = 600;

    private final Operands operands;
    private final Partition partition;
    private final double cutoff;
    private final Runnable checkpoint;
    private final Merging merging;
    private final double[] diagonal;

    private Condensation(Operands operands, Partition partition, double cutoff, Runnable checkpoint) {
        this.operands = operands;
        this.partition = partition;
        this.cutoff = cutoff;
        this.checkpoint = checkpoint;
        merging = new Merging(operands, partition, cutoff);
        diagonal = new double[partition.size()];
        Operands.Sum k = operands.stiffness();
        for (int j = 0; j < k.weights().length; j++) {
            Columns.add(k.weights()[j], Columns.diagonal(k.matrices().get(j)), diagonal);
        }
    }

    /** {@code checkpoint} is called often from any thread, and may throw to cancel. */
    static Condensed run(Operands operands, Partition partition, double cutoff, Runnable checkpoint) {
        Condensation condensation = new Condensation(operands, partition, cutoff, checkpoint);
        Condensed root = condensation.condense(partition.root());
        return root.large() ? root : condensation.merging.merge(root);
    }

    private Condensed condense(Part part) {
        Condensed[] children = new Condensed[part.children().size()];
        Parallel.each(
                children.length, c -> children[c] = condense(part.children().get(c)));
        checkpoint.run();
        boolean large = part.role() != Role.DISSECTED
                || Arrays.stream(children).anyMatch(Condensed::large)
                || Arrays.stream(children).mapToInt(c -> c.reduced().size()).sum() > MERGED_MODES;
        if (large) {
            Parallel.each(
                    children.length, c -> children[c] = children[c].large() ? children[c] : merging.merge(children[c]));
        }
        return new Step(part, List.of(children), large).run();
    }

    /** The work on one part. */
    private final class Step {
        private final Part part;
        private final List<Condensed> children;
        private final boolean large;
        /** For each child, the rows of its border in this front. */
        private final int[][] places;

        private final int pivots;
        private final int first;
        private final int descendants;
        private final @Nullable DMatrixRMaj[] blocks = new DMatrixRMaj[operands.outputs()];
        private final @Nullable DMatrixRMaj[] terms = new DMatrixRMaj[operands.terms()];
        private final @Nullable DMatrixRMaj[] rows = new DMatrixRMaj[operands.terms()];

        Step(Part part, List<Condensed> children, boolean large) {
            this.part = part;
            this.children = children;
            this.large = large;
            places = new int[children.size()][];
            int below = 0;
            for (int c = 0; c < places.length; c++) {
                int[] border = part.children().get(c).border();
                places[c] = new int[border.length];
                Arrays.setAll(places[c], k -> part.row(border[k]));
                below += children.get(c).reduced().size();
            }
            descendants = below;
            pivots = part.pivots().length;
            first = Front.countBelow(part.pivots(), operands.split());
        }

        Condensed run() {
            Front k = assemble(operands.stiffness(), Condensed::stiffness);
            Front m = assemble(operands.mass(), child -> child.terms()[0]);
            Front g = assembleIfAny(operands.coupling(), Condensed::coupling);
            DMatrixRMaj psi = k.across;
            DMatrixRMaj xi = null;
            Modes modes;
            if (part.role() == Role.PINNED) {
                modes = g == null
                        ? Modes.floating(m.inner, m.inner, first, 0)
                        : Modes.floating(m.inner, g.inner, first, operands.nullRank());
            } else {
                double[] scale = new double[pivots];
                Arrays.setAll(scale, i -> diagonal[part.pivots()[i]]);
                Cholesky factor = Cholesky.despiteRounding(k.inner, scale);
                psi = eliminate(factor, k.across, -1, k.outer);
                m.transform(psi);
                if (g != null) {
                    g.transform(psi);
                    xi = eliminate(factor, g.across, 1, m.outer);
                }
                modes = modes(factor, m, g);
            }

            DMatrixRMaj own = Blas.times(modes.shapes(), m.across);
            if (g != null) {
                Blas.addTimes(-1, modes.overFrequency(modes.shapes().copy()), g.across, own);
            }
            project(0, m, own, psi, modes);
            for (int t = 1; t < operands.terms(); t++) {
                carry(t, psi, modes);
            }
            return new Condensed(
                    new Substructure(part, psi, xi, modes, map(Condensed::basis), descendants + modes.count(), null),
                    new Arrowhead(
                            map(Condensed::reduced),
                            modes.frequencies(),
                            modes.fields(),
                            blocks,
                            descendants + modes.count()),
                    children.stream()
                            .map(Condensed::truncation)
                            .reduce(Truncation.NONE, Truncation::beside)
                            .under(modes.dropped()),
                    k.outer,
                    g == null ? null : g.outer,
                    terms,
                    rows,
                    large);
        }

        private <T> List<T> map(Function<Condensed, T> item) {
            return children.stream().map(item).toList();
        }

        private Front assemble(Operands.Sum sum, Function<Condensed, @Nullable DMatrixRMaj> left) {
            Front front = new Front(part, sum.sign());
            front.addColumns(sum, partition, part);
            for (int c = 0; c < places.length; c++) {
                front.extendAdd(left.apply(children.get(c)), places[c]);
            }
            return front;
        }

        private @Nullable Front assembleIfAny(
                Operands.@Nullable Sum sum, Function<Condensed, @Nullable DMatrixRMaj> left) {
            return sum != null
                            && (children.stream().anyMatch(child -> left.apply(child) != null)
                                    || Front.touches(sum, part))
                    ? assemble(sum, left)
                    : null;
        }

        /** Returns −K⁻¹X, and adds sign·XᵀK⁻¹X to a border. */
        private DMatrixRMaj eliminate(Cholesky factor, DMatrixRMaj x, int sign, DMatrixRMaj border) {
            DMatrixRMaj half = factor.forward(x);
            Blas.addTransposeTimes(sign, half, half, border);
            CommonOps_DDRM.changeSign(half);
            return factor.backward(half);
        }

        private Modes modes(Cholesky factor, Front m, @Nullable Front g) {
            Modes.Rule rule = part.role() == Role.ENRICHED
                    ? new Modes.Rule(cutoff, ENRICHED_MODES)
                    : new Modes.Rule(large ? cutoff : CutoffRule.INNER * cutoff, 0);
            if (g == null) {
                return Modes.apart(factor, m.inner, first, rule);
            }
            return first == 0 || first == pivots
                    ? Modes.apart(factor, m.inner, first, rule).inBothFields()
                    : Modes.coupled(factor, m.inner, g.inner, first, rule);
        }

        private void carry(int t, DMatrixRMaj psi, Modes modes) {
            Front front = assembleIfAny(operands.term(t), child -> child.terms()[t]);
            // On the null space, an elastic term is nothing but rounding.
            if (front != null
                    && !(part.role() == Role.PINNED && operands.term(t).elastic())) {
                front.transform(psi);
                project(t, front, Blas.times(modes.shapes(), front.across), psi, modes);
            }
        }

        /**
         * Forms a term's columns of the reduced matrix, and its rows on the border; {@code own} are the modes' rows.
         */
        private void project(int t, Front front, DMatrixRMaj own, DMatrixRMaj psi, Modes modes) {
            int count = modes.count();
            DMatrixRMaj onPivots = new DMatrixRMaj(descendants + count, pivots);
            DMatrixRMaj onBorder = new DMatrixRMaj(descendants + count, part.border().length);
            gatherRows(t, onPivots, onBorder);
            Slices.insert(own, onBorder, descendants, 0);
            terms[t] = front.outer;
            rows[t] = descendants == 0 ? onBorder : Blas.addTimes(1, onPivots, psi, onBorder);

            DMatrixRMaj shapes = modes.shapes();
            if (t > 0) {
                Slices.insert(Blas.times(shapes, front.inner), onPivots, descendants, 0);
                blocks[t] = Blas.timesTranspose(onPivots, shapes);
            } else if (operands.coupling() == null) {
                blocks[0] = massColumns(onPivots, shapes);
            } else {
                blocks[0] = massColumns(onPivots, Slices.onlyColumns(shapes, j -> j < first));
                blocks[1] = massColumns(onPivots, Slices.onlyColumns(shapes, j -> j >= first));
            }
        }

        private DMatrixRMaj massColumns(DMatrixRMaj onPivots, DMatrixRMaj shapes) {
            DMatrixRMaj block = Blas.timesTranspose(onPivots, shapes);
            for (int k = 0; k < block.numCols; k++) {
                block.set(descendants + k, k, 1);
            }
            return block;
        }

        private void gatherRows(int t, DMatrixRMaj onPivots, DMatrixRMaj onBorder) {
            int row = 0;
            for (int c = 0; c < places.length; c++) {
                int[] place = places[c];
                int count = children.get(c).reduced().size();
                DMatrixRMaj child = children.get(c).rows()[t];
                int inside = Front.countBelow(place, pivots);
                for (int i = 0; child != null && i < count; i++) {
                    int from = i * place.length;
                    int to = (row + i) * onBorder.numCols - pivots;
                    Front.addRow(child.data, from, place, 0, inside, onPivots.data, (row + i) * pivots);
                    Front.addRow(child.data, from, place, inside, place.length, onBorder.data, to);
                }
                row += count;
            }
        }
    }
}
