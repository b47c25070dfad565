package eigentone.fem.reader;

import eigentone.fem.model.Material;
import eigentone.fem.model.Section;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the section {@code materials}, and finds a material by its name. */
final class MaterialReader {
    static final List<String> KEYS = List.of("density", "sound_speed", "young", "poisson", "relaxation", "loss_factor");

    private static final String VOID = "void";

    private final Numbers numbers;
    private final Section section;
    /** A material that is at fault keeps its name, so that the regions made of it are not faulted too. */
    private final Map<String, Optional<Material>> materials = new LinkedHashMap<>();

    private final boolean readable;

    MaterialReader(Field all, Numbers numbers, Section section) {
        this.section = section;
        this.numbers = numbers;
        this.readable = all.isMapping() || !all.isPresent();
        all.entries().forEach((name, field) -> {
            if (name.equals(VOID)) {
                field.fault("the name 'void' is reserved for holes", "rename the material");
            } else {
                materials.put(name, read(name, field.required()));
            }
        });
    }

    /** The material that a field names; empty for {@code void} and after a fault. */
    Optional<Material> find(Field reference) {
        Optional<String> name = reference.scalar("the name of a material");
        if (name.isEmpty() || isVoid(reference) || !readable) {
            return Optional.empty();
        }
        Optional<Material> material = materials.get(name.get());
        if (material == null) {
            Optional<Material> common = MaterialLibrary.find(name.get()).map(MaterialLibrary.Entry::material);
            if (common.isPresent()) {
                return common;
            }
            List<String> known = new ArrayList<>(materials.keySet());
            known.add(VOID);
            MaterialLibrary.entries().stream()
                    .map(entry -> entry.material().name())
                    .filter(other -> !materials.containsKey(other))
                    .forEach(known::add);
            reference.fault(
                    "unknown material " + Words.quote(name.get()),
                    Words.closest(name.get(), known)
                            .map(Words::didYouMean)
                            .orElse("define it under materials, or use " + Words.either(known)));
            return Optional.empty();
        }
        return material;
    }

    static boolean isVoid(Field reference) {
        return reference.peek().equals(VOID);
    }

    private Optional<Material> read(String name, Field field) {
        Keys keys = field.keys(KEYS);
        Optional<Material> material = read(name, field, keys);
        material.ifPresent(read -> UnitSlips.check(read, keys, numbers));
        return material;
    }

    private Optional<Material> read(String name, Field field, Keys keys) {
        double density = numbers.positive(keys.require("density", "1000"), "kg/m^3");
        double loss = keys.has("loss_factor")
                ? numbers.number(keys.get("loss_factor"), eta -> eta >= 0, "0 or more", "write 2 % as 0.02")
                : 0;
        boolean fluid = keys.has("sound_speed");
        boolean solid = keys.has("young") || keys.has("poisson");
        if (fluid && solid) {
            field.fault(
                    "a material is either a fluid or a solid",
                    "keep sound_speed for a fluid, or young and poisson for a solid");
        } else if (fluid) {
            keys.refuse("relaxation", "only a solid relaxes", "to damp a fluid, use loss_factor");
            return Optional.of(
                    new Material.Fluid(name, density, numbers.positive(keys.get("sound_speed"), "m/s"), loss));
        } else if (solid) {
            double young = numbers.positive(keys.require("young", "210e9"), "Pa");
            double poisson = poisson(keys);
            return Optional.of(new Material.Solid(
                    name, young, poisson, density, loss, relaxation(keys.get("relaxation"), young, poisson)));
        } else {
            keys.missing("the stiffness", "add sound_speed for a fluid, or young and poisson for a solid");
        }
        return Optional.empty();
    }

    private double poisson(Keys keys) {
        return numbers.number(
                keys.require("poisson", "0.3"),
                nu -> nu > -1 && nu < 0.5,
                "above -1 and below 0.5",
                "for a nearly incompressible solid such as rubber, use 0.49");
    }

    /** With ΔE = 0 nothing relaxes. */
    private Optional<Material.Relaxation> relaxation(Field field, double young, double poisson) {
        if (!field.isPresent()) {
            return Optional.empty();
        }
        Keys keys = field.keys(List.of("young", "poisson", "time"));
        Material.Relaxation relaxation = new Material.Relaxation(
                numbers.nonNegative(keys.require("young", "6e10"), "Pa"),
                poisson(keys),
                numbers.positive(keys.require("time", "1e-3"), "s"));
        double limit = young * mostRelaxation(poisson, relaxation.poisson());
        if (relaxation.young() >= limit) {
            keys.get("young")
                    .fault(
                            "the solid would relax to no stiffness at all, or to a negative one",
                            "this is the part of the modulus that fades; with these Poisson's ratios, in "
                                    + section.label() + ", it must be below " + Text.rounded(limit, 4) + " Pa");
        }
        return relaxation.young() > 0 ? Optional.of(relaxation) : Optional.empty();
    }

    /**
     * The ΔE/E at which K − ΔK stops being definite. In the plane, an isotropic law has two eigenvalues: E/(1 + ν) for
     * shear and, for dilatation, E/(1 − ν) in plane stress or E/(1 + ν)(1 − 2ν) in plane strain.
     */
    private double mostRelaxation(double nu, double deltaNu) {
        double shear = (1 + deltaNu) / (1 + nu);
        double dilatation = switch (section) {
            case PLANE_STRESS -> (1 - deltaNu) / (1 - nu);
            case PLANE_STRAIN, AXISYMMETRIC -> shear * (1 - 2 * deltaNu) / (1 - 2 * nu);
        };
        return Math.min(shear, dilatation);
    }
}
