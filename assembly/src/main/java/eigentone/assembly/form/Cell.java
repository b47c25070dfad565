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
    private final int[] unknowns = new int[FUNCTIONS];
    private final int[] owners = new int[CAPACITY];
    private final int[] places = new int[FUNCTIONS];
    private final Basis[] functions = new Basis[FUNCTIONS];
    private final Basis field = new Basis();
    private final double[] matrix = new double[CAPACITY * CAPACITY];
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
        for (int place = 0; place < space.places(); place++) {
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
        for (int unknown = space.first(node); unknown < space.end(node); unknown++) {
            owners[size] = node;
            places[size] = place;
            unknowns[size++] = unknown;
        }
    }

    /** Adds a function that has no unknown, under a negative number. */
    final void addSpare(int place, int number) {
        places[size] = place;
        unknowns[size++] = number;
    }

    final int size() {
        return size;
    }

    final int unknown(int k) {
        return unknowns[k];
    }

    final int node(int k) {
        return owners[k];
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
    final double[] overTriangle(Form form) {
        clear();
        for (int point = 0; point < points(form.derivatives()); point++) {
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
