package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import java.awt.geom.Path2D;
import java.util.function.IntToDoubleFunction;

/** Where each node of a figure is in one picture, in pixels. */
final class Pose {
    private final MeshFigure figure;
    private final float[] pixels;

    private Pose(MeshFigure figure, float[] pixels) {
        this.figure = figure;
        this.pixels = pixels;
    }

    static Pose atRest(MeshFigure figure, Viewport view) {
        return of(figure, view, node -> 0, node -> 0);
    }

    /** With each node moved by so many metres. */
    static Pose of(MeshFigure figure, Viewport view, IntToDoubleFunction dx, IntToDoubleFunction dy) {
        float[] pixels = new float[2 * figure.nodeCount()];
        for (int node = 0; node < figure.nodeCount(); node++) {
            pixels[2 * node] = (float) view.pixelX(figure.nodeX(node) + dx.applyAsDouble(node));
            pixels[2 * node + 1] = (float) view.pixelY(figure.nodeY(node) + dy.applyAsDouble(node));
        }
        return new Pose(figure, pixels);
    }

    MeshFigure figure() {
        return figure;
    }

    double x(int slot) {
        return pixels[2 * figure.node(slot)];
    }

    double y(int slot) {
        return pixels[2 * figure.node(slot) + 1];
    }

    Point at(int slot) {
        return new Point(x(slot), y(slot));
    }

    /** The pixel of a point of a triangle. */
    Point at(int triangle, double xi, double eta) {
        return new Point(
                TrianglePainter.interpolate(k -> x(6 * triangle + k), xi, eta),
                TrianglePainter.interpolate(k -> y(6 * triangle + k), xi, eta));
    }

    Path2D path(Contour contour) {
        return contour.path(this::x, this::y);
    }
}
