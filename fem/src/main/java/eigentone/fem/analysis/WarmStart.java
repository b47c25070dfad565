package eigentone.fem.analysis;

import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Space;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.projection.Guess;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Medium;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The modes of the last mesh, carried onto the next as the start of its solve. */
record WarmStart(MeshedModel meshed, List<Mode> modes) {
    /** No more than one run of Lanczos finds. */
    private static final int MOST_MODES = 72;

    /** A shape, with a factor for its pressure beside a structure. */
    private record Scaled(ModeShape shape, double pressure) {}

    /** The angular frequencies of a harmonic that are not zero, ascending. */
    double[] omegas(int harmonic) {
        return of(harmonic).stream().mapToDouble(WarmStart::omega).toArray();
    }

    private List<Mode> of(int harmonic) {
        return modes.stream()
                .filter(mode -> mode.harmonic() == harmonic && mode.frequencyHz() > 0)
                .toList();
    }

    /**
     * A block of vectors for Lanczos. Neighbouring modes go into different ones, which leaves those within each far
     * apart and so quick to separate. Lanczos works on the left eigenvectors (u, p/ω²).
     */
    List<double[]> block(Space space) {
        List<Mode> own = of(space.symmetry().harmonic());
        List<Mode> used = own.subList(0, Math.min(own.size(), MOST_MODES));
        Locator.Site[] sites = sites(space.nodes());
        List<double[]> block = new ArrayList<>();
        for (int column = 0; column < Math.min(Kernels.WIDTH, used.size()); column++) {
            List<Scaled> mixed = new ArrayList<>();
            for (int k = column; k < used.size(); k += Kernels.WIDTH) {
                mixed.add(new Scaled(used.get(k).shape(), Math.pow(omega(used.get(k)), -2)));
            }
            block.add(carried(mixed, sites, space));
        }
        return block;
    }

    /** Each mode by itself, as a right eigenvector: (u, p), or (u, p/s) but for its phase in a split form. */
    List<Guess> guesses(Space space, boolean split) {
        Locator.Site[] sites = sites(space.nodes());
        return of(space.symmetry().harmonic()).stream()
                .map(mode -> new Guess(
                        Math.pow(omega(mode), 2),
                        () -> Stream.concat(Stream.of(mode.shape()), mode.shape().imaginary().stream())
                                .map(part ->
                                        carried(List.of(new Scaled(part, split ? 1 / omega(mode) : 1)), sites, space))
                                .toList()))
                .toList();
    }

    private static double omega(Mode mode) {
        return 2 * Math.PI * mode.frequencyHz();
    }

    /** The sum of some shapes, in the unknowns of the new mesh. */
    private double[] carried(List<Scaled> shapes, Locator.Site[] sites, Space space) {
        double[] vector = new double[space.size()];
        double[] nodal = new double[18 * meshed.mesh().triangleCount()];
        for (Scaled scaled : shapes) {
            add(scaled.shape(), space.displacements() == 0 ? 1 : scaled.pressure(), nodal);
            for (int i = 0; i < 2 * meshed.tubeEdges().size(); i++) {
                vector[space.ofTube(i / 2, i % 2)] += scaled.shape().tubeDisplacement(i / 2, i % 2);
            }
        }
        interpolate(nodal, sites, space, vector);
        return vector;
    }

    /** Where each node of the new mesh lies in the old, on its own side of an interface. */
    private Locator.Site[] sites(Nodes nodes) {
        Locator locator = new Locator(meshed.mesh());
        Mesh mesh = nodes.mesh();
        Locator.Site[] sites = new Locator.Site[nodes.count()];
        for (int node = 0; node < sites.length; node++) {
            int layer = mesh.layer(nodes.triangleAt(node));
            Point point = mesh.point(0).plus(nodes.position(node, 0));
            sites[node] = locator.nearest(point, Double.POSITIVE_INFINITY, other -> other == layer)
                    .orElseThrow();
        }
        return sites;
    }

    /** Three components at the six nodes of each triangle; a fluid's pressure is the first. */
    private void add(ModeShape shape, double pressureScale, double[] nodal) {
        for (int triangle = 0; triangle < meshed.mesh().triangleCount(); triangle++) {
            boolean solid = meshed.material(triangle).medium() == Medium.SOLID;
            for (int node = 0; node < 6; node++) {
                for (int k = 0; k < (solid ? 3 : 1); k++) {
                    nodal[18 * triangle + 3 * node + k] += solid
                            ? shape.displacement(triangle, node, k)
                            : pressureScale * shape.pressure(triangle, node);
                }
            }
        }
    }

    private static void interpolate(double[] nodal, Locator.Site[] sites, Space space, double[] vector) {
        for (int node = 0; node < sites.length; node++) {
            double[] weights = ModeShape.weights(sites[node].xi(), sites[node].eta());
            for (int unknown = space.first(node); unknown < space.end(node); unknown++) {
                for (int k = 0; k < 3; k++) {
                    double direction = space.direction(unknown, k);
                    for (int a = 0; a < weights.length && direction != 0; a++) {
                        vector[unknown] += direction * weights[a] * nodal[18 * sites[node].triangle() + 3 * a + k];
                    }
                }
            }
        }
    }
}
