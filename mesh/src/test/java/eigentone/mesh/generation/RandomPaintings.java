package eigentone.mesh.generation;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random layers in and around the unit square. On a lattice, tangencies and coincidences abound. */
final class RandomPaintings {
    private final Random random;
    private final int lattice;

    /** A lattice of n snaps every length to a multiple of 1/n; 0 leaves them free. */
    RandomPaintings(long seed, int lattice) {
        random = new Random(seed);
        this.lattice = lattice;
    }

    /** The last layer is paint, so that something is left. */
    Painting next() {
        List<Layer> layers = new ArrayList<>();
        int count = 2 + random.nextInt(5);
        while (layers.size() < count) {
            Shape shape = shape();
            boolean hole = !layers.isEmpty() && layers.size() < count - 1 && random.nextInt(3) == 0;
            double size = random.nextInt(5) == 0 ? 0.03 + 0.3 * random.nextDouble() : Double.POSITIVE_INFINITY;
            if (Layout.check(shape).isEmpty()) {
                layers.add(new Layer(shape, hole, size));
            }
        }
        return new Painting(layers, List.of(new Segment(point(), point())));
    }

    private Shape shape() {
        return switch (random.nextInt(5)) {
            case 0 -> new Shape.Rectangle(point(), point());
            case 1 -> new Shape.Circle(point(), number(0.6));
            case 2 -> new Shape.Ellipse(point(), number(0.6), number(0.6));
            case 3 -> polygon(3 + random.nextInt(3), 0);
            default -> polygon(2 + random.nextInt(3), 0.5);
        };
    }

    private Shape polygon(int count, double shareOfArcs) {
        List<Shape.Side> sides = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sides.add(new Shape.Side(point(), random.nextDouble() < shareOfArcs ? point() : null));
        }
        return new Shape.Polygon(sides);
    }

    private Point point() {
        return new Point(number(1), number(1));
    }

    private double number(double bound) {
        double value = bound * random.nextDouble();
        return lattice == 0 ? value : Math.round(value * lattice) * (1.0 / lattice);
    }
}
