package eigentone.assembly.form;

import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import java.util.Arrays;

/** The basis functions of one triangle at a time, and the integrals of forms over it. For one thread. */
abstract sealed class Cell implements Site permits LagrangeCell, FluxCell {
    /** The most unknowns of a triangle, and the row length of its matrices. */
    static final int CAPACITY = 18;

    /** The most functions of a triangle, with its surplus. */
    static final int FUNCTIONS = 30;

    private final Unknowns space;

    /** For each function: its unknown, its place in the triangle, and its rank among the functions at that place. */
    final int[] unknowns = new int[FUNCTIONS];

    final int[] places = new int[FUNCTIONS];
    final int[] ranks = new int[FUNCTIONS];
    private final Basis[] functions = new Basis[FUNCTIONS];
    private final Basis field = new Basis();
    final double[] matrix = new double[CAPACITY * CAPACITY];
    private int triangle;
    private int size;

    Cell(Unknowns space) {
        this.space = space;
        Arrays.setAll(functions, k -> new Basis());
    }

    static Cell of(Unknowns space) {
        return space instanceof Space nodal ? new LagrangeCell(nodal) : new FluxCell((FluxSpace) space);
    }

    /** Takes up the geometry of the triangle. */
    abstract void measure(int triangle);

    /** The number of points in the rule for a form with so many derivatives. */
    abstract int points(int derivatives);

    /** Evaluates the functions at a point of that rule, and returns its share of the volume. */
    abstract double moveTo(int derivatives, int point);

    /** A coordinate of the present point, measured from the triangle's first corner. */
    abstract double offset(int component);

    final void load(int triangle) {
        begin(triangle);
        for (int place = 0, count = space.places(); place < count; place++) {
            addNode(place);
        }
    }

    /** Goes to a triangle, with no functions yet. */
    final void begin(int triangle) {
        this.triangle = triangle;
        size = 0;
        measure(triangle);
    }

    final void addNode(int place) {
        int node = space.node(triangle, place);
        int first = space.first(node);
        for (int unknown = first, end = space.end(node); unknown < end; unknown++) {
            ranks[size] = unknown - first;
            places[size] = place;
            unknowns[size++] = unknown;
        }
    }

    /** Adds a function that has no unknown, under the complement of its rank. */
    final void addSpare(int place, int number) {
        places[size] = place;
        ranks[size] = ~number;
        unknowns[size++] = number;
    }

    final int size() {
        return size;
    }

    final int unknown(int k) {
        return unknowns[k];
    }

    final int place(int k) {
        return places[k];
    }

    final Basis function(int k) {
        return functions[k];
    }

    @Override
    public final double x() {
        return space.mesh().x(space.mesh().vertex(triangle, 0)) + offset(0);
    }

    @Override
    public final double y() {
        return space.mesh().y(space.mesh().vertex(triangle, 0)) + offset(1);
    }

    @Override
    public final Basis field(double[] vector) {
        field.clear();
        for (int k = 0; k < size && unknowns[k] >= 0; k++) {
            field.add(vector[unknowns[k]], functions[k]);
        }
        return field;
    }

    /** The matrix of a form over the loaded triangle, one trial function after the other; valid until the next. */
    double[] overTriangle(Form form) {
        clear();
        for (int point = 0, count = points(form.derivatives()); point < count; point++) {
            accumulate(form, moveTo(form.derivatives(), point));
        }
        return mirrored(form);
    }

    final void clear() {
        Arrays.fill(matrix, 0, size * CAPACITY, 0);
    }

    final void accumulate(Form form, double weight) {
        Form.Integrand integrand = form.integrand().apply(this);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i <= j; i++) {
                matrix[j * CAPACITY + i] += weight * integrand.at(functions[j], functions[i]);
            }
        }
    }

    final double[] mirrored(Form form) {
        double sign = form.skew() ? -1 : 1;
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < j; i++) {
                matrix[i * CAPACITY + j] = sign * matrix[j * CAPACITY + i];
            }
        }
        return matrix;
    }
}
