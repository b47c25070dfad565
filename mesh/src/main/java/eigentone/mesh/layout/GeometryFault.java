package eigentone.mesh.layout;

import eigentone.mesh.geometry.Point;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Why a painting cannot be meshed.
 *
 * @param layer the index of the layer at fault, or {@link #NONE}
 * @param mark the index of the mark at fault, or {@link #NONE}
 * @param problem what is wrong, in plain words that {@link #cause} completes with the place
 * @param place where, in the painting's coordinates
 */
public record GeometryFault(int layer, int mark, String problem, Point place) {
    /** Stands for no particular layer or mark. */
    public static final int NONE = -1;

    public static GeometryFault ofLayer(int layer, String problem, Point place) {
        return new GeometryFault(layer, NONE, problem, place);
    }

    /** The problem and its place, such as "the outline crosses itself at (0.5, 0.5)". */
    public String cause() {
        return cause(1);
    }

    /** The same, with the place given in multiples of a unit of length. */
    public String cause(double unit) {
        return problem + " at (" + format(place.x() / unit) + ", " + format(place.y() / unit) + ")";
    }

    private static String format(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
