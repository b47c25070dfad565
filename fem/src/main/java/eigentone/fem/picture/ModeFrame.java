package eigentone.fem.picture;

import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.awt.geom.Path2D;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** One instant of a mode, ready to be painted in any view. Painting changes nothing here, so threads may share it. */
public final class ModeFrame {
    /** Shorter arrows, as a share of the longest, are left out. */
    private static final double MIN_ARROW = 0.15;

    private final MeshFigure figure;
    private final ModeShape shape;
    private final ModeScale scale;
    /** By slot: the pressure on the colour scale, and the displacement as it is drawn. */
    private final float[] pressure;

    private final float[][] moved;

    private final int[] arrowSites;

    ModeFrame(MeshFigure figure, ModeShape shape, ModeScale scale, int[] arrowSites) {
        this.figure = figure;
        this.shape = shape;
        this.scale = scale;
        this.arrowSites = arrowSites;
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
            double[][] walls = {wallMotion(0, warp.unknownPoints()), wallMotion(1, warp.unknownPoints())};
            new Shores(figure, scale.waves(), walls)
                    .lift(slot -> scale.motion() * ModeScale.elevation(figure, shape, slot));
            warp.spread(walls[0], moved[0]);
            warp.spread(walls[1], moved[1]);
        }
    }

    /**
     * Prescribes one component on the fluid's outline. The fluid may slide along a wall that runs that way, unless
     * there are waves, whose shores need all of the wall's position.
     */
    private double[] wallMotion(int axis, double[] points) {
        IntToDoubleFunction across = axis == 0 ? figure::y : figure::x;
        for (int side : figure.fluidOutline().sides()) {
            double slant = across.applyAsDouble(MeshFigure.middleOf(side)) - across.applyAsDouble(side);
            if (Math.abs(slant) > 1e-6 * figure.length(side) || scale.waves().length > 0) {
                prescribe(points, side, slot -> 0);
            }
        }
        for (int side : figure.solidOutline().sides()) {
            if (figure.mesh().neighbor(side / 6, side % 6) != Mesh.NONE) {
                prescribe(points, side, slot -> moved[axis][slot]);
            }
        }
        for (int i = 0; i < figure.tubeOutlines().size(); i++) {
            double shift = scale.motion() * shape.tubeDisplacement(i, axis);
            for (int side : figure.tubeOutlines().get(i).sides()) {
                prescribe(points, side, slot -> shift);
            }
        }
        return points;
    }

    private void prescribe(double[] points, int side, IntToDoubleFunction value) {
        for (int slot : new int[] {side, MeshFigure.middleOf(side), MeshFigure.endOf(side)}) {
            points[figure.point(slot)] = value.applyAsDouble(slot);
        }
    }

    /** Paints the pressure on {@link ColorMap#DIVERGING}, in fluids that follow their walls. */
    public void paintFluids(Raster raster, Viewport view) {
        paint(
                raster,
                view,
                false,
                at -> (xi, eta) ->
                        ColorMap.DIVERGING.color(0.5 + 0.5 * TrianglePainter.interpolate(pressure, at, xi, eta)));
    }

    /** Paints the deformed solids, coloured by the size of their displacement on {@link ColorMap#SEQUENTIAL}. */
    public void paintSolids(Raster raster, Viewport view) {
        double factor = scale.motion() == 0 ? 0 : Math.abs(scale.color() / scale.motion());
        paint(raster, view, true, at -> (xi, eta) -> {
            double u = TrianglePainter.interpolate(moved[0], at, xi, eta);
            double v = TrianglePainter.interpolate(moved[1], at, xi, eta);
            return ColorMap.SEQUENTIAL.color(factor * Math.sqrt(u * u + v * v));
        });
    }

    private void paint(Raster raster, Viewport view, boolean solid, IntFunction<TrianglePainter.Shader> shaderAt) {
        TrianglePainter painter = new TrianglePainter(raster);
        double[] x = new double[6];
        double[] y = new double[6];
        for (int at = 0; at < pressure.length; at += 6) {
            if (figure.isSolid(at / 6) == solid) {
                for (int node = 0; node < 6; node++) {
                    x[node] = pixelX(at + node, view);
                    y[node] = pixelY(at + node, view);
                }
                painter.paint(x, y, shaderAt.apply(at));
            }
        }
    }

    /** The deformed fluids' outline in pixels. */
    public Path2D fluidOutline(Viewport view) {
        return path(figure.fluidOutline(), view);
    }

    /** The deformed solids' outline in pixels. */
    public Path2D solidOutline(Viewport view) {
        return path(figure.solidOutline(), view);
    }

    /** The absorbing walls in pixels. */
    public Path2D absorbingWalls(Viewport view) {
        return path(figure.absorbingWalls(), view);
    }

    /** Arrows of the solids' displacement in pixels; there are none if the outline shows the motion. */
    public Path2D arrows(Viewport view) {
        Path2D arrows = new Path2D.Double();
        double longest = 0.6 * ArrowSites.SPACING * figure.bounds().extent() * view.scale();
        for (int slot : arrowSites) {
            Point u = new Point(shape.displacement(slot / 6, slot % 6, 0), -shape.displacement(slot / 6, slot % 6, 1))
                    .times(scale.color());
            if (u.length() > MIN_ARROW) {
                arrows.append(
                        Arrows.straight(new Point(pixelX(slot, view), pixelY(slot, view)), u.times(longest / 2)),
                        false);
            }
        }
        return arrows;
    }

    /** A displaced tube's outline in pixels. */
    public Path2D tubeOutline(int tube, Viewport view) {
        return path(figure.tubeOutlines().get(tube), view);
    }

    /** A tube's ARGB colour, on the same scale as the solids. */
    public int tubeColor(int tube) {
        double size = Math.hypot(shape.tubeDisplacement(tube, 0), shape.tubeDisplacement(tube, 1));
        return ColorMap.SEQUENTIAL.color(Math.abs(scale.color()) * size);
    }

    private Path2D path(Contour contour, Viewport view) {
        return contour.path(slot -> pixelX(slot, view), slot -> pixelY(slot, view));
    }

    private double pixelX(int slot, Viewport view) {
        return view.pixelX(figure.x(slot) + moved[0][slot]);
    }

    private double pixelY(int slot, Viewport view) {
        return view.pixelY(figure.y(slot) + moved[1][slot]);
    }
}
