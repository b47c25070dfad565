package eigentone.mesh.generation;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import java.util.List;

/** The edge lengths that were asked for, in each layer and along each border. */
final class Sizes {
    private final List<Layer> layers;
    private final double[] inLayer;
    private final double largest;

    Sizes(Layout layout, double size) {
        layers = layout.painting().layers();
        inLayer = new double[layers.size()];
        requirePositive(size);
        double max = 0;
        for (int layer = 0; layer < inLayer.length; layer++) {
            double own = layers.get(layer).size();
            requirePositive(own);
            // No edge can be longer than the model, and this keeps every size finite.
            inLayer[layer] = Math.min(
                    Double.isFinite(own) ? own : size, 2 * layout.bounds().extent());
            max = layout.area(layer) > 0 ? Math.max(max, inLayer[layer]) : max;
        }
        largest = max;
    }

    private static void requirePositive(double size) {
        if (!(size > 0)) {
            throw new IllegalArgumentException("a mesh size must be positive, not " + size);
        }
    }

    /** The size in a layer; unbounded in the void. */
    double in(int layer) {
        return layer == Border.VOID ? Double.POSITIVE_INFINITY : inLayer[layer];
    }

    /** The largest size of a visible layer. */
    double largest() {
        return largest;
    }

    /** The finer of the sizes on a border's two sides; a hole's own size stands for the void inside it. */
    double along(Border border) {
        double size = Math.min(in(border.left()), in(border.right()));
        if (border.left() == Border.VOID || border.right() == Border.VOID) {
            for (int layer : border.outlines()) {
                size = layers.get(layer).hole()
                        ? Math.min(size, layers.get(layer).size())
                        : size;
            }
        }
        return size;
    }

    /** The same, bounded by the curvature at a parameter. */
    double along(Border border, double t) {
        return Math.min(
                along(border), Quality.MAX_TURNING / Math.abs(border.curve().curvature(t)));
    }
}
