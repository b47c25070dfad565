package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.TreeMap;

/** Solids that would vanish under their own outline, drawn as bands that are wide enough to show their colours. */
final class ThinWalls {
    /** In pixels. */
    private static final double WIDTH = 3;

    private static final int SHADES = 24;

    private final MeshFigure figure;
    /** By layer, in metres: twice the area over the length of the outline, which a strip's thickness is. */
    private final double[] thickness;

    ThinWalls(MeshFigure figure) {
        this.figure = figure;
        Mesh mesh = figure.mesh();
        thickness = new double[figure.meshed().model().regions().size()];
        double[] outline = new double[thickness.length];
        for (int side : figure.solidOutline().sides()) {
            outline[mesh.layer(side / 6)] += figure.length(side);
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            if (figure.isSolid(t)) {
                Point corner = mesh.point(mesh.vertex(t, 0));
                double twiceArea = mesh.point(mesh.vertex(t, 1))
                        .minus(corner)
                        .cross(mesh.point(mesh.vertex(t, 2)).minus(corner));
                thickness[mesh.layer(t)] += twiceArea / outline[mesh.layer(t)];
            }
        }
    }

    void paint(Surface surface, Pose pose, Tint tint, double cos, double sin, Palette palette) {
        double width = WIDTH * surface.density();
        Path2D all = new Path2D.Float();
        Map<Long, Path2D> byShade = new TreeMap<>();
        int[] sides = figure.solidOutline().sides();
        int first = 0;
        for (int i = 0; i < sides.length; i++) {
            int end = MeshFigure.endOf(sides[i]);
            boolean goesOn = i + 1 < sides.length
                    && figure.node(sides[i + 1]) == figure.node(end)
                    && isThin(sides[i + 1], surface);
            if (!isThin(sides[i], surface)) {
                first = i + 1;
            } else if (!goesOn || pose.at(sides[first]).distance(pose.at(end)) >= width) {
                // Sides that are shorter than the band is wide are drawn together, as one.
                double level = tint.level(figure.node(MeshFigure.middleOf(sides[i])), cos, sin);
                Path2D shade = byShade.computeIfAbsent(Math.round(SHADES * level), key -> new Path2D.Float());
                for (Path2D path : new Path2D[] {all, shade}) {
                    path.moveTo(pose.x(sides[first]), pose.y(sides[first]));
                    Contour.appendSide(path, sides[i], pose::x, pose::y);
                }
                first = i + 1;
            }
        }
        PngCanvas canvas = surface.canvas();
        canvas.stroke(all, palette.ink(), width + 1.4 * surface.density());
        byShade.forEach((shade, path) -> canvas.stroke(path, tint.color((double) shade / SHADES, palette), width));
    }

    private boolean isThin(int side, Surface surface) {
        return thickness[figure.mesh().layer(side / 6)] * surface.view().scale() < 0.8 * WIDTH * surface.density();
    }
}
