package eigentone.eigensolvers.recognition;

import eigentone.eigensolvers.kernel.Columns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The field of each unknown, and a factor for each row that brings the equations to one scale and sign.
 *
 * @param second whether an unknown belongs to the second field of a one-sided coupling
 */
record Fields(boolean[] second, double[] rowFactors) {
    /** The two copies of a coupling entry must agree to this share of the largest; files often keep few digits. */
    private static final double SAME = 1e-6;

    /** The product of the two copies over that of the diagonals has no unit, and is below this for rounding errors. */
    private static final double NOISE = 1e-26;

    /** The parts of the row and of the column of some entries of K. */
    private record Link(int row, int column) {}

    /**
     * Looks for the form K = [A₁ C; 0 A₂], M = [B₁ 0; −Cᵀ B₂], in any order of the unknowns and with any factor on the
     * rows of each connected part. Without it there is one field, whose rows are negated where the mass is negative.
     */
    static Fields of(DMatrixSparseCSC k, DMatrixSparseCSC m) {
        double[] stiffness = Columns.diagonal(k);
        double[] mass = Columns.diagonal(m);
        double[] signs = new double[mass.length];
        Arrays.setAll(signs, i -> mass[i] < 0 || (mass[i] == 0 && stiffness[i] < 0) ? -1 : 1);
        DMatrixSparseCSC signedK = Sparse.map(k, (i, j, value) -> signs[i] * value);
        DMatrixSparseCSC signedM = Sparse.map(m, (i, j, value) -> signs[i] * value);
        return coupled(signedK, signedM)
                .map(fields -> {
                    Arrays.setAll(fields.rowFactors, i -> signs[i] * fields.rowFactors[i]);
                    return fields;
                })
                .orElse(new Fields(new boolean[mass.length], signs));
    }

    private static Optional<Fields> coupled(DMatrixSparseCSC k, DMatrixSparseCSC m) {
        int[] part = parts(k, m);
        DMatrixSparseCSC upper = Sparse.map(k, (i, j, value) -> part[i] == part[j] ? 0 : value);
        DMatrixSparseCSC lower = Sparse.map(Sparse.transpose(m), (i, j, value) -> part[i] == part[j] ? 0 : value);
        double[] stiffness = Sparse.units(k);
        double[] mass = Sparse.units(m);
        // For each link: the largest entry of K, its partner in M, and the strength of the coupling.
        Map<Link, double[]> links = new HashMap<>();
        Sparse.forEach(upper, (i, j, value) -> {
            double[] largest = links.computeIfAbsent(new Link(part[i], part[j]), link -> new double[3]);
            if (Math.abs(value) > Math.abs(largest[0])) {
                largest[0] = value;
                largest[1] = lower.get(i, j);
                largest[2] = -value * largest[1] / Math.min(stiffness[i] * mass[j], stiffness[j] * mass[i]);
            }
        });
        int n = part.length;
        boolean[] first = new boolean[n];
        boolean[] second = new boolean[n];
        links.keySet().forEach(link -> {
            first[link.row()] = true;
            second[link.column()] = true;
        });
        if (links.values().stream().noneMatch(link -> link[2] > NOISE)
                || links.keySet().stream().anyMatch(link -> second[link.row()] || first[link.column()])) {
            return Optional.empty();
        }
        double[] factors = factors(links, n);
        boolean[] agree = {true};
        DMatrixSparseCSC defect = Sparse.sum(
                1,
                Sparse.map(upper, (i, j, value) -> factors[part[i]] * value),
                1,
                Sparse.map(lower, (i, j, value) -> factors[part[j]] * value));
        Sparse.forEach(defect, (i, j, value) -> {
            double[] largest = links.get(new Link(part[i], part[j]));
            agree[0] &= largest != null && Math.abs(value) <= SAME * Math.abs(factors[part[i]] * largest[0]);
        });
        Fields fields = new Fields(new boolean[n], new double[n]);
        for (int i = 0; i < n; i++) {
            fields.second[i] = second[part[i]];
            fields.rowFactors[i] = factors[part[i]];
        }
        return agree[0] ? Optional.of(fields) : Optional.empty();
    }

    /** A positive factor for each part, passed on along the links whose two copies have opposite signs. */
    private static double[] factors(Map<Link, double[]> links, int n) {
        Map<Integer, List<Link>> touching = new TreeMap<>();
        links.forEach((link, largest) -> {
            if (largest[2] > 0) {
                touching.computeIfAbsent(link.row(), key -> new ArrayList<>()).add(link);
                touching.computeIfAbsent(link.column(), key -> new ArrayList<>())
                        .add(link);
            }
        });
        double[] factors = new double[n];
        Deque<Integer> open = new ArrayDeque<>();
        for (int start : touching.keySet()) {
            if (factors[start] == 0) {
                factors[start] = 1;
                open.add(start);
            }
            while (!open.isEmpty()) {
                int known = open.poll();
                for (Link link : touching.getOrDefault(known, List.of())) {
                    double[] largest = Objects.requireNonNull(links.get(link));
                    double ratio = -largest[0] / largest[1];
                    int other = link.row() + link.column() - known;
                    if (factors[other] == 0) {
                        factors[other] = known == link.row() ? factors[known] * ratio : factors[known] / ratio;
                        open.add(other);
                    }
                }
            }
        }
        Arrays.setAll(factors, p -> factors[p] == 0 ? 1 : factors[p]);
        return factors;
    }

    /** For each unknown, the least of those that it is joined to by entries that have a mirror image. */
    private static int[] parts(DMatrixSparseCSC k, DMatrixSparseCSC m) {
        int[] parent = IntStream.range(0, k.numCols).toArray();
        for (DMatrixSparseCSC matrix : List.of(k, m)) {
            Sparse.forEach(matrix, (i, j, value) -> {
                if (i > j && matrix.get(j, i) != 0) {
                    int a = root(parent, i);
                    int b = root(parent, j);
                    parent[Math.max(a, b)] = Math.min(a, b);
                }
            });
        }
        return IntStream.range(0, parent.length).map(i -> root(parent, i)).toArray();
    }

    private static int root(int[] parent, int start) {
        int i = start;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }
}
