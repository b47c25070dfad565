package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import java.awt.geom.Path2D;

/** The curves on which a quadratic field is zero, traced through a lattice in each triangle that it may cross. */
final class NodalLines {
    /** Levels below this share of the colour scale are noise, or a wall that is at rest, and count as zero. */
    private static final float NOISE = 1e-5f;

    private static final int MAX_PIECES = 12;
    private static final double PIECE_PIXELS = 7;

    private final Pose pose;
    private final Path2D path = new Path2D.Float();
    private final float[] levels = new float[6];
    private int triangle;
    private int pieces;

    private NodalLines(Pose pose) {
        this.pose = pose;
    }

    /** In the solids or the fluids, in pixels. */
    static Path2D of(Pose pose, boolean solids, Tint tint, double cos, double sin) {
        NodalLines lines = new NodalLines(pose);
        MeshFigure figure = pose.figure();
        for (int t = 0; t < figure.mesh().triangleCount() && tint.isSigned(); t++) {
            if (figure.isSolid(t) == solids) {
                boolean above = false;
                boolean below = false;
                for (int k = 0; k < 6; k++) {
                    lines.levels[k] = (float) tint.level(figure.node(6 * t + k), cos, sin);
                    above |= lines.levels[k] > NOISE;
                    below |= lines.levels[k] <= NOISE;
                }
                if (above && below && lines.changesSign(t, tint, cos, sin)) {
                    lines.trace(t);
                }
            }
        }
        return lines.path;
    }

    /** A line along the edges of the mesh has its negative side in another triangle, which a clamped edge has not. */
    private boolean changesSign(int t, Tint tint, double cos, double sin) {
        MeshFigure figure = pose.figure();
        boolean onOutline = false;
        for (int k = 0; k < 6; k++) {
            if (levels[k] < -NOISE) {
                return true;
            }
            onOutline |= levels[k] <= NOISE && figure.isOnOutline(figure.node(6 * t + k));
        }
        for (int k = 0; k < 3 && onOutline; k++) {
            int neighbor = figure.mesh().neighbor(t, k);
            for (int node = 0; node < 3 && neighbor >= 0 && levels[k + 3] <= NOISE; node++) {
                if (tint.level(figure.node(6 * neighbor + node), cos, sin) < -NOISE) {
                    return true;
                }
            }
        }
        return !onOutline;
    }

    private void trace(int t) {
        triangle = t;
        double size = pose.at(6 * t).distance(pose.at(6 * t + 1));
        pieces = 2 * (int) Math.min(MAX_PIECES / 2.0, Math.ceil(size / (2 * PIECE_PIXELS)));
        for (int j = 0; j < pieces; j++) {
            for (int i = 0; i + j < pieces; i++) {
                cross(lattice(i, j), lattice(i + 1, j), lattice(i, j + 1));
                if (i + j + 1 < pieces) {
                    cross(lattice(i + 1, j), lattice(i + 1, j + 1), lattice(i, j + 1));
                }
            }
        }
    }

    private Point lattice(int i, int j) {
        return new Point((double) i / pieces, (double) j / pieces);
    }

    /** Adds the line through a small triangle, whose corners are given in reference coordinates. */
    private void cross(Point... corners) {
        boolean begun = false;
        for (int k = 0; k < 3; k++) {
            Point from = corners[k];
            Point to = corners[(k + 1) % 3];
            double a = TrianglePainter.interpolate(levels, 0, from.x(), from.y()) - NOISE;
            double b = TrianglePainter.interpolate(levels, 0, to.x(), to.y()) - NOISE;
            if ((a > 0) != (b > 0)) {
                Point zero = from.toward(to, a / (a - b));
                Point pixel = pose.at(triangle, zero.x(), zero.y());
                if (begun) {
                    path.lineTo(pixel.x(), pixel.y());
                } else {
                    path.moveTo(pixel.x(), pixel.y());
                }
                begun = true;
            }
        }
    }
}
