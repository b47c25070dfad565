package eigentone.assembly.form;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Symmetry;
import java.util.Arrays;

/** Nodal functions on a straight or curved triangle, or along one of its sides. */
final class LagrangeCell extends Cell {
    private final Space space;
    private final Lagrange element;
    private final Symmetry symmetry;
    /** For a straight triangle, by the form's derivatives. */
    private final Mapping[] straight = new Mapping[2];

    private final Mapping curved;
    private final Mapping[] sides = new Mapping[3];
    private final double[] xy;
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
        Arrays.setAll(
                straight,
                d -> new Mapping(
                        element, Quadrature.triangle(2 * element.degree() + (symmetry.revolved() ? 1 : -2 * d))));
        curved = new Mapping(element, Quadrature.triangle(Quadrature.HIGHEST_DEGREE));
        Arrays.setAll(sides, k -> new Mapping(element, Quadrature.side(k)));
        xy = new double[2 * element.nodes()];
        present = curved;
    }

    @Override
    void measure(int triangle) {
        space.nodes().coordinates(triangle, xy);
        isCurved = space.nodes().isCurved(triangle);
        isSolid = space.nodes().isSolid(triangle);
    }

    @Override
    int points(int derivatives) {
        return (isCurved ? curved : straight[derivatives]).points();
    }

    @Override
    double moveTo(int derivatives, int point) {
        evaluate(isCurved ? curved : straight[derivatives], point);
        return girth * present.area();
    }

    @Override
    double offset(int component) {
        double sum = 0;
        for (int place = 0; place < element.nodes(); place++) {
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
            function(k)
                    .setDirected(mapping.value(place), mapping.dx(place), mapping.dy(place), space.heading(unknown(k)));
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
