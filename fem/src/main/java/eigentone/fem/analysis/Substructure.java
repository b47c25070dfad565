package eigentone.fem.analysis;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.superelement.BasisKind;
import eigentone.eigensolvers.superelement.BasisMode;
import eigentone.eigensolvers.superelement.Component;
import eigentone.eigensolvers.superelement.JoinedComponent;
import eigentone.eigensolvers.superelement.ReducedComponent;
import eigentone.eigensolvers.superelement.ReducedSpectrum;
import eigentone.eigensolvers.superelement.SupportedComponent;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Section;
import eigentone.fem.model.Superelement;
import eigentone.fem.result.Freedom;
import eigentone.fem.result.JoinedModes;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A model reduced to a superelement, ready to be loaded at its masters or attached to another structure.
 *
 * <pre>{@code
 * Substructure tank = Substructure.of(ModelReader.read(Path.of("tank.yaml")), Execution.DEFAULT);
 * JoinedModes modes = tank.attachTo(ModelReader.read(Path.of("frame.yaml")), "top", Execution.DEFAULT);
 * }</pre>
 */
public final class Substructure implements ReducedMatrices {
    /** The full matrices of a superelement that are in memory while it is solved. */
    private static final int FULL_MATRICES = 6;

    /** The copies of a mode while the basis is built: left and right, as vectors and in blocks, and the solver's. */
    private static final int COPIES_OF_A_MODE = 5;

    private final Unsupported part;
    private final Component component;
    private final ReducedComponent reduced;
    private final List<Freedom> freedoms;
    private final List<Freedom> masters;
    private final List<ModalUnknown> modalUnknowns;

    Substructure(Unsupported part, Superelement settings, Execution execution) {
        this.part = part;
        component = part.component();
        requireRoom(0, "superelement.masters", "choose a shorter boundary, or raise the mesh size along it");
        execution.report(Progress.Phase.FACTORIZING);
        reduced = new ReducedComponent(
                component,
                BasisKind.valueOf(settings.basis().name()),
                truncation(settings),
                part.meshed().model().solver().tolerance(),
                monitor(execution));
        freedoms = part.freedoms();
        masters = Arrays.stream(component.masters()).mapToObj(freedoms::get).toList();
        modalUnknowns = reduced.modes().stream()
                .map(mode -> new ModalUnknown(family(mode), Frequencies.hertz(mode.value())))
                .toList();
    }

    /**
     * Meshes a model as a solve would, and reduces it as its section {@code superelement} says. Of a body of
     * revolution this is the first of its harmonics.
     *
     * @throws ModelException if it has no such section, if it is damped or rotates, if its masters are on no solid, or
     *     for the reasons of {@link ModalAnalysis#solve}
     */
    public static Substructure of(Model model, Execution execution) {
        Superelement settings = settings(model);
        int boundary = Unsupported.require(model, settings.masters(), "superelement.masters");
        return Workers.run(execution, watched -> {
            MeshedModel meshed = Adaptation.lastMesh(model, watched);
            watched.report(Progress.Phase.ASSEMBLING);
            int harmonic = model.harmonics().get(0);
            return new Substructure(Unsupported.of(meshed, boundary, harmonic, watched::checkpoint), settings, watched);
        });
    }

    static Superelement settings(Model model) {
        return model.superelement()
                .orElseThrow(() -> new ModelException(model.fault(
                        "superelement",
                        "the model has no section 'superelement'",
                        "add superelement: {masters: BOUNDARY, modal_unknowns: 60}")));
    }

    private static Selection truncation(Superelement settings) {
        return Frequencies.selection(
                settings.modalUnknowns().isPresent()
                        ? new ModeRequest.Lowest(settings.modalUnknowns().getAsInt())
                        : new ModeRequest.Range(0, settings.cutoffHz().orElseThrow()));
    }

    private static Family family(BasisMode mode) {
        return switch (mode.family()) {
            case NULL_SPACE -> Family.NULL_SPACE;
            case FIRST_FIELD -> Family.STRUCTURE;
            case SECOND_FIELD -> Family.FLUID;
            case INTERFACE -> Family.INTERFACE;
        };
    }

    private Monitor monitor(Execution execution) {
        return new Monitor() {
            @Override
            public void checkpoint() {
                execution.checkpoint();
            }

            @Override
            public void progress(int found, int wanted) {
                requireRoom(wanted, "superelement", "keep fewer modes, or raise mesh.size");
                execution.report(Progress.Phase.SOLVING, found, wanted);
            }
        };
    }

    /** Each harmonic's superelement is kept. */
    private void requireRoom(int modes, String path, String fix) {
        Model model = part.meshed().model();
        double size = (double) component.masters().length + modes;
        double numbers = FULL_MATRICES * size * size
                + (double) COPIES_OF_A_MODE * modes * part.space().size();
        if (Double.BYTES * numbers * (1 + model.harmonics().size()) / 2
                        > Runtime.getRuntime().maxMemory()
                || size * size > Integer.MAX_VALUE / 2.0) {
            throw new ModelException(model.fault(
                    path,
                    "a superelement of " + Text.count(component.masters().length, "master")
                            + (modes == 0 ? "" : " and " + Text.count(modes, "mode"))
                            + " does not fit in memory, as its matrices are full",
                    fix));
        }
    }

    /** The model, and the mesh on which its fields are recovered. */
    public MeshedModel meshed() {
        return part.meshed();
    }

    @Override
    public int harmonic() {
        return part.harmonic();
    }

    @Override
    public List<Freedom> masters() {
        return masters;
    }

    @Override
    public List<ModalUnknown> modalUnknowns() {
        return modalUnknowns;
    }

    @Override
    public double[] stiffnessColumn(int column) {
        return CommonOps_DDRM.extractColumn(reduced.stiffness(), column, null).data;
    }

    @Override
    public double[] massColumn(int column) {
        return CommonOps_DDRM.extractColumn(reduced.mass(), column, null).data;
    }

    @Override
    public List<Freedom> meshUnknowns() {
        return freedoms;
    }

    @Override
    public List<double[]> recover(List<double[]> vectors) {
        vectors.forEach(q -> requireLength(q, size()));
        return reduced.recover(vectors);
    }

    /** The fields of the superelement's unknowns, as another program has found them for a frequency. */
    public ModeShape fields(double[] unknowns, double frequencyHz) {
        return part.shape(recover(List.of(unknowns)).get(0), Math.pow(2 * Math.PI * frequencyHz, 2));
    }

    /**
     * The fields under static forces on the masters, whose boundary's own condition holds too. They are those of the
     * full model, however few modes are kept. A fluid keeps its mass.
     *
     * @param forces along each of the {@link #masters}
     * @throws ModelException if nothing holds the solid
     */
    public ModeShape deflection(double[] forces) {
        requireLength(forces, masters.size());
        RealProblem held = Unsupported.assemble(meshed(), harmonic(), () -> {});
        SupportedComponent supported = under(held);
        if (supported.isLoose()) {
            throw new ModelException(meshed().model()
                    .fault(
                            "boundaries",
                            "the supports leave the solid free to move as a rigid body, so a force has no static"
                                    + " response",
                            "hold it with a clamped or spring boundary"));
        }
        double[] x = supported.recover(List.of(supported.deflection(forces))).get(0);
        return new Unsupported(meshed(), held, part.boundary()).shape(x, 0);
    }

    private static void requireLength(double[] vector, int length) {
        if (vector.length != length) {
            throw new IllegalArgumentException("expected " + length + " numbers, not " + vector.length);
        }
    }

    /**
     * Joins the masters to a boundary of another model, and finds the modes that this host asks for. Both are drawn in
     * the same coordinates, and the joint replaces the conditions of both boundaries. Their meshes need not match. The
     * host is not reduced, and may hold fluids of its own.
     *
     * @throws ModelException if the host is damped or rotates, or has no such boundary along the masters
     */
    public JoinedModes attachTo(Model host, String boundary, Execution execution) {
        int index = Unsupported.require(host, boundary, "boundaries");
        if ((host.section() == Section.AXISYMMETRIC) != (meshed().model().section() == Section.AXISYMMETRIC)) {
            throw new ModelException(host.fault(
                    "section", "a plane section cannot be joined to a body of revolution", "give both one kind"));
        }
        return Workers.run(execution, watched -> {
            MeshedModel meshed = Meshing.forSolving(host, watched);
            watched.report(Progress.Phase.ASSEMBLING);
            return join(Unsupported.of(meshed, index, harmonic(), watched::checkpoint), watched);
        });
    }

    private JoinedModes join(Unsupported host, Execution execution) {
        Joint joint = Joint.between(part, component.masters(), host);
        execution.report(Progress.Phase.FACTORIZING);
        JoinedComponent joined = new JoinedComponent(
                reduced, host.problem().pencil(), joint.onMasters(), joint.onHost(), execution::checkpoint);
        ReducedSpectrum spectrum = joined.spectrum();
        execution.report(Progress.Phase.SOLVING);
        List<ReducedSpectrum.Pair> pairs =
                spectrum.select(Frequencies.selection(host.meshed().model().modes()));
        List<double[]> inside = joined.inComponent(
                pairs.stream().map(ReducedSpectrum.Pair::vector).toList());
        List<JoinedModes.Shared> modes = new ArrayList<>();
        for (int k = 0; k < pairs.size(); k++) {
            double lambda = pairs.get(k).value();
            modes.add(new JoinedModes.Shared(
                    Frequencies.hertz(lambda),
                    part.shape(inside.get(k), lambda),
                    host.shape(joined.inHost(pairs.get(k).vector()), lambda)));
        }
        List<String> warnings = new ArrayList<>(host.meshed().warnings());
        warnings.addAll(doubts(pairs));
        return new JoinedModes(meshed(), host.meshed(), size() + host.space().size(), modes, warnings);
    }

    /** Under the supports of the same harmonic of the same mesh. */
    SupportedComponent under(RealProblem held) {
        return new SupportedComponent(
                reduced, held.pencil(), part.freedomsOf(held.system().space()));
    }

    /** The highest frequency in the basis. */
    double cutoffHz() {
        return modalUnknowns.stream()
                .mapToDouble(ModalUnknown::frequencyHz)
                .max()
                .orElse(0);
    }

    int steps() {
        return reduced.steps();
    }

    /** What a user should know of some modes that were found with this superelement. */
    List<String> doubts(List<ReducedSpectrum.Pair> pairs) {
        List<String> doubts = new ArrayList<>();
        if (!reduced.isComplete()) {
            doubts.add("some modes of the basis did not converge and are left out");
        }
        pairs.stream()
                .filter(pair -> !pair.genuine())
                .findFirst()
                .ifPresent(pair -> doubts.add("the projection has made the modes near "
                        + Text.rounded(Frequencies.hertz(pair.value()), 4)
                        + " Hz complex, and their real parts are listed; keep more modes in the basis"));
        return doubts;
    }
}
