package eigentone.fem.analysis;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Medium;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import eigentone.mesh.topology.Mesh;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what lies at the points that a user names, whose last digits may miss an outline. */
final class Spots {
    /** A point this near to a solid, as a share of the model's extent, is on it even if a fluid is there too. */
    private static final double TOUCHING = 1e-6;

    /** A point with nothing suitable under it is moved by up to this share. */
    private static final double NEAR = 5e-4;

    private final MeshedModel meshed;
    private final Locator locator;
    private final double extent;

    Spots(MeshedModel meshed) {
        this.meshed = meshed;
        Mesh mesh = meshed.mesh();
        locator = new Locator(mesh);
        extent = IntStream.range(0, mesh.vertexCount())
                .mapToObj(vertex -> Box.of(mesh.point(vertex), mesh.point(vertex)))
                .reduce(Box::union)
                .orElseThrow()
                .extent();
    }

    /** In a fluid, or on its outline. */
    Optional<Spot> fluid(Point point) {
        return within(point, NEAR, Medium.FLUID).map(Spot.class::cast);
    }

    /** On a solid, or in a tube. */
    Optional<Spot> structure(Point point) {
        return solid(point, NEAR).map(Spot.class::cast).or(() -> tube(point));
    }

    /** In whatever is there. On an interface, where the tangential displacement jumps, that is the solid. */
    Optional<Spot> anything(Point point) {
        return solid(point, TOUCHING)
                .or(() -> within(point, TOUCHING, Medium.FLUID))
                .map(Spot.class::cast)
                .or(() -> structure(point))
                .or(() -> fluid(point));
    }

    /** On a solid, or beside it by up to a share of the model's extent. */
    Optional<Spot.InTriangle> solid(Point point, double reach) {
        return within(point, reach, Medium.SOLID);
    }

    private Optional<Spot.InTriangle> within(Point point, double reach, Medium medium) {
        return locator.nearest(
                        point,
                        reach * extent,
                        layer -> meshed.layerMaterial(layer).medium() == medium)
                .map(Spot.InTriangle::new);
    }

    /** A tube's edges go once round the points in it. */
    private Optional<Spot> tube(Point point) {
        Mesh mesh = meshed.mesh();
        for (int tube = 0; tube < meshed.tubeEdges().size(); tube++) {
            double turn = 0;
            double nearest = Double.POSITIVE_INFINITY;
            for (int edge : meshed.tubeEdges().get(tube)) {
                Point from = mesh.point(mesh.end(edge, 0)).minus(point);
                Point middle = mesh.middle(edge).minus(point);
                turn += from.angleTo(middle)
                        + middle.angleTo(mesh.point(mesh.end(edge, 1)).minus(point));
                nearest = Math.min(nearest, Math.min(from.length(), middle.length()));
            }
            if (Math.abs(turn) > Math.PI / 2 || nearest <= NEAR * extent) {
                return Optional.of(new Spot.InTube(tube));
            }
        }
        return Optional.empty();
    }
}
