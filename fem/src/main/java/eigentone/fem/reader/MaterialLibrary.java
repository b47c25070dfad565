package eigentone.fem.reader;

import eigentone.fem.model.Material;
import java.util.List;
import java.util.Optional;

/** Common materials, which a region may name without defining them. A model's own material of that name wins. */
public final class MaterialLibrary {

    private static final String GAS = "ideal gas at 20 °C and 101,325 Pa";
    private static final String ALDRED = "speed of sound after Aldred, Manual of Sound Recording; typical density";
    private static final String GERE = "typical of the range in Gere, Mechanics of Materials";

    private static final List<Entry> ENTRIES = List.of(
            fluid("air", 1.204, 343.2, "Dry air", GAS),
            fluid(
                    "water",
                    998.2,
                    1482.4,
                    "Fresh water at 20 °C",
                    "speed of sound by Marczak's polynomial; typical density"),
            fluid("sea-water", 1023, 1533, "Sea water at 25 °C", ALDRED),
            fluid("kerosene", 810, 1324, "Kerosene", ALDRED),
            fluid("glycerol", 1260, 1904, "Glycerol", ALDRED),
            fluid("mercury", 13530, 1450, "Mercury", ALDRED),
            fluid("helium", 0.1664, 1007.4, "Helium", GAS),
            fluid("nitrogen", 1.165, 349.0, "Nitrogen", GAS),
            solid("steel", 210e9, 0.3, 7850, "Structural steel", "Eurocode 3's design values"),
            solid("aluminium", 70e9, 0.33, 2700, "Aluminium alloy", GERE),
            solid("copper", 115e9, 0.34, 8900, "Copper", GERE),
            solid("brass", 103e9, 0.34, 8500, "Brass", GERE),
            solid("cast-iron", 125e9, 0.25, 7200, "Cast iron", GERE),
            solid("titanium", 110e9, 0.33, 4500, "Titanium alloy", GERE),
            solid("concrete", 30e9, 0.2, 2400, "Reinforced concrete, uncracked", GERE),
            solid("glass", 70e9, 0.2, 2500, "Plate glass", GERE),
            solid("nylon", 2.8e9, 0.4, 1100, "Nylon", GERE),
            solid("rubber", 2.8e6, 0.48, 1100, "Soft rubber", GERE));

    /** A material, what it is in words, and where its figures come from. */
    public record Entry(Material material, String description, String source) {}

    private MaterialLibrary() {}

    /** The fluids, then the solids. */
    public static List<Entry> entries() {
        return ENTRIES;
    }

    public static Optional<Entry> find(String name) {
        return ENTRIES.stream()
                .filter(entry -> entry.material().name().equals(name))
                .findFirst();
    }

    private static Entry fluid(String name, double density, double speed, String description, String source) {
        return new Entry(new Material.Fluid(name, density, speed, 0), description, source);
    }

    private static Entry solid(
            String name, double young, double poisson, double density, String description, String source) {
        return new Entry(new Material.Solid(name, young, poisson, density, 0, Optional.empty()), description, source);
    }
}
