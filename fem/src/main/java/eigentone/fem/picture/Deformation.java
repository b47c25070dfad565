package eigentone.fem.picture;

import eigentone.fem.result.ModeShape;
import eigentone.mesh.topology.Mesh;
import java.util.function.IntToDoubleFunction;

/**
 * How far a mode's picture moves each node in metres: along x, along y and, in a body of revolution, round it. Fluids
 * follow their walls and waves.
 *
 * <p>It is worked out at the quarters of the period and blended between them. That is exact for all but a wave's
 * shores, which rise along one piece of wall and sink along another.
 */
final class Deformation {
    private final MeshFigure figure;
    private final ModeScale scale;
    private final int axes;
    /** Whether the axis stays where it is, which it does for every harmonic but the first. */
    private final boolean fixedAxis;
    /** By quarter, axis and node; the last two quarters are negated, and without waves the same as the first two. */
    private final float[][][] quarters = new float[4][][];

    Deformation(MeshFigure figure, Phases phases, ModeScale scale, int harmonic) {
        this.figure = figure;
        this.scale = scale;
        axes = phases.structure().size();
        fixedAxis = harmonic != 1;
        for (int k = 0; k < 4; k++) {
            if (k >= 2 && (scale.waves().length == 0 || (k == 3 && !phases.isComplex()))) {
                quarters[k] = quarters[k - 2];
            } else if (k == 1 && !phases.isComplex()) {
                quarters[k] = new float[axes][figure.nodeCount()];
            } else {
                quarters[k] = instant(phases.at(k * Math.PI / 2), k < 2 ? 1 : -1);
            }
        }
    }

    /** Along an axis, where the fields are {@code cos} times those at phase 0 plus {@code sin} times those at π/2. */
    double at(int node, int axis, double cos, double sin) {
        return cos * quarters[cos < 0 ? 2 : 0][axis][node] + sin * quarters[sin < 0 ? 3 : 1][axis][node];
    }

    /** The pixels of all nodes. */
    Pose pose(Viewport view, double cos, double sin) {
        float[][] first = quarters[cos < 0 ? 2 : 0];
        float[][] second = quarters[sin < 0 ? 3 : 1];
        return Pose.of(
                figure,
                view,
                node -> cos * first[0][node] + sin * second[0][node],
                node -> cos * first[1][node] + sin * second[1][node]);
    }

    private float[][] instant(ModeShape shape, int sign) {
        float[][] moved = new float[axes][figure.nodeCount()];
        for (int node = 0; node < figure.nodeCount(); node++) {
            int slot = figure.slot(node);
            for (int axis = 0; axis < axes; axis++) {
                moved[axis][node] = (float) (scale.motion() * shape.displacement(slot / 6, slot % 6, axis));
            }
        }
        if (scale.motion() != 0 && !figure.fluidOutline().isEmpty()) {
            FluidWarp warp = figure.warp();
            double[][] walls = {warp.unknownPoints(), warp.unknownPoints()};
            for (int axis = 0; axis < 2; axis++) {
                prescribeWalls(shape, axis, moved[axis], walls[axis]);
            }
            new Shores(figure, scale.waves(), walls)
                    .lift(slot -> scale.motion() * ModeScale.elevation(figure, shape, slot));
            warp.spread(walls[0], moved[0]);
            warp.spread(walls[1], moved[1]);
            if (axes == 3) {
                warp.spread(twist(moved, warp.unknownPoints()), moved[2]);
            }
        }
        for (float[] component : moved) {
            for (int node = 0; node < component.length; node++) {
                component[node] *= (float) sign;
            }
        }
        return moved;
    }

    /** The fluid turns with its walls. The axis stays one line if U·cos θ and V·sin θ have V = −U there. */
    private double[] twist(float[][] moved, double[] points) {
        for (int side : figure.fluidOutline().sides()) {
            if (figure.isOnAxis(side)) {
                prescribe(points, side, slot -> -moved[0][figure.node(slot)]);
            }
        }
        followSolids(moved[2], points);
        return points;
    }

    private void followSolids(float[] solids, double[] points) {
        for (int side : figure.solidOutline().sides()) {
            if (figure.mesh().neighbor(side / 6, side % 6) != Mesh.NONE) {
                prescribe(points, side, slot -> solids[figure.node(slot)]);
            }
        }
    }

    /**
     * Prescribes one component on the fluid's outline. The fluid may slide along a wall that runs that way, unless
     * there are waves, whose shores need all of the wall's position.
     */
    private void prescribeWalls(ModeShape shape, int axis, float[] solids, double[] points) {
        IntToDoubleFunction across = axis == 0 ? figure::y : figure::x;
        for (int side : figure.fluidOutline().sides()) {
            double slant = across.applyAsDouble(MeshFigure.middleOf(side)) - across.applyAsDouble(side);
            boolean blocks = Math.abs(slant) > 1e-6 * figure.length(side) && (fixedAxis || !figure.isOnAxis(side));
            if (blocks || scale.waves().length > 0) {
                prescribe(points, side, slot -> 0);
            }
        }
        followSolids(solids, points);
        for (int i = 0; i < figure.tubeOutlines().size(); i++) {
            double shift = scale.motion() * shape.tubeDisplacement(i, axis);
            for (int side : figure.tubeOutlines().get(i).sides()) {
                prescribe(points, side, slot -> shift);
            }
        }
    }

    private void prescribe(double[] points, int side, IntToDoubleFunction value) {
        for (int slot : new int[] {side, MeshFigure.middleOf(side), MeshFigure.endOf(side)}) {
            points[figure.point(slot)] = value.applyAsDouble(slot);
        }
    }
}
