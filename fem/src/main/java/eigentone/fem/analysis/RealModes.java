package eigentone.fem.analysis;

import eigentone.assembly.estimate.Vibration;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;

/** Reads the eigenpairs of a real pencil as modes of vibration. */
final class RealModes {
    private RealModes() {}

    static List<Mode> of(Section section, VibrationSystem system, List<Eigenpair> pairs) {
        List<Mode> modes = new ArrayList<>();
        for (Eigenpair pair : pairs) {
            double fluidShare = system.space().displacements() == 0 ? 1 : pair.secondShare();
            double lambda = Math.max(0, pair.value());
            // An eigenpair is scaled so that xᵀTx falls by 1 as λ = −s² rises by 1.
            Vibration vibration = new Vibration(
                    new Complex_F64(0, Math.sqrt(lambda)),
                    pair.vector(),
                    null,
                    new Complex_F64(-2 * lambda, 0),
                    2 * lambda);
            modes.add(new Mode(
                    modes.size() + 1,
                    Frequencies.hertz(pair.value()),
                    0,
                    section.symmetry().harmonic(),
                    Direction.NONE,
                    kind(system, pair, fluidShare),
                    fluidShare,
                    pair.residual(),
                    Fields.shape(section, system.space(), vibration)));
        }
        return EffectiveMass.addTo(modes, section, system, pairs);
    }

    private static ModeKind kind(VibrationSystem system, Eigenpair pair, double fluidShare) {
        if (pair.value() == 0) {
            return fluidShare > 0 ? ModeKind.CONSTANT_PRESSURE : ModeKind.RIGID_BODY;
        }
        // A vector's kinetic energy is 1, which makes its potential energy λ; a fluid alone is scaled the other way
        // round.
        double potential = system.space().displacements() == 0 ? 1 : pair.value();
        return Shares.kind(fluidShare, Columns.quadraticForm(system.surfaceMass(), pair.vector()) / potential);
    }
}
