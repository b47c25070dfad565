package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.DenseSolve;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A box of air, 1 m wide, in m × n square cells by finite differences. Its walls are, in this order, the top, the
 * bottom, the left and the right; those that are not given are rigid.
 */
record Cavities(int m, int n, List<Wall> walls) {
    private static final double BULK_MODULUS = 340 * 340;

    /** The pressure on it is α + βs times the displacement. */
    record Wall(double alpha, double beta) {}

    /** A pressure in each cell: a rational problem. */
    SplitForm pressure() {
        double h = 1.0 / m;
        List<Term> terms = new ArrayList<>();
        terms.add(power(Matrices.grid(m, n), 1, 0));
        terms.add(power(diagonal(m * n, cell -> h * h), 1 / BULK_MODULUS, 2));
        for (int side = 0; side < walls.size(); side++) {
            int[] cells = cellsAlong(side);
            Wall wall = walls.get(side);
            terms.add(new Term(
                    diagonal(m * n, cell -> Arrays.binarySearch(cells, cell) >= 0 ? h : 0),
                    Coefficient.fraction(Complex.ONE, 2, wall.alpha(), wall.beta())));
        }
        return new SplitForm(terms, m * n, 1, null);
    }

    /** A flux through each face that is not rigid: a quadratic problem, with a null vector for each inner corner. */
    SplitForm displacement() {
        double h = 1.0 / m;
        int inner = 2 * m * n - m - n;
        int[] first = new int[walls.size() + 1];
        first[0] = inner;
        for (int side = 0; side < walls.size(); side++) {
            first[side + 1] = first[side] + cellsAlong(side).length;
        }
        int size = first[walls.size()];
        var entries = new DMatrixSparseTriplet(m * n, size, 2 * size);
        int face = 0;
        for (int cell = 0; cell < m * n; cell++) {
            for (int other : new int[] {cell % m > 0 ? cell - 1 : -1, cell - m}) {
                if (other >= 0) {
                    entries.addItem(cell, face, 1);
                    entries.addItem(other, face++, -1);
                }
            }
        }
        List<Term> terms = new ArrayList<>();
        for (int side = 0; side < walls.size(); side++) {
            for (int cell : cellsAlong(side)) {
                entries.addItem(cell, face++, 1);
            }
            int from = first[side];
            int to = first[side + 1];
            DMatrixSparseCSC wall = diagonal(size, i -> i >= from && i < to ? 1 / h : 0);
            terms.add(power(wall, walls.get(side).alpha(), 0));
            terms.add(power(wall, walls.get(side).beta(), 1));
        }
        DMatrixSparseCSC outflow = Matrices.sum(entries);
        DMatrixSparseCSC stiffness = CommonOps_DSCC.mult(CommonOps_DSCC.transpose(outflow, null, null), outflow, null);
        terms.add(power(stiffness, BULK_MODULUS / (h * h), 0));
        terms.add(power(diagonal(size, i -> i < inner ? 1 : 0.5), 1, 2));
        return new SplitForm(terms, size, size, null);
    }

    private int[] cellsAlong(int side) {
        int[] cells = new int[side < 2 ? m : n];
        int[] start = {m * (n - 1), 0, 0, m - 1};
        Arrays.setAll(cells, k -> start[side] + (side < 2 ? k : k * m));
        return cells;
    }

    static Term power(DMatrixSparseCSC matrix, double factor, int degree) {
        return new Term(matrix, Coefficient.power(Complex.real(factor), degree));
    }

    static DMatrixSparseCSC diagonal(int size, IntToDoubleFunction entry) {
        var entries = new DMatrixSparseTriplet(size, size, size);
        for (int i = 0; i < size; i++) {
            if (entry.applyAsDouble(i) != 0) {
                entries.addItem(i, i, entry.applyAsDouble(i));
            }
        }
        return Matrices.sum(entries);
    }

    /**
     * The oscillating eigenvalues up to a damping ratio, by ascending Im s, from a dense linearization that shares
     * nothing with the one under test. With y = sx, a term s²A/(a + bs) adds unknowns z with (a + bs)z = y.
     */
    static List<Complex> eigenvalues(SplitForm form, double maxDampingRatio) {
        double unit = 1000;
        int n = form.size();
        int size = 2 * n
                + form.terms().stream()
                        .filter(term -> term.coefficient().hasPole())
                        .mapToInt(term -> term.matrix().nz_length)
                        .sum();
        var a = new ZMatrixRMaj(size, size);
        var b = new ZMatrixRMaj(size, size);
        for (int i = 0; i < n; i++) {
            a.setReal(i, n + i, 1);
            b.setReal(i, i, 1);
        }
        int z = 2 * n;
        for (Term term : form.terms()) {
            Coefficient f = term.coefficient();
            var entries = term.matrix().createCoordinateIterator();
            while (entries.hasNext()) {
                var entry = entries.next();
                double value = f.factor().re() * Math.pow(unit, f.degree()) * entry.value / f.a();
                if (f.hasPole()) {
                    b.setReal(n + entry.row, z, value);
                    a.setReal(z, n + entry.col, 1);
                    a.setReal(z, z, -1);
                    b.setReal(z, z, unit * f.b() / f.a());
                    z++;
                } else {
                    ZMatrixRMaj side = f.degree() == 2 ? b : a;
                    int column = entry.col + (f.degree() == 0 ? 0 : n);
                    double sum = side.getReal(n + entry.row, column) + (f.degree() == 2 ? value : -value);
                    side.setReal(n + entry.row, column, sum);
                }
            }
        }
        return Arrays.stream(ComplexEigen.of(DenseSolve.solve(b, a)).values())
                .map(value -> value.times(unit))
                .filter(s -> s.im() > 0.1 && -s.re() <= maxDampingRatio * s.abs())
                .sorted(Comparator.comparingDouble(Complex::im))
                .toList();
    }
}
