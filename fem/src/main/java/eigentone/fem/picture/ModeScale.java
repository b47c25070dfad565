package eigentone.fem.picture;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import java.util.Arrays;
import java.util.List;

/**
 * The factors that turn a mode's fields, whose size is arbitrary, into a picture. All have the same sign, chosen to
 * make the strongest pressure positive.
 *
 * @param pressure from pascals to the colour scale's −1 to 1
 * @param fullPressure the same, however little of the energy the fluids have
 * @param color from displacement to the colour scale's 0 to 1
 * @param motion from displacement to the metres by which it is drawn
 * @param unit from the fields to the pascals and metres in which their values are given
 * @param waves the sides of free surfaces that are drawn with their elevation
 */
record ModeScale(double pressure, double fullPressure, double color, double motion, double unit, int[] waves) {
    /** The largest motion drawn, as a share of the model's extent. */
    static final double REACH = 0.055;

    /** A field with less of the energy than this is drawn in proportion to its amplitude, the share's square root. */
    static final double FULL_SHARE = 0.05;

    private static final double MAX_MEAN_GRADIENT = 0.2;
    private static final double MAX_WAVE_SLOPE = 0.6;

    /** In metres: the peak for which the values of a structure's mode are given. */
    private static final double NOMINAL_DISPLACEMENT = 1e-3;
    /** A field with less of the energy than this is round-off. */
    private static final double NOISE_SHARE = 1e-18;

    /** One scale for the whole period. Unless its size is {@code arbitrary}, the mode keeps its values and sign. */
    static ModeScale of(MeshFigure figure, Mode mode, Phases phases, boolean arbitrary) {
        List<ModeShape> instants = phases.samples();
        double fluidShare = mode.kind() == ModeKind.RIGID_BODY ? 0 : mode.fluidShare();
        double peakPressure = Phasor.peak(List.of(phases.pressure()));
        double peakDisplacement = Tint.peak(phases.structure(), mode.harmonic());
        double motion = Double.POSITIVE_INFINITY;
        for (ModeShape shape : instants) {
            motion = Math.min(motion, Math.min(solidLimit(figure, shape), tubeLimit(figure, shape)));
        }
        double structure = visibility(1 - fluidShare);
        motion = structure * Math.min(motion, REACH * figure.bounds().extent() / peakDisplacement);
        int[] waves = fluidShare > FULL_SHARE ? waves(figure, mode) : new int[0];
        if (waves.length > 0) {
            // Surface and structure share one scale, so that a stiff tank stands still under its waves.
            double limit = instants.stream()
                    .mapToDouble(shape -> waveLimit(figure, shape, waves))
                    .min()
                    .orElseThrow();
            motion = peakDisplacement > 0 && mode.kind() != ModeKind.SLOSHING ? Math.min(motion, limit) : limit;
            motion = Math.min(motion, REACH * figure.bounds().extent() / peakDisplacement);
        }
        double sign = arbitrary && strongest(phases.pressure()) < 0 ? -1 : 1;
        double unit = fluidShare >= 0.5 ? 1 / peakPressure : NOMINAL_DISPLACEMENT / peakDisplacement;
        return new ModeScale(
                finite(sign * visibility(fluidShare) / peakPressure),
                fluidShare < NOISE_SHARE ? 0 : finite(sign / peakPressure),
                finite(sign * structure / peakDisplacement),
                finite(sign * motion),
                arbitrary && Double.isFinite(unit) ? sign * unit : sign,
                waves);
    }

    private static double strongest(Phasor values) {
        double peak = 0;
        for (int node = 0; node < values.size(); node++) {
            double value = values.at(node, 1, 0);
            peak = Math.abs(value) > Math.abs(peak) ? value : peak;
        }
        return peak;
    }

    /** Tubes stay clear of each other, unless that would leave no motion to be seen. */
    private static double tubeLimit(MeshFigure figure, ModeShape shape) {
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < figure.tubeOutlines().size(); i++) {
            double perimeter = Arrays.stream(figure.tubeOutlines().get(i).sides())
                    .mapToDouble(figure::length)
                    .sum();
            double reach = Math.max(0.01 * perimeter, Math.min(0.1 * perimeter, 0.45 * figure.tubeClearance()));
            limit = Math.min(limit, reach / norm(shape.tubeDisplacement(i, 0), shape.tubeDisplacement(i, 1)));
        }
        return limit;
    }

    /** η = p / ρg at a slot of a free surface. */
    static double elevation(MeshFigure figure, ModeShape shape, int slot) {
        MeshedModel meshed = figure.meshed();
        return shape.pressure(slot / 6, slot % 6)
                / (meshed.material(slot / 6).density() * meshed.model().gravity());
    }

    private static double visibility(double share) {
        return Math.sqrt(Math.max(0, Math.min(1, share / FULL_SHARE)));
    }

    /** Keeps short waves in a solid from folding it: bounds the root mean square of the gradient along the sides. */
    private static double solidLimit(MeshFigure figure, ModeShape shape) {
        double change = 0;
        double length = 0;
        for (int t = 0; t < figure.mesh().triangleCount(); t++) {
            for (int k = 0; k < 3 && figure.isSolid(t); k++) {
                int from = 6 * t + k;
                int to = MeshFigure.endOf(from);
                change += squared(
                        shape.displacement(t, to % 6, 0) - shape.displacement(t, k, 0),
                        shape.displacement(t, to % 6, 1) - shape.displacement(t, k, 1));
                length += squared(figure.x(to) - figure.x(from), figure.y(to) - figure.y(from));
            }
        }
        return change == 0 ? Double.POSITIVE_INFINITY : MAX_MEAN_GRADIENT * Math.sqrt(length / change);
    }

    /** The free surfaces, if the mesh resolves gravity waves of this frequency; otherwise their pressure is noise. */
    private static int[] waves(MeshFigure figure, Mode mode) {
        MeshedModel meshed = figure.meshed();
        int[] sides = figure.freeSurface().sides();
        double wavelength = meshed.model().gravity() / (2 * Math.PI * mode.frequencyHz() * mode.frequencyHz());
        double step = Arrays.stream(sides).mapToDouble(figure::length).average().orElse(0);
        return mode.frequencyHz() > 0 && wavelength > step ? sides : new int[0];
    }

    private static double waveLimit(MeshFigure figure, ModeShape shape, int[] waves) {
        double reach =
                Math.min(REACH * figure.bounds().extent(), 0.2 * figure.bounds().height());
        double limit = Double.POSITIVE_INFINITY;
        for (int side : waves) {
            double from = elevation(figure, shape, side);
            double to = elevation(figure, shape, MeshFigure.endOf(side));
            limit = Math.min(limit, reach / Math.max(Math.abs(from), Math.abs(to)));
            limit = Math.min(limit, MAX_WAVE_SLOPE * figure.length(side) / Math.abs(to - from));
        }
        return limit;
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }

    private static double norm(double x, double y) {
        return Math.sqrt(squared(x, y));
    }

    /** A field that vanishes everywhere gets the factor 0. */
    private static double finite(double factor) {
        return Double.isFinite(factor) ? factor : 0;
    }
}
