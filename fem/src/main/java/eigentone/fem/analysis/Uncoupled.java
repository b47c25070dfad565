package eigentone.fem.analysis;

import eigentone.assembly.system.Section;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.fem.model.Compatibility;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.util.ArrayList;
import java.util.List;

/**
 * The frequencies that a model's parts would have apart, ascending, with their zero modes and of all its harmonics.
 *
 * @param structureHz those of the solids and tubes without any fluid
 * @param cavityHz those of the fluids within rigid walls
 */
public record Uncoupled(List<Double> structureHz, List<Double> cavityHz) {
    /** The lists reach this multiple of the highest coupled frequency. */
    private static final double REACH = 1.2;

    /** Each list has at least so many frequencies above zero. */
    private static final int FEWEST = 3;

    public Uncoupled {
        structureHz = List.copyOf(structureHz);
        cavityHz = List.copyOf(cavityHz);
    }

    /** Whether the model has both a structure and a fluid, and is undamped. */
    public static boolean suits(Model model) {
        return Compatibility.methods(model).contains(SolverSettings.Method.UNCOUPLED_MODES);
    }

    /**
     * Solves both parts on the mesh of a result, up to somewhat beyond its highest frequency.
     *
     * @throws IllegalArgumentException unless the result's model {@linkplain #suits suits}
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static Uncoupled of(Result coupled, Execution execution) {
        Model model = coupled.meshed().model();
        if (!suits(model)) {
            throw new IllegalArgumentException("the model has no structure and fluid to take apart");
        }
        double topHz = REACH
                * coupled.modes().stream().mapToDouble(Mode::frequencyHz).max().orElse(0);
        return Workers.run(execution, watched -> {
            List<Double> structure = new ArrayList<>();
            List<Double> cavity = new ArrayList<>();
            for (int harmonic : model.harmonics()) {
                Section section = Physics.section(coupled.meshed(), harmonic);
                Pencil pencil = ((RealProblem) Discretization.assemble(model, section, watched::checkpoint)).pencil();
                structure.addAll(frequencies(pencil.firstField(), topHz, watched));
                cavity.addAll(frequencies(pencil.secondField(), topHz, watched));
            }
            return new Uncoupled(
                    structure.stream().sorted().toList(),
                    cavity.stream().sorted().toList());
        });
    }

    private static List<Double> frequencies(Pencil part, double topHz, Execution execution) {
        Monitor monitor = new Monitor() {
            @Override
            public void checkpoint() {
                execution.checkpoint();
            }
        };
        double tolerance = SolverSettings.DEFAULT.tolerance();
        Selection band = new Selection.Between(0, Math.pow(2 * Math.PI * topHz, 2));
        Spectrum spectrum = SpectrumSlicer.solve(part, band, tolerance, monitor);
        int fewest = part.nullSpace().size() + FEWEST;
        if (spectrum.pairs().size() < fewest) {
            spectrum = SpectrumSlicer.solve(part, new Selection.Lowest(fewest), tolerance, monitor);
        }
        return spectrum.pairs().stream()
                .map(pair -> Frequencies.hertz(pair.value()))
                .toList();
    }
}
