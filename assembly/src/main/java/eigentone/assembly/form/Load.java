package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;

/** A linear form over the triangles, of no higher degree than a mass. */
@FunctionalInterface
public interface Load {
    /** What stands under the integral, for a test function. */
    double at(int triangle, Site site, Basis test);

    /** The integral for each basis function. */
    default double[] assemble(Unknowns space) {
        double[] vector = new double[space.size()];
        Cell cell = Cell.of(space);
        for (int triangle = 0; triangle < space.mesh().triangleCount(); triangle++) {
            cell.load(triangle);
            for (int point = 0; point < cell.points(0); point++) {
                double area = cell.moveTo(0, point);
                for (int k = 0; k < cell.size(); k++) {
                    vector[cell.unknown(k)] += area * at(triangle, cell, cell.function(k));
                }
            }
        }
        return vector;
    }
}
