package eigentone.fem.picture;

import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The section of one mode, on one scale for all instants of its period and without its decay. At phase 0 it is at its
 * largest. A mode has no size of its own, so its values are given for a peak of 1 Pa or, if the structure has most of
 * the energy, of 1 mm.
 */
public final class ModeScene implements Scene {
    private final MeshFigure figure;
    private final int harmonic;
    private final Phases phases;
    private final ModeScale scale;
    private final Deformation deformation;
    private final int[] arrowSites;
    private final Map<Quantity, Tint> displacementTints = new ConcurrentHashMap<>();

    public ModeScene(MeshFigure figure, Mode mode) {
        this(figure, mode, true);
    }

    private ModeScene(MeshFigure figure, Mode mode, boolean arbitrary) {
        this.figure = figure;
        harmonic = mode.harmonic();
        phases = new Phases(figure, mode, arbitrary);
        scale = ModeScale.of(figure, mode, phases, arbitrary);
        deformation = new Deformation(figure, phases, scale, harmonic);
        boolean moves = mode.kind() == ModeKind.STRUCTURAL || mode.kind() == ModeKind.RIGID_BODY;
        arrowSites = moves
                        && figure.tubeOutlines().isEmpty()
                        && ArrowSites.areNeeded(figure, phases.samples(), 1 / Math.abs(scale.color()))
                ? ArrowSites.of(figure)
                : new int[0];
    }

    /** A forced vibration, whose size and phase are shown as they are. The harmonic is 0 in a plane section. */
    public static ModeScene forced(MeshFigure figure, ModeShape shape, double frequencyHz, int harmonic) {
        double fluidShare = !figure.hasStructure() ? 1 : figure.hasFluid() ? 0.5 : 0;
        Mode mode = new Mode(1, frequencyHz, 0, harmonic, Direction.NONE, ModeKind.COUPLED, fluidShare, 0, shape);
        return new ModeScene(figure, mode, false);
    }

    public MeshFigure figure() {
        return figure;
    }

    @Override
    public Box bounds() {
        return figure.field();
    }

    @Override
    public void paint(Surface surface, Look look, double phase) {
        new ModeFrame(this, surface, look, phase).paint();
    }

    @Override
    public List<ColorBar> legend(Look look) {
        return Stream.of(false, true)
                .filter(solid -> solid ? figure.hasStructure() : figure.hasFluid())
                .map(solid -> tint(look.quantity(), solid))
                .filter(tint -> !tint.components().isEmpty())
                .distinct()
                .map(tint -> ColorBar.upTo(
                        tint.quantity().label(figure.isAxisymmetric()),
                        tint.factor() == 0 ? 1 : Math.abs(scale.unit() / tint.factor()),
                        tint.quantity() == Quantity.PRESSURE ? "Pa" : "m",
                        tint.isSigned(),
                        tint.map(look.palette())))
                .toList();
    }

    @Override
    public String describe(Point point, Look look, double phase) {
        return new Probe(this).describe(point, look.amplitude() * Math.cos(phase), look.amplitude() * Math.sin(phase));
    }

    /** The amplitudes along a line through the model at rest: one plot for pressure, one for displacement, or both. */
    public List<Plot> along(Point from, Point to, Quantity quantity) {
        return new Probe(this).along(from, to, quantity);
    }

    /** The colours of the structure, or of the fluids. */
    Tint tint(Quantity quantity, boolean structure) {
        if (quantity == Quantity.OVERVIEW) {
            return structure
                    ? new Tint(Quantity.DISPLACEMENT, phases.structure(), scale.color(), harmonic)
                    : new Tint(Quantity.PRESSURE, List.of(phases.pressure()), scale.pressure(), harmonic);
        } else if (quantity == Quantity.PRESSURE) {
            return structure
                    ? Tint.NONE
                    : new Tint(quantity, List.of(phases.pressure()), scale.fullPressure(), harmonic);
        }
        return displacementTints.computeIfAbsent(quantity, this::displacementTint);
    }

    /** A component that is all but absent is not magnified, for it would show nothing but error. */
    private Tint displacementTint(Quantity quantity) {
        List<Phasor> all = figure.hasFluid() ? phases.displacement() : phases.structure();
        int component = quantity.component();
        if (component >= all.size()) {
            return Tint.NONE;
        }
        List<Phasor> shown = component < 0 ? all : List.of(all.get(component));
        double peak = Math.max(Tint.peak(shown, harmonic), 0.01 * Tint.peak(all, harmonic));
        return new Tint(quantity, shown, peak == 0 ? 0 : Math.signum(scale.unit()) / peak, harmonic);
    }

    int harmonic() {
        return harmonic;
    }

    Phases phases() {
        return phases;
    }

    ModeScale scale() {
        return scale;
    }

    Deformation deformation() {
        return deformation;
    }

    int[] arrowSites() {
        return arrowSites;
    }
}
