package eigentone.assembly.form;

import eigentone.assembly.element.Mapping;
import eigentone.assembly.space.Space;

/** Finds how a triangle's matrices change as a side moves onto its true curve, to first order. For one thread. */
public final class BentCell {
    /**
     * The share of the way that a central difference goes. The second order must not enter: it would strain a part that
     * turns rigidly, where the exact solution just adapts.
     */
    private static final double STEP = 1.0 / 16;

    private final LagrangeCell cell;
    private final Mapping rule;

    public BentCell(Space space) {
        cell = new LagrangeCell(space);
        rule = Mapping.onTriangle(space.nodes().element(), 5);
    }

    /** The number of functions in the last triangle. */
    public int size() {
        return cell.size();
    }

    public int unknown(int function) {
        return cell.unknown(function);
    }

    /** Writes the change of a form, with a row for each test function. */
    public void change(int triangle, int edge, Form form, double[][] change) {
        for (int sign = -1; sign <= 1; sign += 2) {
            cell.bend(edge, sign * STEP);
            cell.load(triangle);
            cell.clear();
            for (int point = 0; point < rule.points(); point++) {
                cell.accumulate(form, cell.moveTo(rule, point));
            }
            double[] matrix = cell.mirrored(form);
            for (int i = 0; i < size(); i++) {
                for (int j = 0; j < size(); j++) {
                    double entry = matrix[j * Cell.CAPACITY + i];
                    change[i][j] = sign < 0 ? entry : (entry - change[i][j]) / (2 * STEP);
                }
            }
        }
    }
}
