package eigentone.gui.inspector;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.model.SolverSettings.Preconditioner;
import eigentone.fem.model.Substructuring;
import eigentone.fem.model.Substructuring.Projection;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.stream.Stream;

/** The formulation, the method, and the options that this method has. */
final class SolverPanel {
    private static final List<String> COMMON = List.of("method", "tolerance", "certify", "estimate_error");

    private record Description(String label, String purpose) {}

    private SolverPanel() {}

    static void build(Form form) {
        String named = form.watch(yaml -> yaml.has("solver.method") ? yaml.text("solver.method") : "auto");
        Method method = Stream.of(Method.values())
                .filter(known -> known.label().equals(named))
                .findFirst()
                .orElse(Method.AUTO);
        List<Option> methods = Stream.of(Method.values())
                .map(known -> new Option(known.label(), describe(known).label()))
                .toList();
        form.choice("solver-method", "Method", methods, yaml -> named, SolverPanel::withMethod)
                .reporting("solver.method");
        form.note(describe(method).purpose());
        options(form, method);
        form.number("Tolerance", "solver.tolerance", "")
                .optional(method == Method.AMLS ? "no refining" : "1e-8")
                .tooltip("The largest residual that a mode may have");
        form.check("Estimate the mesh's error", "solver.estimate_error", true);
        form.check("Prove the count of damped modes", "solver.certify", false)
                .tooltip("By a winding number, at the cost of more factorizations. Undamped counts are always proved.");
        form.heading("Formulation");
        form.choice(
                        "formulation",
                        "Fluid's unknown",
                        Stream.of(Formulation.values())
                                .map(kind -> Option.of(kind.label()))
                                .toList(),
                        yaml -> yaml.has("formulation") ? yaml.text("formulation") : "pressure",
                        (yaml, chosen) -> chosen.equals("pressure")
                                ? yaml.remove("formulation")
                                : yaml.set("formulation", chosen).remove("mesh.order"))
                .reporting("formulation");
        form.note("The displacement, on Raviart–Thomas elements, is for fluids without solids or tubes.");
    }

    private static void options(Form form, Method method) {
        if (method.isPreconditioned()) {
            form.choice(
                            "solver-preconditioner",
                            "Preconditioner",
                            Stream.of(Preconditioner.values())
                                    .map(kind -> Option.of(kind.label()))
                                    .toList(),
                            yaml -> yaml.has("solver.preconditioner") ? yaml.text("solver.preconditioner") : "exact",
                            (yaml, chosen) ->
                                    yaml.set("solver.preconditioner", chosen).remove("solver.drop_tolerance"))
                    .reporting("solver.preconditioner");
            if (form.watch(yaml -> yaml.text("solver.preconditioner").equals("incomplete"))) {
                form.number("Drop tolerance", "solver.drop_tolerance", "").optional("automatic");
            }
        }
        if (method.isReduced()) {
            form.number("Cut-off", "solver.cutoff_hz", "Hz")
                    .optional("automatic")
                    .tooltip("The reduced basis keeps the local modes below this frequency");
        }
        if (method == Method.AMLS) {
            form.choice(
                            "Project on",
                            "solver.projection",
                            Stream.of(Projection.values())
                                    .map(kind -> Option.of(kind.label()))
                                    .toList(),
                            Substructuring.DEFAULT.projection().label())
                    .tooltip("The basis for damping, tubes and other small terms");
            form.check("Reduce fluid and solid together", "solver.coupling", true);
            form.check("Keep tubes and linings unreduced", "solver.enrichment", true);
        }
        if (method.isArnoldiSep()) {
            form.check("Balance the matrices' norms", "solver.scaling", true);
        }
    }

    /** Another method would refuse this one's options. */
    private static YamlText withMethod(YamlText yaml, String method) {
        String[] options = yaml.keys("solver").stream()
                .filter(key -> !COMMON.contains(key))
                .toArray(String[]::new);
        YamlText bare = Controls.without(yaml, "solver", options);
        return method.equals("auto") ? bare.remove("solver.method") : bare.set("solver.method", method);
    }

    private static Description describe(Method method) {
        return switch (method) {
            case AUTO -> new Description("Automatic", "Picks the method that suits the model.");
            case LANCZOS -> new Description("Lanczos", "Shift and invert, for undamped models at rest.");
            case COMPACT_ARNOLDI ->
                new Description("Compact Arnoldi", "For damping, rotation and the displacement formulation.");
            case ARNOLDI_SEP1 ->
                new Description(
                        "Arnoldi SEP1", "For fluids with absorbing walls: Q1 or R1 of Chou, Huang, Huang and Lin.");
            case ARNOLDI_SEP2 ->
                new Description(
                        "Arnoldi SEP2", "For fluids with absorbing walls: Q2 or R2 of Chou, Huang, Huang and Lin.");
            case NONLINEAR_ARNOLDI ->
                new Description("Nonlinear Arnoldi", "Projects on a space that grows by residual inverse iteration.");
            case JACOBI_DAVIDSON ->
                new Description("Jacobi–Davidson", "Projects on a space that grows by a correction equation.");
            case RAYLEIGH_ITERATION -> new Description("Rayleigh iteration", "Finds the one mode near a frequency.");
            case UNCOUPLED_MODES ->
                new Description(
                        "Uncoupled modes", "Approximates with the modes of the dry structure and the rigid cavity.");
            case AMLS ->
                new Description("AMLS", "Multi-level substructuring, which approximates many modes of a large model.");
        };
    }
}
