package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Modes.Field;
import eigentone.eigensolvers.dense.Blas;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Makes one substructure of a small subtree, by solving its reduced eigenproblem: (11) in Elssel and Voss. The reduced
 * matrices are left with a few large blocks in place of thousands of tiny ones, and a substructure of that size
 * loses far less at the cut-off than its parts would.
 */
final class Merging {
    /** A subtree with no more modes than this is too small to be truncated at the cut-off. */
    private static final int LEAST_MODES = 48;

    private final Operands operands;
    private final Partition partition;
    private final Modes.Rule rule;

    Merging(Operands operands, Partition partition, double cutoff) {
        this.operands = operands;
        this.partition = partition;
        rule = new Modes.Rule(cutoff, LEAST_MODES);
    }

    Condensed merge(Condensed subtree) {
        Arrowhead old = subtree.reduced();
        double[] omega = old.allFrequencies();
        Modes modes;
        Substructure.Merged basis;
        if (subtree.coupling() == null) {
            modes = apart(old, omega);
            basis = operands.coupling() == null
                    ? new Substructure.Merged(modes.shapes(), modes.shapes())
                    : new Substructure.Merged(side(modes, omega, Field.FIRST), side(modes, omega, Field.SECOND));
        } else {
            // Ωq₁ = ωB₂q₂ and Ωq₂ = ωB₁q₁. With B₁ = LLᵀ and F = Ω⁻¹L, v = Lᵀq₁ is an eigenvector of FᵀB₂F.
            DMatrixRMaj second = old.dense(1, 1);
            DMatrixRMaj f = Slices.scaleRows(Modes.factor(old.dense(0, 1)).lower(), k -> 1 / omega[k]);
            modes = Modes.largest(Blas.transposeTimes(f, Blas.times(second, f)), rule, Field.BOTH);
            DMatrixRMaj q2 = modes.timesFrequency(Blas.timesTranspose(modes.shapes(), f));
            DMatrixRMaj q1 = modes.timesFrequency(Slices.scaleColumns(Blas.times(q2, second), k -> 1 / omega[k]));
            basis = new Substructure.Merged(q1, q2);
        }

        @Nullable DMatrixRMaj[] blocks = new DMatrixRMaj[operands.outputs()];
        @Nullable DMatrixRMaj[] rows = new DMatrixRMaj[operands.terms()];
        for (int t = 0; t < blocks.length; t++) {
            if (t == 0 || operands.coupling() != null) {
                blocks[t] = CommonOps_DDRM.identity(modes.count());
            } else if (subtree.rows()[t] != null) {
                DMatrixRMaj a = old.dense(t, operands.term(t).sign());
                blocks[t] = Blas.timesTranspose(Blas.times(modes.shapes(), a), modes.shapes());
            }
        }
        for (int t = 0; t < rows.length; t++) {
            rows[t] = subtree.rows()[t] == null ? null : rows(subtree, t, modes, basis);
        }
        return new Condensed(
                subtree.basis().mergedInto(basis),
                new Arrowhead(List.of(), modes.frequencies(), modes.fields(), blocks, modes.count()),
                subtree.truncation().afterMerging(modes.dropped()),
                subtree.stiffness(),
                subtree.coupling(),
                subtree.terms(),
                rows,
                true);
    }

    private DMatrixRMaj rows(Condensed subtree, int t, Modes modes, Substructure.Merged basis) {
        DMatrixRMaj old = Objects.requireNonNull(subtree.rows()[t]);
        if (subtree.coupling() == null) {
            return Blas.times(modes.shapes(), old);
        }
        int[] border = subtree.basis().part().border();
        DMatrixRMaj first = Slices.onlyColumns(old, j -> partition.unknownAt(border[j]) < operands.split());
        DMatrixRMaj second = Slices.onlyColumns(old, j -> partition.unknownAt(border[j]) >= operands.split());
        return Blas.addTimes(1, basis.second(), second, Blas.times(basis.first(), first));
    }

    /** Ω²q = ω²Bq, field by field: v = Ωq/ω is an eigenvector of Ω⁻¹BΩ⁻¹. */
    private Modes apart(Arrowhead old, double[] omega) {
        Field[] fields = old.allFields();
        int[] first = members(fields, Field.FIRST);
        int[] second = members(fields, Field.SECOND);
        Modes modes = ofField(old, 0, omega, first, Field.FIRST)
                .beside(ofField(old, operands.coupling() == null ? 0 : 1, omega, second, Field.SECOND));
        DMatrixRMaj q = new DMatrixRMaj(modes.count(), omega.length);
        for (int k = 0; k < q.numRows; k++) {
            for (int j = 0; j < omega.length; j++) {
                int mode = j < first.length ? first[j] : second[j - first.length];
                q.unsafe_set(k, mode, modes.shapes().unsafe_get(k, j) / omega[mode]);
            }
        }
        return modes.withShapes(modes.timesFrequency(q));
    }

    /** A mode has q for the coordinates of its own field, and v for those of the other. */
    private static DMatrixRMaj side(Modes modes, double[] omega, Field field) {
        DMatrixRMaj side =
                modes.overFrequency(Slices.scaleColumns(modes.shapes().copy(), j -> omega[j]));
        for (int k : members(modes.fields(), field)) {
            Slices.insert(Slices.rows(modes.shapes(), k, k + 1), side, k, 0);
        }
        return side;
    }

    private Modes ofField(Arrowhead old, int output, double[] omega, int[] members, Field field) {
        DMatrixRMaj h = new DMatrixRMaj(members.length, members.length);
        DMatrixRMaj mass = members.length == 0 ? h : old.dense(output, 1);
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < members.length; j++) {
                h.unsafe_set(i, j, mass.unsafe_get(members[i], members[j]) / (omega[members[i]] * omega[members[j]]));
            }
        }
        return Modes.largest(h, rule, field);
    }

    private static int[] members(Field[] fields, Field field) {
        return IntStream.range(0, fields.length).filter(k -> fields[k] == field).toArray();
    }
}
