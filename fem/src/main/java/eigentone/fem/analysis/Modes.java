package eigentone.fem.analysis;

import eigentone.assembly.space.Space;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import java.util.ArrayList;
import java.util.List;

/** Reads eigenpairs as modes of vibration, with λ = (2πf)². */
final class Modes {
    /** A part with this share of the energy gives the mode its name. */
    private static final double DOMINANT = 0.9;

    private Modes() {}

    static double eigenvalue(double hertz) {
        // Far above any mesh's spectrum, and low enough to multiply a matrix by.
        return Math.min(Math.pow(2 * Math.PI * hertz, 2), 1e80);
    }

    static double hertz(double eigenvalue) {
        return Math.sqrt(Math.max(0, eigenvalue)) / (2 * Math.PI);
    }

    static List<Mode> of(VibrationSystem system, List<Eigenpair> pairs) {
        Space space = system.space();
        List<Mode> modes = new ArrayList<>();
        for (Eigenpair pair : pairs) {
            double fluidShare = space.displacements() == 0 ? 1 : pair.secondShare();
            modes.add(new Mode(
                    modes.size() + 1,
                    hertz(pair.value()),
                    0,
                    0,
                    Direction.NONE,
                    kind(system, pair, fluidShare),
                    fluidShare,
                    pair.residual(),
                    new Shape(space, pair.vector())));
        }
        return modes;
    }

    private static ModeKind kind(VibrationSystem system, Eigenpair pair, double fluidShare) {
        if (pair.value() == 0) {
            return fluidShare > 0 ? ModeKind.CONSTANT_PRESSURE : ModeKind.RIGID_BODY;
        }
        if (fluidShare < DOMINANT) {
            return fluidShare <= 1 - DOMINANT ? ModeKind.STRUCTURAL : ModeKind.COUPLED;
        }
        double gravity = Columns.quadraticForm(system.surfaceMass(), pair.vector());
        // A vector's kinetic energy is 1, which makes its potential energy λ; a fluid alone is scaled the other way
        // round.
        double potential = system.space().displacements() == 0 ? 1 : pair.value();
        return gravity > potential / 2 ? ModeKind.SLOSHING : ModeKind.ACOUSTIC;
    }

    private record Shape(Space space, double[] vector) implements ModeShape {
        @Override
        public double pressure(int triangle, int node) {
            return space.nodes().isSolid(triangle) ? 0 : space.value(vector, triangle, node, 0);
        }

        @Override
        public double displacement(int triangle, int node, int component) {
            return space.nodes().isSolid(triangle) ? space.value(vector, triangle, node, component) : 0;
        }

        @Override
        public double tubeDisplacement(int tube, int component) {
            return vector[space.ofTube(tube, component)];
        }
    }
}
