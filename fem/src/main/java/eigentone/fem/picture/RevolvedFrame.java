package eigentone.fem.picture;

import static eigentone.fem.picture.DepthPainter.LEVEL;
import static eigentone.fem.picture.DepthPainter.LIGHT;
import static eigentone.fem.picture.DepthPainter.NEAR;
import static eigentone.fem.picture.DepthPainter.STRIDE;
import static eigentone.fem.picture.DepthPainter.X;
import static eigentone.fem.picture.DepthPainter.Y;

import eigentone.mesh.geometry.Box;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One instant of a body of revolution on one surface. The pressure and the displacement in the section's plane vary as
 * cos nθ, and the circumferential displacement as sin nθ, or not at all for n = 0.
 */
final class RevolvedFrame {
    /** Towards the lamp, which is above the viewer's left shoulder, as x, y (downwards) and nearness. */
    private static final double[] LAMP = {-0.36, -0.48, 0.8};

    private static final double AMBIENT = 0.66;

    private final RevolvedScene.Body body;
    private final ModeScene section;
    private final MeshFigure figure;
    private final Surface surface;
    private final Look look;
    private final double turn;
    private final double tiltCos;
    private final double tiltSin;
    private final double cos;
    private final double sin;
    private final DepthPainter painter;
    /** The edges, which are traced once all faces are there to hide them. */
    private final List<Consumer<Path2D>> edges = new ArrayList<>();

    /** The half-plane at an angle θ: its direction for the viewer, and the factors of the fields in it. */
    private record Meridian(double right, double away, double inPlane, double around) {}

    RevolvedFrame(RevolvedScene.Body body, double turn, double tilt, Surface surface, Look look, double phase) {
        this.body = body;
        this.surface = surface;
        this.look = look;
        section = body.section();
        figure = section.figure();
        // Without a turn, the middle of the gap faces the viewer.
        this.turn = turn + Math.PI / 2 - body.sweep() / 2;
        tiltCos = Math.cos(tilt);
        tiltSin = Math.sin(tilt);
        cos = Math.cos(phase);
        sin = Math.sin(phase);
        painter = new DepthPainter(surface, look);
    }

    void paint() {
        cut(0, false);
        cut(body.sweep(), true);
        body.profiles().forEach(this::face);
        Path2D lines = new Path2D.Float();
        edges.forEach(edge -> edge.accept(lines));
        PngCanvas canvas = surface.canvas();
        canvas.stroke(lines, Palette.faded(look.palette().ink(), 0.8), surface.density());
        Box field = figure.field();
        float[] ends = new float[2 * STRIDE];
        project(ends, 0, 0, field.minY(), 0);
        project(ends, 1, 0, field.maxY(), 0);
        Path2D axis = new Path2D.Float();
        painter.trace(axis, ends, 0, 1);
        ModeFrame.centreLine(canvas, axis, look.palette(), surface.density());
    }

    private Meridian meridian(double theta) {
        int n = section.harmonic();
        return new Meridian(
                Math.cos(theta + turn), Math.sin(theta + turn), Math.cos(n * theta), n == 0 ? 1 : Math.sin(n * theta));
    }

    /** The section at an angle. At the sector's end it faces the other way, and its triangles run clockwise. */
    private void cut(double theta, boolean reversed) {
        Meridian meridian = meridian(theta);
        Tint fluid = section.tint(look.quantity(), false);
        Tint solid = section.tint(look.quantity(), true);
        double toViewer = meridian.right() * (reversed ? -1 : 1);
        double toRight = meridian.away() * (reversed ? -1 : 1);
        float light = brightness(toRight, toViewer * tiltSin, toViewer * tiltCos);
        float[] vertices = new float[STRIDE * figure.nodeCount()];
        for (int node : body.cutNodes()) {
            place(vertices, node, node, meridian, figure.isSolid(figure.slot(node) / 6) ? solid : fluid);
            vertices[STRIDE * node + LIGHT] = light;
        }
        painter.paint(vertices, body.fluidCut(), reversed, fluid);
        painter.paint(vertices, body.solidCut(), reversed, solid);
        edges.add(path -> {
            for (Contour outline : List.of(figure.fluidOutline(), figure.solidOutline())) {
                for (int side : outline.sides()) {
                    int middle = figure.node(MeshFigure.middleOf(side));
                    if (!figure.isOnAxis(side)) {
                        painter.trace(path, vertices, figure.node(side), middle);
                        painter.trace(path, vertices, middle, figure.node(MeshFigure.endOf(side)));
                    }
                }
            }
        });
    }

    /** The face that a profile sweeps: a grid with one row of vertices for each angle. */
    private void face(Profile profile) {
        int columns = profile.nodes().length;
        int steps = (int) (body.sweep() / (2 * Math.PI) * Math.min(400, Math.max(96, 20 * section.harmonic())));
        Tint tint = section.tint(look.quantity(), profile.solid());
        float[] vertices = new float[STRIDE * columns * (steps + 1)];
        for (int row = 0; row <= steps; row++) {
            Meridian meridian = meridian(body.sweep() * row / steps);
            for (int column = 0; column < columns; column++) {
                place(vertices, row * columns + column, profile.nodes()[column], meridian, tint);
            }
        }
        int[] triangles = new int[6 * steps * (columns - 1)];
        int count = 0;
        for (int row = 0; row <= steps; row++) {
            for (int column = 0; column < columns; column++) {
                int at = row * columns + column;
                // On the axis a ring has no length, so the ring beside it lends its direction.
                int ring = figure.nodeX(profile.nodes()[column])
                                > 1e-6 * figure.bounds().extent()
                        ? at
                        : at + (column == 0 ? 1 : -1);
                vertices[STRIDE * at + LIGHT] = brightness(
                        difference(vertices, column > 0 ? at - 1 : at, column < columns - 1 ? at + 1 : at),
                        difference(vertices, row > 0 ? ring - columns : ring, row < steps ? ring + columns : ring));
                if (row > 0 && column > 0) {
                    int[] quad = {at, at - columns, at - columns - 1, at, at - columns - 1, at - 1};
                    System.arraycopy(quad, 0, triangles, count, 6);
                    count += 6;
                }
            }
        }
        painter.paint(vertices, triangles, false, tint);
        edges.add(path -> {
            for (int row = 0; row < steps; row++) {
                painter.trace(path, vertices, row * columns, (row + 1) * columns);
                painter.trace(path, vertices, (row + 1) * columns - 1, (row + 2) * columns - 1);
            }
        });
    }

    private void place(float[] vertices, int vertex, int node, Meridian meridian, Tint tint) {
        double c = look.amplitude() * cos;
        double s = look.amplitude() * sin;
        Deformation moved = section.deformation();
        double radius = figure.nodeX(node) + moved.at(node, 0, c * meridian.inPlane(), s * meridian.inPlane());
        double height = figure.nodeY(node) + moved.at(node, 1, c * meridian.inPlane(), s * meridian.inPlane());
        double twist = meridian.around() * moved.at(node, 2, c, s);
        project(
                vertices,
                vertex,
                radius * meridian.right() - twist * meridian.away(),
                height,
                radius * meridian.away() + twist * meridian.right());
        vertices[STRIDE * vertex + LEVEL] = (float) tint.level(node, cos, sin, meridian.inPlane(), meridian.around());
    }

    private void project(float[] vertices, int vertex, double right, double height, double away) {
        Viewport view = surface.view();
        double up = height - (figure.bounds().minY() + figure.bounds().maxY()) / 2;
        vertices[STRIDE * vertex + X] = (float) view.pixelX(right);
        vertices[STRIDE * vertex + Y] = (float) view.pixelY(up * tiltCos + away * tiltSin);
        vertices[STRIDE * vertex + NEAR] = (float) (view.scale() * (up * tiltSin - away * tiltCos));
    }

    private static double[] difference(float[] vertices, int from, int to) {
        return new double[] {
            vertices[STRIDE * to + X] - vertices[STRIDE * from + X],
            vertices[STRIDE * to + Y] - vertices[STRIDE * from + Y],
            vertices[STRIDE * to + NEAR] - vertices[STRIDE * from + NEAR]
        };
    }

    private static float brightness(double[] along, double[] round) {
        return brightness(
                along[1] * round[2] - along[2] * round[1],
                along[2] * round[0] - along[0] * round[2],
                along[0] * round[1] - along[1] * round[0]);
    }

    /** By Lambert's law, for a face with the given outward normal. */
    private static float brightness(double x, double y, double near) {
        double facing = (LAMP[0] * x + LAMP[1] * y + LAMP[2] * near) / Math.sqrt(x * x + y * y + near * near);
        return (float) (AMBIENT + (1 - AMBIENT) * (facing > 0 ? Math.min(1, 1.2 * facing) : 0));
    }
}
