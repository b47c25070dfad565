package eigentone.assembly.form;

import eigentone.assembly.element.Quadrature;
import eigentone.assembly.space.FluxSpace;

/** The Raviart–Thomas functions of a triangle. */
final class FluxCell extends Cell {
    /** By the form's derivatives: the functions are linear. */
    private static final Quadrature[] RULES = {Quadrature.triangle(2), Quadrature.triangle(0)};

    private final FluxSpace space;
    /** The corners, measured from the first. */
    private final double[] xy = new double[6];

    private final double[] slopes = new double[3];
    private final double[] at = new double[2];
    private double jacobian;

    FluxCell(FluxSpace space) {
        super(space);
        this.space = space;
    }

    @Override
    void measure(int triangle) {
        for (int k = 2; k < xy.length; k++) {
            xy[k] = space.corner(triangle, k / 2, k % 2);
        }
        jacobian = xy[2] * xy[5] - xy[4] * xy[3];
        for (int side = 0; side < 3; side++) {
            slopes[side] = space.sign(triangle, side) / jacobian;
        }
    }

    @Override
    int points(int derivatives) {
        return RULES[derivatives].points().size();
    }

    @Override
    double moveTo(int derivatives, int point) {
        Quadrature.Point reference = RULES[derivatives].points().get(point);
        at[0] = reference.xi() * xy[2] + reference.eta() * xy[4];
        at[1] = reference.xi() * xy[3] + reference.eta() * xy[5];
        for (int k = 0; k < size(); k++) {
            int opposite = (place(k) + 2) % 3;
            function(k).setRadial(slopes[place(k)], at[0] - xy[2 * opposite], at[1] - xy[2 * opposite + 1]);
        }
        return reference.weight() * jacobian;
    }

    @Override
    double offset(int component) {
        return at[component];
    }
}
