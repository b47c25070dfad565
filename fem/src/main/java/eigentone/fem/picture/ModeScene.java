package eigentone.fem.picture;

import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import java.util.List;

/** One mode, on one scale for all instants of its period. It never changes, so threads may share it. */
public final class ModeScene {
    private final MeshFigure figure;
    private final Phases phases;
    private final ModeScale scale;
    private final int[] arrowSites;

    public ModeScene(MeshFigure figure, Mode mode) {
        this.figure = figure;
        phases = new Phases(figure, mode);
        List<ModeShape> instants = phases.samples();
        scale = ModeScale.of(figure, mode, instants);
        boolean moves = mode.kind() == ModeKind.STRUCTURAL || mode.kind() == ModeKind.RIGID_BODY;
        arrowSites = moves
                        && figure.tubeOutlines().isEmpty()
                        && ArrowSites.areNeeded(figure, instants, 1 / Math.abs(scale.color()))
                ? ArrowSites.of(figure)
                : new int[0];
    }

    /** The mode at a phase ωt, in radians, without its decay. At 0 it is at its largest. */
    public ModeFrame at(double phase) {
        return new ModeFrame(figure, phases.at(phase), scale, arrowSites);
    }
}
