package eigentone.fem.analysis;

import eigentone.assembly.space.Space;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.eigensolvers.kernel.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sorts the separate bodies of a system by how far rounding blurs their zero eigenvalues. The solver of split forms
 * sees nothing below the blur, so in one solve a small or stiff loose body would hide the modes of the others.
 */
final class BodyGroups {
    /** Blurs within this ratio share a group. */
    private static final double ALIKE = 10;

    /**
     * Bodies that nothing joins to the others.
     *
     * @param unknowns ascending
     * @param blur a bound on the |s| to which one rounding can move a zero eigenvalue; 0 if there is none
     */
    record Group(int[] unknowns, int nullity, double blur) {}

    private BodyGroups() {}

    /** By rising blur. */
    static List<Group> of(SplitSystem system) {
        int size = system.space().size();
        int[] body = bodies(system);
        double[] blur = blurs(system, body);
        double least = Arrays.stream(blur).filter(value -> value > 0).min().orElse(1);
        int[] rank = Arrays.stream(blur)
                .mapToInt(value -> value == 0 ? -1 : (int) (Math.log(value / least) / Math.log(ALIKE)))
                .toArray();
        Map<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            members.computeIfAbsent(rank[body[i]], first -> IntStream.builder()).add(i);
        }
        List<Group> groups = new ArrayList<>();
        members.forEach((key, builder) -> {
            int[] unknowns = builder.build().toArray();
            int nullity = (int) Arrays.stream(system.nullAt())
                    .filter(i -> rank[body[i]] == key)
                    .count();
            groups.add(new Group(
                    unknowns,
                    nullity,
                    Arrays.stream(unknowns)
                            .mapToDouble(i -> blur[body[i]])
                            .max()
                            .orElseThrow()));
        });
        return groups;
    }

    /** Of each body, at its own number. */
    private static double[] blurs(SplitSystem system, int[] body) {
        double[] stiffness = new double[body.length];
        double[] mass = new double[body.length];
        for (Summand term : system.terms()) {
            if (term.factor().degree() != 1 && term.factor().b() == 0) {
                Columns.add(
                        Math.abs(term.factor().re()),
                        Columns.diagonal(term.matrix()),
                        term.factor().degree() == 0 ? stiffness : mass);
            }
        }
        BitSet loose = new BitSet();
        Arrays.stream(system.nullAt()).forEach(i -> loose.set(body[i]));
        double[] blur = new double[body.length];
        for (int i = 0; i < body.length; i++) {
            if (loose.get(body[i])) {
                blur[body[i]] = Math.max(blur[body[i]], Math.sqrt(Math.ulp(1.0) * stiffness[i] / mass[i]));
            }
        }
        return blur;
    }

    /** For each unknown, the least unknown of its body. */
    private static int[] bodies(SplitSystem system) {
        int[] parent = IntStream.range(0, system.space().size()).toArray();
        for (Summand term : system.terms()) {
            DMatrixSparseCSC matrix = term.matrix();
            for (int j = 0; j < matrix.numCols; j++) {
                for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
                    join(parent, matrix.nz_rows[p], j);
                }
            }
        }
        // No entry joins a twist to the rest of its body, but a null vector may hold both.
        if (system.space() instanceof Space space) {
            for (int node = 0; node < space.nodes().count(); node++) {
                for (int i = space.first(node) + 1; i < space.end(node); i++) {
                    join(parent, i - 1, i);
                }
            }
        }
        Arrays.setAll(parent, i -> parent[parent[i]]);
        return parent;
    }

    private static void join(int[] parent, int a, int b) {
        int first = root(parent, a);
        int second = root(parent, b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    private static int root(int[] parent, int member) {
        int k = member;
        while (parent[k] != k) {
            parent[k] = parent[parent[k]];
            k = parent[k];
        }
        return k;
    }
}
