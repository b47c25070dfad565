package eigentone.eigensolvers.projection;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Products;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A real search space V = diag(V₁, V₂) with a basis for each field, and the projections VᵀAⱼV of a family's matrices.
 * The projected problem therefore has the structure of the full one. Coordinates are numbered in the order in which
 * their vectors were added, whatever their field.
 */
public final class Subspace {
    /** The rule for a vanishing part: a field does not grow by less than this share of the whole direction. */
    private static final double VANISHING = 1e-9;

    /** At a restart, a vector with less than this share outside the earlier ones adds nothing. */
    private static final double CONTAINED = 1e-13;

    /** The rows of one matrix that the vectors of one field reach in another. */
    private record Reach(int member, int from, int to, int[] rows) {}

    private final Family family;
    private final List<FieldBasis> fields = new ArrayList<>();
    private final List<Reach> reaches = new ArrayList<>();
    private final List<DMatrixRMaj> projections = new ArrayList<>();
    /** The field of each coordinate. */
    private final List<Integer> owners = new ArrayList<>();

    private final Block fresh;
    private final Block product;
    private final int anchors;

    /**
     * A space of the anchors alone.
     *
     * @param near a value of the parameter, whose scaling the bases are orthonormal in
     * @param split where the second field begins; the size of the family for one undivided basis
     * @param anchors vectors that stay in the space, as its first coordinates
     */
    public Subspace(Family family, Complex near, int split, List<double[]> anchors) {
        this.family = family;
        int n = family.size();
        double[] weight = family.units(near);
        int[] ends = IntStream.of(0, split, n).distinct().toArray();
        for (int f = 0; f + 1 < ends.length; f++) {
            fields.add(new FieldBasis(weight, ends[f], ends[f + 1]));
        }
        for (int j = 0; j < family.members().size(); j++) {
            projections.add(new DMatrixRMaj(0, 0));
            for (int pair = 0; pair < fields.size() * fields.size(); pair++) {
                addReach(j, pair / fields.size(), pair % fields.size());
            }
        }
        fresh = new Block(n);
        product = new Block(n);
        Block.of(anchors).forEach(this::expand);
        this.anchors = size();
    }

    private void addReach(int member, int from, int to) {
        DMatrixSparseCSC a = family.members().get(member).matrix();
        FieldBasis source = fields.get(from);
        int[] rows = IntStream.range(fields.get(to).first(), fields.get(to).end())
                .filter(i -> touches(a, i, source.first(), source.end()))
                .toArray();
        if (rows.length > 0) {
            reaches.add(new Reach(member, from, to, rows));
        }
    }

    private static boolean touches(DMatrixSparseCSC a, int column, int first, int end) {
        for (int p = a.col_idx[column]; p < a.col_idx[column + 1]; p++) {
            if (a.nz_rows[p] >= first && a.nz_rows[p] < end) {
                return true;
            }
        }
        return false;
    }

    public Family family() {
        return family;
    }

    /** The number of coordinates. */
    public int size() {
        return owners.size();
    }

    /** How many leading coordinates are those of the anchors. */
    public int anchors() {
        return anchors;
    }

    /** Whether a coordinate belongs to the second field. */
    public boolean isSecond(int coordinate) {
        return fields.get(owners.get(coordinate)).first() > 0;
    }

    /** A copy of VᵀAⱼV. */
    public DMatrixRMaj projection(int member) {
        return projections.get(member).copy();
    }

    /** The same for a matrix whose null vectors the anchors are, without the rounding errors that would hide that. */
    public DMatrixRMaj singularProjection(int member) {
        DMatrixRMaj projection = projection(member);
        for (int i = 0; i < anchors; i++) {
            for (int k = 0; k < size(); k++) {
                projection.set(i, k, 0);
                projection.set(k, i, 0);
            }
        }
        return projection;
    }

    /** The vectors of the larger basis. */
    int largestField() {
        return fields.stream().mapToInt(FieldBasis::size).max().orElse(0);
    }

    /** Adds each field's part of each vector, unless it vanishes against the whole. Returns how many were added. */
    public int expand(Block directions) {
        double[] negligible = new double[WIDTH];
        fields.forEach(field -> Columns.add(VANISHING * VANISHING, field.load(directions), negligible));
        int before = size();
        for (int f = 0; f < fields.size(); f++) {
            FieldBasis field = fields.get(f);
            Arrays.fill(fresh.data(), 0, field.first() * WIDTH, 0);
            Arrays.fill(fresh.data(), field.end() * WIDTH, fresh.data().length, 0);
            grow(f, field.absorb(negligible, fresh));
        }
        return size() - before;
    }

    private void grow(int field, int count) {
        if (count == 0) {
            return;
        }
        int old = size();
        for (int r = 0; r < count; r++) {
            owners.add(field);
        }
        projections.replaceAll(projection -> {
            DMatrixRMaj larger = new DMatrixRMaj(size(), size());
            for (int i = 0; i < old; i++) {
                System.arraycopy(projection.data, i * old, larger.data, i * size(), old);
            }
            return larger;
        });
        for (Reach reach : reaches) {
            if (reach.from() == field) {
                project(reach, old, count);
            }
        }
    }

    /** Fills the new columns of a projection from the fresh vectors, and the new rows by symmetry. */
    private void project(Reach reach, int old, int count) {
        Family.Member member = family.members().get(reach.member());
        FieldBasis target = fields.get(reach.to());
        // This is AᵀW, so VᵀAᵀW is the transpose of the new rows.
        product.setProduct(member.matrix(), fresh, target.first(), target.end());
        double[] tiles = target.dot(product, reach.rows());
        int[] places = coordinates(reach.to());
        DMatrixRMaj projection = projections.get(reach.member());
        for (int i = 0; i < places.length; i++) {
            for (int r = 0; r < count; r++) {
                double entry = member.skew() && places[i] == old + r ? 0 : tiles[i * WIDTH + r];
                projection.set(old + r, places[i], entry);
                projection.set(places[i], old + r, member.skew() ? -entry : entry);
            }
        }
    }

    private int[] coordinates(int field) {
        return IntStream.range(0, size()).filter(i -> owners.get(i) == field).toArray();
    }

    private static double[] part(double[] vector, int[] places) {
        return Arrays.stream(places)
                .mapToDouble(i -> i < vector.length ? vector[i] : 0)
                .toArray();
    }

    /** X ← VY, for up to a block of coordinate vectors. */
    public void combine(List<double[]> vectors, Block x) {
        for (int f = 0; f < fields.size(); f++) {
            int[] places = coordinates(f);
            fields.get(f).combine(vectors.stream().map(y -> part(y, places)).toList(), x);
        }
    }

    /** Shrinks the space to the anchors and each field's part of the given coordinate vectors. */
    void restart(List<double[]> vectors) {
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < anchors; i++) {
            all.add(new double[i + 1]);
            all.get(i)[i] = 1;
        }
        all.addAll(vectors);
        List<int[]> places =
                IntStream.range(0, fields.size()).mapToObj(this::coordinates).toList();
        List<List<double[]>> bases =
                fields.stream().<List<double[]>>map(field -> new ArrayList<>()).toList();
        DMatrixRMaj q = new DMatrixRMaj(size(), size());
        owners.clear();
        for (double[] vector : all) {
            for (int f = 0; f < fields.size(); f++) {
                double[] part = part(vector, places.get(f));
                if (bases.get(f).size() < part.length && orthonormalize(part, bases.get(f))) {
                    for (int i = 0; i < part.length; i++) {
                        q.set(size(), places.get(f)[i], part[i]);
                    }
                    bases.get(f).add(part);
                    owners.add(f);
                }
            }
        }
        q.reshape(size(), q.numCols, true);
        for (int j = 0; j < projections.size(); j++) {
            DMatrixRMaj smaller = Blas.timesTranspose(Blas.times(q, projections.get(j)), q);
            projections.set(j, mirrored(smaller, family.members().get(j).skew()));
        }
        for (int f = 0; f < fields.size(); f++) {
            fields.get(f).shrink(bases.get(f));
        }
    }

    private static boolean orthonormalize(double[] vector, List<double[]> basis) {
        double before = Math.sqrt(Products.dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(other -> Columns.add(-Products.dot(other, vector), other, vector));
        }
        double length = Math.sqrt(Products.dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / length);
        return length > CONTAINED * before;
    }

    private static DMatrixRMaj mirrored(DMatrixRMaj matrix, boolean skew) {
        double sign = skew ? -1 : 1;
        for (int i = 0; i < matrix.numRows; i++) {
            for (int k = 0; k <= i; k++) {
                double mean = (matrix.get(i, k) + sign * matrix.get(k, i)) / 2;
                matrix.set(i, k, mean);
                matrix.set(k, i, sign * mean);
            }
        }
        return matrix;
    }
}
