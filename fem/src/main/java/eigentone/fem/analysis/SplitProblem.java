package eigentone.fem.analysis;

import static eigentone.fem.model.SolverSettings.Method.COMPACT_ARNOLDI;

import eigentone.assembly.space.Space;
import eigentone.assembly.system.Factor;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.eigensolvers.damped.DampedSolver;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.ArnoldiSep;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Result;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A model that is damped, rotates, or has its fluids in the displacement: T(s)x = 0 in split form.
 *
 * @param direction which way an eigenvector travels
 * @param warnings from setting it up
 */
record SplitProblem(
        Model model,
        Section section,
        SplitSystem system,
        Function<ComplexPair, Direction> direction,
        List<String> warnings)
        implements Problem {
    /** A model at rest. */
    SplitProblem(Model model, Section section, SplitSystem system) {
        this(model, section, system, pair -> Direction.NONE, List.of());
    }

    @Override
    public int unknowns() {
        return system.space().size();
    }

    @Override
    public int bytesPerEntry() {
        return 2 * Double.BYTES;
    }

    SplitForm form() {
        return new SplitForm(
                system.terms().stream().map(SplitProblem::term).toList(),
                system.split(),
                system.nullity(),
                system.positions());
    }

    @Override
    public Solution solve(Monitor monitor) {
        if (model.solver().method() == SolverSettings.Method.AMLS) {
            return Substructured.solve(this, monitor);
        } else if (Iterations.runs(model.solver().method())) {
            return Iterations.solve(this, List.of(), monitor);
        }
        return solve(form(), monitor);
    }

    /** The default solver takes only its shifts from the last mesh, as its evidence needs random start vectors. */
    @Override
    public Solution solve(Monitor monitor, WarmStart start) {
        if (Iterations.runs(model.solver().method()) && system.space() instanceof Space space) {
            return Iterations.solve(this, start.guesses(space, true), monitor);
        }
        return solve(form().expecting(start.omegas(section.symmetry().harmonic())), monitor);
    }

    private Solution solve(SplitForm form, Monitor monitor) {
        SolverSettings solver = model.solver();
        Selection selection = Frequencies.selection(model.modes());
        if (solver.method().isArnoldiSep()) {
            ArnoldiSep.Variant variant = solver.method() == SolverSettings.Method.ARNOLDI_SEP1
                    ? ArnoldiSep.Variant.SEP1
                    : ArnoldiSep.Variant.SEP2;
            return solution(
                    solver.method().label(),
                    ArnoldiSep.solve(form, variant, solver.scaling(), request(selection), monitor));
        }
        List<BodyGroups.Group> groups = BodyGroups.of(system);
        ComplexSpectrum spectrum = GroupedSolve.of(
                form,
                groups,
                selection,
                (part, wanted) -> section.isDamped()
                        ? DampedSolver.solve(part, request(wanted), monitor)
                        : DampedSolver.solveConservative(part, wanted, solver.tolerance(), monitor));
        double blur = groups.stream().mapToDouble(BodyGroups.Group::blur).max().orElse(0);
        return solution(COMPACT_ARNOLDI.label(), spectrum, SolveWarnings.ofBlur(model, spectrum, blur));
    }

    Request request(Selection selection) {
        return new Request(
                selection,
                model.maxDampingRatio(),
                model.solver().tolerance(),
                model.solver().certify());
    }

    private static Term term(Summand summand) {
        Factor f = summand.factor();
        Coefficient coefficient = Coefficient.fraction(new Complex(f.re(), f.im()), f.degree(), f.a(), f.b());
        return new Term(summand.matrix(), coefficient, summand.skew());
    }

    Solution solution(String method, ComplexSpectrum spectrum) {
        return solution(method, spectrum, List.of());
    }

    private Solution solution(String method, ComplexSpectrum spectrum, List<String> advice) {
        ComplexSpectrum.Work work = spectrum.work();
        List<String> found = SolveWarnings.of(model, system, spectrum);
        return new Solution(
                method,
                new Result.Work(work.iterations(), work.restarts(), work.solves(), work.factorizations()),
                completeness(spectrum),
                new ComplexModes(section, system).of(spectrum.pairs(), direction),
                Stream.of(warnings, found, advice).flatMap(List::stream).toList());
    }

    static Completeness completeness(ComplexSpectrum spectrum) {
        Completeness.Evidence evidence = switch (spectrum.evidence()) {
            case INERTIA -> Completeness.Evidence.INERTIA;
            case WINDING_NUMBER -> Completeness.Evidence.WINDING_NUMBER;
            case KRYLOV_BOUND -> Completeness.Evidence.KRYLOV_BOUND;
            case RITZ_VALUES -> Completeness.Evidence.RITZ_VALUES;
        };
        Completeness.Status passed = evidence.isCount() ? Completeness.Status.PROVED : Completeness.Status.CHECKED;
        return new Completeness(
                spectrum.complete() ? passed : Completeness.Status.FAILED,
                evidence,
                spectrum.expected(),
                spectrum.found(),
                spectrum.low() / (2 * Math.PI),
                spectrum.high() / (2 * Math.PI));
    }
}
