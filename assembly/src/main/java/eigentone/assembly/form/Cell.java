package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import java.util.Arrays;

/** The basis functions of one triangle or one side at a time, and the integrals of forms over it. For one thread. */
final class Cell {
    /** The most unknowns of a triangle, and the row length of its matrices. */
    static final int CAPACITY = 12;

    private final Space space;
    private final Nodes nodes;
    private final Lagrange element;
    /** For a straight triangle, by the form's derivatives. */
    private final Mapping[] straight = new Mapping[2];

    private final Mapping curved;
    private final Mapping[] sides = new Mapping[3];
    private final double[] xy;
    private final int[] unknowns = new int[CAPACITY];
    private final int[] owners = new int[CAPACITY];
    private final int[] places = new int[CAPACITY];
    private final Basis[] functions = new Basis[CAPACITY];
    private final double[] matrix = new double[CAPACITY * CAPACITY];
    private boolean isCurved;
    private int side;
    private int size;

    Cell(Space space) {
        this.space = space;
        nodes = space.nodes();
        element = nodes.element();
        Arrays.setAll(straight, d -> new Mapping(element, Quadrature.triangle(2 * (element.degree() - d))));
        curved = new Mapping(element, Quadrature.triangle(Quadrature.HIGHEST_DEGREE));
        Arrays.setAll(sides, k -> new Mapping(element, Quadrature.side(k)));
        xy = new double[2 * element.nodes()];
        Arrays.setAll(functions, k -> new Basis());
    }

    void load(int triangle) {
        size = 0;
        for (int place = 0; place < element.nodes(); place++) {
            addNode(triangle, place);
        }
        nodes.coordinates(triangle, xy);
        isCurved = nodes.isCurved(triangle);
    }

    /** Takes only the functions that do not vanish on a side. */
    void load(Side where) {
        size = 0;
        side = where.side();
        for (int place : element.nodesOn(side)) {
            addNode(where.triangle(), place);
        }
        nodes.coordinates(where.triangle(), xy);
    }

    private void addNode(int triangle, int place) {
        int node = nodes.of(triangle, place);
        for (int unknown = space.first(node); unknown < space.end(node); unknown++) {
            functions[size].direct(space.direction(unknown, 0), space.direction(unknown, 1));
            owners[size] = node;
            places[size] = place;
            unknowns[size++] = unknown;
        }
    }

    int size() {
        return size;
    }

    int unknown(int k) {
        return unknowns[k];
    }

    int node(int k) {
        return owners[k];
    }

    Basis function(int k) {
        return functions[k];
    }

    /** The matrix of a form over the loaded triangle, valid until the next integral. */
    double[] overTriangle(Form form) {
        Mapping mapping = isCurved ? curved : straight[form.derivatives()];
        Arrays.fill(matrix, 0, size * CAPACITY, 0);
        for (int point = 0; point < mapping.points(); point++) {
            evaluate(mapping, point);
            accumulate(form.integrand(), mapping.area());
        }
        return mirrored();
    }

    /** The matrix of a form along the loaded side, valid until the next integral. */
    double[] overSide(Form form) {
        Arrays.fill(matrix, 0);
        for (int point = 0; point < sidePoints(); point++) {
            double[] normal = moveAlongSide(point);
            accumulate(form.integrand(), Math.hypot(normal[0], normal[1]));
        }
        return mirrored();
    }

    int sidePoints() {
        return sides[side].points();
    }

    /** Evaluates the functions at a point of the loaded side, and returns n ds there. */
    double[] moveAlongSide(int point) {
        evaluate(sides[side], point);
        return sides[side].outward(side);
    }

    private void evaluate(Mapping mapping, int point) {
        mapping.moveTo(point, xy);
        for (int k = 0; k < size; k++) {
            functions[k].set(mapping.value(places[k]), mapping.dx(places[k]), mapping.dy(places[k]));
        }
    }

    private void accumulate(Form.Integrand integrand, double weight) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i * CAPACITY + j] += weight * integrand.at(functions[j], functions[i]);
            }
        }
    }

    private double[] mirrored() {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j * CAPACITY + i] = matrix[i * CAPACITY + j];
            }
        }
        return matrix;
    }
}
