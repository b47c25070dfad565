package eigentone.fem.analysis;

import eigentone.assembly.system.Section;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.GuessedStart;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.pencil.Sliceable;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import java.util.List;

/** An undamped model at rest, with its fluids in the pressure: a real pencil in λ = ω². */
record RealProblem(Model model, Section section, VibrationSystem system) implements Problem {
    @Override
    public int unknowns() {
        return system.space().size();
    }

    @Override
    public int bytesPerEntry() {
        return Double.BYTES;
    }

    @Override
    public Solution solve(Monitor monitor) {
        if (model.solver().method() == SolverSettings.Method.AMLS) {
            return Substructured.solve(this, monitor);
        } else if (Iterations.runs(model.solver().method())) {
            return Iterations.solve(this, List.of(), monitor);
        }
        return solution(SpectrumSlicer.solve(
                pencil(), Frequencies.selection(model.modes()), model.solver().tolerance(), monitor));
    }

    @Override
    public Solution solve(Monitor monitor, WarmStart start) {
        if (unknowns() == 0) {
            return solve(monitor);
        } else if (Iterations.runs(model.solver().method())) {
            return Iterations.solve(this, start.guesses(system.space(), false), monitor);
        }
        Sliceable problem =
                new GuessedStart(new ShiftedPencil(pencil(), monitor::checkpoint), start.block(system.space()));
        return solution(SpectrumSlicer.solve(
                problem, Frequencies.selection(model.modes()), model.solver().tolerance(), monitor));
    }

    private Solution solution(Spectrum spectrum) {
        return solution(
                SolverSettings.Method.LANCZOS.label(),
                new Result.Work(spectrum.steps(), 0, Kernels.WIDTH * spectrum.steps(), spectrum.factorizations()),
                spectrum);
    }

    Solution solution(String method, Result.Work work, Spectrum spectrum) {
        return new Solution(
                method,
                work,
                completeness(spectrum),
                RealModes.of(section, system, spectrum.pairs()),
                SolveWarnings.of(model, unknowns(), spectrum));
    }

    static Completeness completeness(Spectrum spectrum) {
        return new Completeness(
                spectrum.proved() ? Completeness.Status.PROVED : Completeness.Status.FAILED,
                Completeness.Evidence.INERTIA,
                spectrum.expected(),
                spectrum.found(),
                Frequencies.hertz(spectrum.low()),
                Frequencies.hertz(spectrum.high()));
    }

    /** A fluid alone is a definite pencil, whose inner product is the mass. */
    Pencil pencil() {
        int split = system.space().displacements();
        return new Pencil(
                system.stiffness(),
                system.mass(),
                system.coupling(),
                split == 0 ? unknowns() : split,
                system.nullSpace(),
                system.positions());
    }
}
