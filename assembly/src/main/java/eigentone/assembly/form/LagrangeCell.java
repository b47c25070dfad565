package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.assembly.element.Surplus;
import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Symmetry;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodal functions on a straight or curved triangle, or along one of its sides. */
final class LagrangeCell extends Cell {
    private final Space space;
    private final Lagrange element;
    private final Symmetry symmetry;
    /** For a straight triangle, by the form's derivatives. */
    private final Mapping[] straight = new Mapping[2];

    private final Mapping curved;
    private final Mapping[] sides = new Mapping[3];
    private final double[] nodes;
    /** The nodes, and then the surplus functions' weights. */
    private final double[] bent;

    private final Heading[] surplusHeadings = new Heading[FUNCTIONS];
    private @Nullable AffineTriangle affine;
    private double[] xy;
    private @Nullable Side enriched;
    private int bentEdge = Mesh.NONE;
    private double bentShare;
    private Mapping present;
    private boolean isCurved;
    private boolean isSolid;
    private int side;
    private double girth = 1;

    LagrangeCell(Space space) {
        super(space);
        this.space = space;
        element = space.nodes().element();
        symmetry = space.symmetry();
        // Round an axis the radius is a further factor, and a derivative by θ does not lower the degree.
        for (int d = 0; d < straight.length; d++) {
            straight[d] = Mapping.onTriangle(element, 2 * element.degree() + (symmetry.revolved() ? 1 : -2 * d));
        }
        curved = Mapping.onTriangle(element, Quadrature.HIGHEST_DEGREE);
        for (int k = 0; k < sides.length; k++) {
            sides[k] = Mapping.onSide(element, k);
        }
        nodes = new double[2 * element.nodes()];
        bent = new double[2 * Surplus.count(element)];
        xy = nodes;
        present = curved;
    }

    @Override
    void measure(int triangle) {
        xy = bentEdge == Mesh.NONE ? nodes : bent;
        space.nodes().coordinates(triangle, xy);
        if (bentEdge != Mesh.NONE) {
            addDeviation(Side.of(space.mesh(), bentEdge, triangle));
        }
        isCurved = space.nodes().isCurved(triangle);
        isSolid = space.nodes().isSolid(triangle);
    }

    /** From now on the triangles are those at an edge, which lies a share of the way to its true curve. */
    void bend(int edge, double share) {
        bentEdge = edge;
        bentShare = share;
    }

    /** A chord gains its bulge. A parabola gains the quartic that gives it the curve's tangents at both ends. */
    private void addDeviation(Side where) {
        Mesh mesh = space.mesh();
        Arrays.fill(bent, nodes.length, bent.length, 0);
        Point bulge = mesh.bulge(bentEdge).times(4);
        if (element == Lagrange.P1) {
            setWeight(Surplus.ofSide(element, where.side()), bulge);
            return;
        }
        Point atStart = turn(mesh.chord(bentEdge).plus(bulge), mesh.normal(bentEdge, 0));
        Point atEnd = turn(mesh.chord(bentEdge).minus(bulge), mesh.normal(bentEdge, 1));
        double sign = mesh.left(bentEdge) == where.triangle() ? 1 : -1;
        setWeight(Surplus.ofSide(element, where.side()), atStart.plus(atEnd).times(sign / 2));
        setWeight(
                Surplus.secondOfSide(element, where.side()),
                atStart.minus(atEnd).times(0.5));
    }

    /** What a tangent lacks to be at right angles to a normal. */
    private static Point turn(Point tangent, Point normal) {
        return normal.times(-tangent.dot(normal));
    }

    private void setWeight(int function, Point weight) {
        bent[2 * function] = bentShare * weight.x();
        bent[2 * function + 1] = bentShare * weight.y();
    }

    /** From now on this side is loaded with its surplus. */
    void enrich(Side where) {
        enriched = where;
    }

    /** Adds one of the {@link Surplus} functions in several directions. */
    void addSurplus(int function, List<Heading> headings) {
        for (int k = 0; k < headings.size(); k++) {
            surplusHeadings[size()] = headings.get(k);
            addSpare(function, ~k);
        }
    }

    /** The number of components of the loaded triangle's field, in the plane. */
    int components() {
        return isSolid ? 2 : 1;
    }

    /** Whether the loaded triangle suits an {@link AffineTriangle}: straight, plane, and with nothing that slides. */
    boolean isPlain() {
        int seconds = 0;
        for (int k = 0; k < size() && isSolid; k++) {
            seconds += ranks[k];
        }
        return !isCurved && bentEdge == Mesh.NONE && !symmetry.revolved() && (!isSolid || 2 * seconds == size());
    }

    /** The loaded triangle's nodes, measured from its first corner. */
    double[] coordinates() {
        return xy;
    }

    @Override
    double[] overTriangle(Form form) {
        double[] coefficients = form.coefficients();
        if (coefficients == null || !isPlain()) {
            return super.overTriangle(form);
        }
        if (affine == null) {
            affine = new AffineTriangle(element, straight[0], false);
        }
        affine.measure(xy);
        affine.prepare(coefficients, components());
        for (int j = 0; j < size(); j++) {
            affine.row(this, j, 0, j + 1, matrix, j * CAPACITY);
        }
        return mirrored(form);
    }

    @Override
    int points(int derivatives) {
        return (isCurved ? curved : straight[derivatives]).points();
    }

    @Override
    double moveTo(int derivatives, int point) {
        return moveTo(isCurved ? curved : straight[derivatives], point);
    }

    /** The same for any rule. */
    double moveTo(Mapping rule, int point) {
        evaluate(rule, point);
        return girth * present.area();
    }

    @Override
    double offset(int component) {
        double sum = 0;
        for (int place = 0; place < xy.length / 2; place++) {
            sum += present.value(place) * xy[2 * place + component];
        }
        return sum;
    }

    /** Takes only the functions that do not vanish on a side. */
    void loadSide(Side where) {
        begin(where.triangle());
        side = where.side();
        for (int place : element.nodesOn(side)) {
            addNode(place);
        }
        if (enriched != null && where.triangle() == enriched.triangle() && side == enriched.side()) {
            addSurplus(Surplus.ofSide(element, side), space.headingsAlong(where));
        }
    }

    /** The matrix of a form along the loaded side, valid until the next integral. */
    double[] overSide(Form form) {
        clear();
        for (int point = 0; point < sidePoints(); point++) {
            double[] normal = moveAlongSide(point);
            accumulate(form, Math.hypot(normal[0], normal[1]));
        }
        return mirrored(form);
    }

    int sidePoints() {
        return sides[side].points();
    }

    /** Evaluates the functions at a point of the loaded side, and returns n dA there. */
    double[] moveAlongSide(int point) {
        evaluate(sides[side], point);
        double[] outward = present.outward(side);
        outward[0] *= girth;
        outward[1] *= girth;
        return outward;
    }

    private void evaluate(Mapping mapping, int point) {
        present = mapping;
        mapping.moveTo(point, xy);
        for (int k = 0; k < size(); k++) {
            int place = place(k);
            Heading heading = unknown(k) < 0 ? surplusHeadings[k] : space.heading(unknown(k));
            function(k).setDirected(mapping.value(place), mapping.dx(place), mapping.dy(place), heading);
        }
        if (symmetry.revolved()) {
            double radius = x();
            girth = symmetry.girth(radius);
            for (int k = 0; k < size(); k++) {
                function(k).revolve(symmetry.harmonic(), 1 / radius, isSolid);
            }
        }
    }
}
