package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.Translation;
import eigentone.eigensolvers.forced.Amplitudes;
import eigentone.eigensolvers.forced.ForcedSystem;
import eigentone.eigensolvers.forced.Forcing;
import eigentone.eigensolvers.forced.FrequencySweep;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.Model;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.ModeShape;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A plane section under its loads, or one harmonic of a body of revolution. */
final class DrivenSection {
    /** A frequency this many times above the blur of the zero eigenvalues is wrong by 10⁻⁵ at most. */
    private static final double CLEAR_OF_ZERO = 300;

    /** Resonances this near to the band are counted with those in it. */
    private static final double EDGE = 1e-4;

    private final Section section;
    private final Space space;
    private final Excitation excitation;
    private final Execution execution;
    private final SplitProblem problem;
    private final ForcedSystem system;
    private final boolean loaded;

    /** Where the unknowns ψ = p/s begin; the number of unknowns if there are none. */
    private final int split;

    DrivenSection(MeshedModel meshed, int harmonic, Excitation excitation, Execution execution) {
        this.excitation = excitation;
        this.execution = execution;
        execution.report(Progress.Phase.ASSEMBLING);
        section = Physics.section(meshed, harmonic);
        problem = assemble(meshed.model(), section, execution::checkpoint);
        space = (Space) problem.system().space();
        split = problem.system().split();
        double[] load = excitation.load(section, space);
        loaded = Arrays.stream(load).anyMatch(work -> work != 0);
        // The equation of ψ is that of p divided by −s.
        double[] second = new double[load.length];
        for (int i = split; i < load.length; i++) {
            second[i] = -load[i];
            load[i] = 0;
        }
        List<Forcing> forcings = split == load.length
                ? List.of(new Forcing(load, false))
                : List.of(new Forcing(load, false), new Forcing(second, true));
        execution.report(Progress.Phase.FACTORIZING);
        system = new ForcedSystem(
                problem.form(), forcings, meshed.model().solver().tolerance(), execution::checkpoint);
    }

    private static SplitProblem assemble(Model model, Section section, Runnable checkpoint) {
        if (model.rotation().isPresent()
                && Discretization.assemble(model, section, checkpoint) instanceof SplitProblem turning) {
            return turning;
        }
        boolean linear = model.mesh().order() == 1 && model.formulation() == Formulation.PRESSURE;
        return new SplitProblem(
                model, section, SystemAssembler.damped(section, linear ? Lagrange.P1 : Lagrange.P2, checkpoint));
    }

    int unknowns() {
        return space.size();
    }

    /** Whether any load does work. */
    boolean isLoaded() {
        return loaded;
    }

    int factorizations() {
        return system.factorizations();
    }

    /** Adds this harmonic to the traces. */
    FrequencySweep.Outcome sweep(double[] hertz, List<FrequencyResponse.Trace> traces) {
        double next = Arrays.stream(hertz).filter(f -> f > 0).min().orElse(Double.POSITIVE_INFINITY);
        double[] omegas = Arrays.stream(hertz).map(f -> omega(f, next)).toArray();
        int[] rows = excitation.probes().stream()
                .flatMapToInt(spot -> spot.unknowns(space))
                .distinct()
                .toArray();
        FrequencySweep.Outcome outcome = FrequencySweep.run(system, omegas, rows, new Monitor() {
            @Override
            public void checkpoint() {
                execution.checkpoint();
            }

            @Override
            public void progress(int found, int wanted) {
                execution.report(Progress.Phase.SWEEPING, found, wanted);
            }
        });
        double[] re = new double[space.size()];
        double[] im = new double[space.size()];
        for (int k = 0; k < omegas.length; k++) {
            execution.checkpoint();
            ModeShape real = shape(omegas[k], outcome.points().get(k), rows, re, im);
            ModeShape imaginary = real.imaginary().orElseThrow();
            for (int p = 0; p < traces.size(); p++) {
                FrequencyResponse.Trace trace = traces.get(p);
                trace.real()[k] +=
                        excitation.probes().get(p).read(real, trace.probe().field());
                trace.imaginary()[k] +=
                        excitation.probes().get(p).read(imaginary, trace.probe().field());
            }
        }
        return outcome;
    }

    /** The whole field at one frequency, solved directly. */
    ModeShape field(double hertz) {
        double omega = omega(hertz, Double.POSITIVE_INFINITY);
        Amplitudes x = system.solve(omega);
        return shape(omega, x, IntStream.range(0, space.size()).toArray(), x.re(), x.im());
    }

    /** The equations divide by s, so 0 Hz is solved just above, and below the next frequency. */
    private double omega(double hertz, double next) {
        double share = problem.system().nullity() == 0 ? 1e-3 : CLEAR_OF_ZERO;
        return hertz > 0 ? 2 * Math.PI * hertz : Math.min(share * system.blurOfZero(), Math.PI * next);
    }

    /** Writes some rows of a solution into a vector, with pressures for ψ, and reads that as a field. */
    private ModeShape shape(double omega, Amplitudes x, int[] rows, double[] re, double[] im) {
        Complex s = new Complex(0, omega);
        for (int k = 0; k < rows.length; k++) {
            Complex value = new Complex(x.re()[k], x.im()[k]).times(rows[k] < split ? Complex.ONE : s);
            re[rows[k]] = value.re();
            im[rows[k]] = value.im();
        }
        List<Integer> axes = Translation.axes(section.symmetry());
        Point ground = excitation.ground();
        Point drift = new Point(axes.contains(0) ? ground.x() : 0, axes.contains(1) ? ground.y() : 0);
        return new ForcedShape(
                section, List.of(Fields.shape(section, space, s, re, im)), drift.times(1 / (omega * omega)));
    }

    /** The natural frequencies that an undamped model has among some ascending ones; 0 for a damped model. */
    int resonances(double[] hertz) {
        double high = 2 * Math.PI * hertz[hertz.length - 1] * (1 + EDGE);
        double low = Math.max(2 * Math.PI * hertz[0] * (1 - EDGE), omega(0, Double.POSITIVE_INFINITY));
        if (section.isDamped() || low >= high) {
            return 0;
        }
        execution.report(Progress.Phase.COUNTING);
        return system.resonances(low, high);
    }

    /** What a user should know of the set-up, and of the lowest of some ascending frequencies. */
    List<String> warnings(double[] hertz) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        double next = Arrays.stream(hertz).filter(f -> f > 0).min().orElse(Double.POSITIVE_INFINITY);
        if (problem.system().nullity() > 0 && hertz[0] == 0) {
            warnings.add(
                    "the model has a mode at 0 Hz, a resonance that no damping bounds, so the response listed for 0 Hz"
                            + " is that at " + Text.rounded(omega(0, next) / (2 * Math.PI), 2) + " Hz");
        }
        double blurred = CLEAR_OF_ZERO / 10 * system.blurOfZero() / (2 * Math.PI);
        if (problem.system().nullity() > 0 && next < blurred) {
            warnings.add("below " + Text.rounded(blurred, 2) + " Hz, rounding may change the response by more than"
                    + " 0.1 %, as the model has a mode at 0 Hz");
        }
        return warnings;
    }
}
