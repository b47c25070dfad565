package eigentone.fem.picture;

import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.topology.Mesh;
import java.awt.geom.Path2D;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * One mode, scaled and ready to be painted in any view and at any instant. The instant is given as {@code swing},
 * the cosine of the phase: 1 at the peak, 0 at rest. Painting changes nothing here, so threads may share a scene.
 */
public final class ModeScene {
    private final MeshFigure figure;
    private final ModeShape shape;
    private final ModeScale scale;
    /** By slot: the pressure on the colour scale, and the displacement as it is drawn. */
    private final float[] pressure;

    private final float[][] moved;

    public ModeScene(MeshFigure figure, Mode mode) {
        this.figure = figure;
        this.shape = mode.shape();
        this.scale = ModeScale.of(figure, mode);
        pressure = new float[6 * figure.mesh().triangleCount()];
        moved = new float[2][pressure.length];
        for (int slot = 0; slot < pressure.length; slot++) {
            if (figure.isSolid(slot / 6)) {
                moved[0][slot] = (float) (scale.motion() * shape.displacement(slot / 6, slot % 6, 0));
                moved[1][slot] = (float) (scale.motion() * shape.displacement(slot / 6, slot % 6, 1));
            } else {
                pressure[slot] = (float) (scale.pressure() * shape.pressure(slot / 6, slot % 6));
            }
        }
        if (scale.motion() != 0 && !figure.fluidOutline().isEmpty()) {
            FluidWarp warp = new FluidWarp(figure);
            for (int axis = 0; axis < 2; axis++) {
                warp.spread(wallMotion(axis, warp.unknownPoints()), moved[axis]);
            }
        }
    }

    /** Prescribes one component on the fluid's outline; the fluid may slide along a wall that runs that way. */
    private double[] wallMotion(int axis, double[] points) {
        Mesh mesh = figure.mesh();
        IntToDoubleFunction across = axis == 0 ? figure::y : figure::x;
        // A wave must be able to run down a wall that is only roughly upright.
        double leeway = axis == 1 && scale.waves().length > 0 ? 0.1 : 1e-6;
        for (int side : figure.fluidOutline().sides()) {
            double slant = across.applyAsDouble(MeshFigure.middleOf(side)) - across.applyAsDouble(side);
            if (Math.abs(slant) > leeway * figure.length(side)) {
                prescribe(points, side, slot -> 0);
            }
        }
        for (int side : figure.solidOutline().sides()) {
            int neighbor = mesh.neighbor(side / 6, side % 6);
            boolean held = !Double.isNaN(points[figure.point(MeshFigure.middleOf(side))]);
            if (neighbor != Mesh.NONE && (held || scale.waves().length == 0)) {
                prescribe(points, side, slot -> moved[axis][slot]);
            }
        }
        for (int i = 0; i < figure.tubeOutlines().size(); i++) {
            double shift = scale.motion() * shape.tubeDisplacement(i, axis);
            for (int side : figure.tubeOutlines().get(i).sides()) {
                prescribe(points, side, slot -> shift);
            }
        }
        for (int side : axis == 1 ? scale.waves() : new int[0]) {
            prescribe(points, side, slot -> scale.motion() * ModeScale.elevation(figure, shape, slot));
        }
        return points;
    }

    private void prescribe(double[] points, int side, IntToDoubleFunction value) {
        for (int slot : new int[] {side, MeshFigure.middleOf(side), MeshFigure.endOf(side)}) {
            points[figure.point(slot)] = value.applyAsDouble(slot);
        }
    }

    /** Paints the pressure on {@link ColorMap#DIVERGING}, in fluids that follow their walls. */
    public void paintFluids(Raster raster, Viewport view, double swing) {
        paint(
                raster,
                view,
                swing,
                false,
                at -> (xi, eta) -> ColorMap.DIVERGING.color(
                        0.5 + 0.5 * swing * TrianglePainter.interpolate(pressure, at, xi, eta)));
    }

    /** Paints the deformed solids, coloured by the size of their displacement on {@link ColorMap#SEQUENTIAL}. */
    public void paintSolids(Raster raster, Viewport view, double swing) {
        double factor = scale.motion() == 0 ? 0 : Math.abs(swing * scale.color() / scale.motion());
        paint(raster, view, swing, true, at -> (xi, eta) -> {
            double u = TrianglePainter.interpolate(moved[0], at, xi, eta);
            double v = TrianglePainter.interpolate(moved[1], at, xi, eta);
            return ColorMap.SEQUENTIAL.color(factor * Math.sqrt(u * u + v * v));
        });
    }

    private void paint(
            Raster raster, Viewport view, double swing, boolean solid, IntFunction<TrianglePainter.Shader> shaderAt) {
        TrianglePainter painter = new TrianglePainter(raster);
        double[] x = new double[6];
        double[] y = new double[6];
        for (int at = 0; at < pressure.length; at += 6) {
            if (figure.isSolid(at / 6) == solid) {
                for (int node = 0; node < 6; node++) {
                    x[node] = pixelX(at + node, view, swing);
                    y[node] = pixelY(at + node, view, swing);
                }
                painter.paint(x, y, shaderAt.apply(at));
            }
        }
    }

    /** The deformed fluids' outline in pixels. */
    public Path2D fluidOutline(Viewport view, double swing) {
        return path(figure.fluidOutline(), view, swing);
    }

    /** The deformed solids' outline in pixels. */
    public Path2D solidOutline(Viewport view, double swing) {
        return path(figure.solidOutline(), view, swing);
    }

    /** A displaced tube's outline in pixels. */
    public Path2D tubeOutline(int tube, Viewport view, double swing) {
        return path(figure.tubeOutlines().get(tube), view, swing);
    }

    /** A tube's ARGB colour, on the same scale as the solids. */
    public int tubeColor(int tube, double swing) {
        double size = Math.hypot(shape.tubeDisplacement(tube, 0), shape.tubeDisplacement(tube, 1));
        return ColorMap.SEQUENTIAL.color(Math.abs(swing * scale.color()) * size);
    }

    private Path2D path(Contour contour, Viewport view, double swing) {
        return contour.path(slot -> pixelX(slot, view, swing), slot -> pixelY(slot, view, swing));
    }

    private double pixelX(int slot, Viewport view, double swing) {
        return view.pixelX(figure.x(slot) + swing * moved[0][slot]);
    }

    private double pixelY(int slot, Viewport view, double swing) {
        return view.pixelY(figure.y(slot) + swing * moved[1][slot]);
    }
}
