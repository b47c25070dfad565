package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Space;
import eigentone.fem.model.Response;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.topology.Locator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A point at which a field is read or a force acts. */
sealed interface Spot {
    /** The unknowns on which the fields there depend. */
    IntStream unknowns(Space space);

    /** The displacement there along a direction, as a weight for each unknown. It is also the load of a unit force. */
    Map<Integer, Double> along(Space space, Heading direction);

    double read(ModeShape shape, Response.Quantity quantity);

    /** A point of the mesh. */
    record InTriangle(Locator.Site site) implements Spot {
        @Override
        public IntStream unknowns(Space space) {
            return IntStream.range(0, space.places())
                    .map(place -> space.node(site.triangle(), place))
                    .flatMap(node -> IntStream.range(space.first(node), space.end(node)));
        }

        @Override
        public Map<Integer, Double> along(Space space, Heading direction) {
            Map<Integer, Double> weights = new LinkedHashMap<>();
            for (int place = 0; place < space.places(); place++) {
                int node = space.node(site.triangle(), place);
                for (int i = space.first(node); i < space.end(node); i++) {
                    weights.put(
                            i,
                            weight(space.nodes().element(), place)
                                    * space.heading(i).dot(direction));
                }
            }
            return weights;
        }

        @Override
        public double read(ModeShape shape, Response.Quantity quantity) {
            double sum = 0;
            for (int place = 0; place < Lagrange.P2.nodes(); place++) {
                sum += weight(Lagrange.P2, place)
                        * (quantity == Response.Quantity.PRESSURE
                                ? shape.pressure(site.triangle(), place)
                                : shape.displacement(site.triangle(), place, component(quantity)));
            }
            return sum;
        }

        /** The value there of a node's shape function. */
        double weight(Lagrange element, int place) {
            return element.evaluate(place, site.xi(), site.eta())[0];
        }
    }

    /** Anywhere in a rigid tube. */
    record InTube(int tube) implements Spot {
        @Override
        public IntStream unknowns(Space space) {
            return IntStream.of(space.ofTube(tube, 0), space.ofTube(tube, 1));
        }

        @Override
        public Map<Integer, Double> along(Space space, Heading direction) {
            return Map.of(space.ofTube(tube, 0), direction.x(), space.ofTube(tube, 1), direction.y());
        }

        @Override
        public double read(ModeShape shape, Response.Quantity quantity) {
            return shape.tubeDisplacement(tube, component(quantity));
        }
    }

    private static int component(Response.Quantity quantity) {
        return quantity == Response.Quantity.UX ? 0 : 1;
    }
}
