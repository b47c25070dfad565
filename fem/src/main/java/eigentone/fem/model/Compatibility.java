package eigentone.fem.model;

import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the parts of a model that are sound alone but cannot be solved together. */
public final class Compatibility {
    private Compatibility() {}

    /** Throws a {@link ModelException} with all such faults, if there are any. */
    public static void require(Model model) {
        List<Fault> faults = new ArrayList<>();
        rotation(model).ifPresent(faults::add);
        formulation(model).ifPresent(faults::add);
        revolvedTubes(model).ifPresent(faults::add);
        method(model).ifPresent(faults::add);
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
    }

    /** The methods that can solve a model. */
    public static List<Method> methods(Model model) {
        return Arrays.stream(Method.values())
                .filter(method -> objection(method, model).isEmpty())
                .toList();
    }

    private static Optional<Fault> rotation(Model model) {
        if (model.rotation().isEmpty()) {
            return Optional.empty();
        }
        if (model.section() == Section.AXISYMMETRIC) {
            return Optional.of(model.fault(
                    "rotation",
                    "the rotation is in the section's plane, which a body of revolution cannot follow",
                    "remove the rotation, or use a plane section"));
        }
        return part(model, Medium.FLUID)
                .or(() -> tubes(model))
                .map(part -> model.fault(
                        "rotation",
                        "only solids can rotate, and " + part + ": a spinning fluid has a pressure gradient and"
                                + " Coriolis forces, which the acoustic equation lacks",
                        "remove the rotation, or the fluids and tubes"))
                .or(() -> damper(model)
                        .map(damper -> model.fault(
                                "rotation",
                                "a rotating model cannot be damped, and " + damper + ": its modes are found and"
                                        + " counted in a Hermitian form, which damping destroys",
                                "remove the rotation, or the damping")));
    }

    private static Optional<Fault> formulation(Model model) {
        if (model.formulation() == Formulation.PRESSURE) {
            return Optional.empty();
        } else if (model.section() == Section.AXISYMMETRIC) {
            return Optional.of(model.fault(
                    "formulation",
                    "Raviart-Thomas elements serve plane sections only: round an axis, flows"
                            + " without divergence would appear as false modes",
                    "use formulation: pressure"));
        }
        return structure(model)
                .map(part -> model.fault(
                        "formulation",
                        "the displacement formulation is for fluids alone, and " + part,
                        "use formulation: pressure"))
                .or(() -> model.mesh().order() == 1
                        ? Optional.empty()
                        : Optional.of(model.fault(
                                "mesh.order",
                                "the displacement formulation has Raviart-Thomas elements of the lowest order only",
                                "remove mesh.order, or use formulation: pressure")));
    }

    private static Optional<Fault> revolvedTubes(Model model) {
        return tubes(model)
                .filter(tubes -> model.section() == Section.AXISYMMETRIC)
                .map(tubes -> model.fault(
                        "tubes",
                        "a tube is a long rigid rod across the section, which a body of revolution cannot hold",
                        "draw a ring as a solid region, or use a plane section"));
    }

    private static Optional<Fault> method(Model model) {
        Method method = model.solver().method();
        return objection(method, model)
                .map(objection -> model.fault(
                        "solver.method",
                        method.label() + " " + objection,
                        "for this model, use "
                                + Text.either(methods(model).stream()
                                        .map(Method::label)
                                        .toList())));
    }

    /** Why a method does not suit a model, as the rest of a sentence that begins with its name. */
    private static Optional<String> objection(Method method, Model model) {
        return switch (method) {
            case AUTO -> Optional.empty();
            case LANCZOS -> againstLanczos(model);
            case COMPACT_ARNOLDI ->
                againstLanczos(model).isPresent()
                        ? Optional.empty()
                        : Optional.of(
                                "is for damping, rotation or the displacement formulation, and the model has none");
            case ARNOLDI_SEP1, ARNOLDI_SEP2 -> againstArnoldiSep(model);
            case NONLINEAR_ARNOLDI, AMLS -> againstDisplacement(model);
            case JACOBI_DAVIDSON -> againstLanczos(model);
            case RAYLEIGH_ITERATION ->
                againstLanczos(model)
                        .or(() -> model.modes() instanceof ModeRequest.Near near && near.count() == 1
                                ? Optional.empty()
                                : Optional.of("finds one mode, and so needs modes: {near_hz: FREQUENCY, count: 1}"));
            case UNCOUPLED_MODES ->
                againstLanczos(model)
                        .or(() -> structure(model).isPresent()
                                        && part(model, Medium.FLUID).isPresent()
                                ? Optional.empty()
                                : Optional.of("needs both a fluid and a structure"));
        };
    }

    private static Optional<String> againstLanczos(Model model) {
        if (model.rotation().isPresent()) {
            return Optional.of("cannot solve a rotating model");
        } else if (model.isDamped()) {
            return damper(model).map(damper -> "cannot solve a damped model, and " + damper);
        }
        return againstDisplacement(model);
    }

    private static Optional<String> againstDisplacement(Model model) {
        return model.formulation() == Formulation.PRESSURE
                ? Optional.empty()
                : Optional.of("cannot solve the displacement formulation");
    }

    private static Optional<String> againstArnoldiSep(Model model) {
        return structure(model)
                .map(part -> "is for fluids alone, and " + part)
                .or(() -> dampingMaterial(model).map(material -> "is for damping at the walls alone, and " + material))
                .or(() -> model.hasDampingWall()
                        ? Optional.empty()
                        : Optional.of("needs an absorbing wall with beta above 0, and the model has none"));
    }

    private static Optional<String> structure(Model model) {
        return part(model, Medium.SOLID).or(() -> tubes(model));
    }

    private static Optional<String> part(Model model, Medium medium) {
        return model.regions().stream()
                .filter(region -> region.material() != null && region.material().medium() == medium)
                .findFirst()
                .map(region -> "region '" + region.name() + "' is a " + medium.label());
    }

    private static Optional<String> tubes(Model model) {
        return model.tubes().isEmpty() ? Optional.empty() : Optional.of("the model has tubes");
    }

    private static Optional<String> damper(Model model) {
        return model.hasDampingWall() ? Optional.of("an absorbing wall has beta above 0") : dampingMaterial(model);
    }

    private static Optional<String> dampingMaterial(Model model) {
        return model.materials().stream()
                .filter(Material::isDamped)
                .findFirst()
                .map(material -> "material '" + material.name() + "' has a "
                        + (material.lossFactor() > 0 ? "loss factor" : "relaxation"));
    }
}
