package eigentone.fem.reader;

import eigentone.fem.model.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the section {@code materials}, and finds a material by its name. */
final class MaterialReader {
    private static final String VOID = "void";

    private final Numbers numbers;
    /** A material that is at fault keeps its name, so that the regions made of it are not faulted too. */
    private final Map<String, Optional<Material>> materials = new LinkedHashMap<>();

    private final boolean readable;

    MaterialReader(Field section, Numbers numbers) {
        this.numbers = numbers;
        this.readable = section.isMapping();
        section.entries().forEach((name, field) -> {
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
            List<String> known = new ArrayList<>(materials.keySet());
            known.add(VOID);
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
        Keys keys = field.keys(List.of("density", "sound_speed", "young", "poisson"), "relaxation", "loss_factor");
        double density = numbers.positive(keys.require("density", "1000"), "kg/m^3");
        boolean fluid = keys.has("sound_speed");
        boolean solid = keys.has("young") || keys.has("poisson");
        if (fluid && solid) {
            field.fault(
                    "a material is either a fluid or a solid",
                    "keep sound_speed for a fluid, or young and poisson for a solid");
        } else if (fluid) {
            return Optional.of(new Material.Fluid(name, density, numbers.positive(keys.get("sound_speed"), "m/s"), 0));
        } else if (solid) {
            double young = numbers.positive(keys.require("young", "210e9"), "Pa");
            double poisson = numbers.number(
                    keys.require("poisson", "0.3"),
                    nu -> nu > -1 && nu < 0.5,
                    "above -1 and below 0.5",
                    "for a nearly incompressible solid such as rubber, use 0.49");
            return Optional.of(new Material.Solid(name, young, poisson, density, 0, Optional.empty()));
        } else {
            keys.missing("the stiffness", "add sound_speed for a fluid, or young and poisson for a solid");
        }
        return Optional.empty();
    }
}
