package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Arrows of the displacement, evenly spread over whatever part of the model is in view. */
final class ArrowField {
    private static final double SPACING = 34;
    /** Shorter arrows, as a share of the longest, are left out. */
    private static final double SHORTEST = 0.08;

    private ArrowField() {}

    /** In pixels; the longest in view nearly reaches its neighbour. */
    static Path2D of(Surface surface, Pose pose, List<Phasor> displacement, double cos, double sin) {
        MeshFigure figure = pose.figure();
        double spacing = SPACING * surface.density();
        List<Point> places = new ArrayList<>();
        List<Point[]> vectors = new ArrayList<>();
        for (Locator.Site site : sites(surface, figure, spacing)) {
            places.add(pose.at(site.triangle(), site.xi(), site.eta()));
            vectors.add(
                    new Point[] {vector(figure, displacement, site, 1, 0), vector(figure, displacement, site, 0, 1)});
        }
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            var box = pose.path(figure.tubeOutlines().get(tube)).getBounds2D();
            int index = figure.nodeCount() + tube;
            places.add(new Point(box.getCenterX(), box.getCenterY()));
            vectors.add(new Point[] {
                new Point(
                        displacement.get(0).at(index, 1, 0),
                        -displacement.get(1).at(index, 1, 0)),
                new Point(
                        displacement.get(0).at(index, 0, 1),
                        -displacement.get(1).at(index, 0, 1))
            });
        }
        double[] sizes = vectors.stream()
                .mapToDouble(parts -> Math.hypot(parts[0].length(), parts[1].length()))
                .sorted()
                .toArray();
        Path2D arrows = new Path2D.Float();
        for (int i = 0; i < places.size(); i++) {
            // The very longest stand at singular corners, and would dwarf the rest.
            double longest = Math.max(sizes[(int) (0.97 * sizes.length)], 0.2 * sizes[sizes.length - 1]);
            Point u = vectors.get(i)[0].times(cos / longest).plus(vectors.get(i)[1].times(sin / longest));
            if (u.length() > SHORTEST) {
                Point half = u.times(0.42 * spacing / Math.max(1, u.length()));
                arrows.append(Arrows.straight(places.get(i), half, 6 * surface.density()), false);
            }
        }
        return arrows;
    }

    /** The centres of a grid's cells and, where those miss a thin solid, a point of its outline. */
    private static List<Locator.Site> sites(Surface surface, MeshFigure figure, double spacing) {
        Viewport view = surface.view();
        int columns = (int) Math.ceil(surface.raster().width() / spacing);
        int rows = (int) Math.ceil(surface.raster().height() / spacing);
        List<Locator.Site> sites = new ArrayList<>();
        Set<Integer> served = new HashSet<>();
        for (int cell = 0; cell < columns * rows; cell++) {
            int row = cell / columns;
            Point centre = view.point((cell % columns + 0.5) * spacing, (row + 0.5) * spacing);
            Locator.Site site = figure.locator().find(centre).orElse(null);
            if (site != null) {
                sites.add(site);
                if (figure.isSolid(site.triangle())) {
                    served.addAll(List.of(cell, cell - 1, cell + 1, cell - columns, cell + columns));
                }
            }
        }
        for (int side : figure.solidOutline().sides()) {
            double column = Math.floor(view.pixelX(figure.x(side)) / spacing);
            double row = Math.floor(view.pixelY(figure.y(side)) / spacing);
            if (column >= 0
                    && column < columns
                    && row >= 0
                    && row < rows
                    && served.add((int) (row * columns + column))) {
                sites.add(new Locator.Site(side / 6, side % 6 == 1 ? 1 : 0, side % 6 == 2 ? 1 : 0));
            }
        }
        return sites;
    }

    private static Point vector(
            MeshFigure figure, List<Phasor> displacement, Locator.Site site, double cos, double sin) {
        return new Point(
                figure.valueAt(site, node -> displacement.get(0).at(node, cos, sin)),
                -figure.valueAt(site, node -> displacement.get(1).at(node, cos, sin)));
    }
}
