package eigentone.assembly.estimate;

import java.util.Arrays;

/**
 * The change yᵀδTx that the exact solution would bring, as far as it arises in a run of triangles. It is kept with its
 * signs and phases, which give the estimate, and without them for each triangle.
 */
final class Tally {
    /** The triangles of a run. Those just outside are visited too, so the run should be much larger than its rim. */
    static final int RUN = 2048;

    /** A coefficient of each mode, with its modulus. */
    record Weight(double[] value, double[] modulus) {
        Weight(ModeRows modes, double[] value) {
            this(value, modes.modulus(value));
        }
    }

    /**
     * The sums over a run.
     *
     * @param ofElements what is due to the elements' degree
     * @param ofCurves what is due to their shape
     * @param fine the terms of the first that the survey knows well, without their signs and phases
     * @param rough likewise those that it knows only roughly
     */
    record Totals(double[] ofElements, double[] ofCurves, double[] fine, double[] rough) {
        void add(Totals more) {
            ModeRows.add(1, more.ofElements, ofElements);
            ModeRows.add(1, more.ofCurves, ofCurves);
            ModeRows.add(1, more.fine, fine);
            ModeRows.add(1, more.rough, rough);
        }
    }

    private final ModeRows modes;
    private final double[][] shares;
    /** Takes the shares of triangles outside the run. */
    private final double[] outside;

    private final double[] squares;
    private Totals totals;
    private int first;
    private int end;

    Tally(ModeRows modes, int triangles) {
        this.modes = modes;
        shares = new double[Math.min(RUN, triangles)][modes.count()];
        outside = new double[modes.count()];
        squares = new double[modes.count()];
        totals = zeros(modes);
    }

    static Totals zeros(ModeRows modes) {
        return new Totals(modes.row(), modes.row(), new double[modes.count()], new double[modes.count()]);
    }

    void begin(int from, int to) {
        first = from;
        end = to;
        totals = zeros(modes);
        for (double[] row : shares) {
            Arrays.fill(row, 0);
        }
    }

    /** Whether a triangle is in the run; {@code Mesh.NONE} is not. */
    boolean holds(int triangle) {
        return triangle >= first && triangle < end;
    }

    /**
     * Adds −c·w·r², half for each of two triangles, which may be the same one. A half outside the run is left to the
     * run that holds it.
     */
    void addSquare(int one, int other, double c, Weight weight, double[] r, boolean rough) {
        double part = part(one, other);
        modes.addSquare(-c * part, weight.value(), r, totals.ofElements(), squares);
        double[] modulus = weight.modulus();
        double[] unsigned = rough ? totals.rough() : totals.fine();
        for (int k = 0; k < squares.length; k++) {
            squares[k] *= c * modulus[k];
            unsigned[k] += part * squares[k];
        }
        share(one, other, squares);
    }

    /** Adds what a curved edge between two triangles gives. */
    void addCurve(int one, int other, double[] change) {
        ModeRows.add(part(one, other), change, totals.ofCurves());
        share(one, other, modes.modulus(change));
    }

    private double part(int one, int other) {
        return (holds(one) ? 0.5 : 0) + (holds(other) ? 0.5 : 0);
    }

    private void share(int one, int other, double[] amounts) {
        ModeRows.add(one == other ? 1 : 0.5, amounts, holds(one) ? shares(one) : outside);
        if (one != other) {
            ModeRows.add(0.5, amounts, holds(other) ? shares(other) : outside);
        }
    }

    /** A triangle's part for each mode. */
    double[] shares(int triangle) {
        return shares[triangle - first];
    }

    Totals totals() {
        return totals;
    }
}
