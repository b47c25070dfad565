package eigentone.fem.reader;

import eigentone.fem.model.Material;

/** Warns of bare numbers that no real material has in SI units, but common ones have in other units. */
final class UnitSlips {

    /** No solid or fluid is faster than diamond, at 18 km/s. */
    private static final double FASTEST = 25_000;

    private UnitSlips() {}

    static void check(Material material, Keys keys, Numbers numbers) {
        double density = material.density();
        if (material instanceof Material.Solid solid) {
            double young = solid.young();
            // Gels reach 1e4 Pa, but are no denser than water.
            if ((density > 1500 && young < 1e6) || (density > 500 && young < 1e4)) {
                doubt(
                        keys.get("young"),
                        numbers,
                        "Pa",
                        "softer than any solid this dense",
                        young < 1000 ? "GPa" : "MPa");
            } else if (density < 1e-6 && young > 1000 && young < 1e6) {
                doubt(
                        keys.get("young"),
                        numbers,
                        "Pa",
                        "far too soft, and the density far too low, for a solid",
                        "MPa");
            } else if (young / density > FASTEST * FASTEST) {
                doubt(keys.get("density"), numbers, "kg/m^3", "lighter than any solid this stiff", lighter(density));
            }
        } else {
            double speed = ((Material.Fluid) material).soundSpeed();
            if (speed > 1e5 && speed < 2e6 && density < 1e-5) {
                doubt(keys.get("sound_speed"), numbers, "m/s", "faster than in any fluid", "mm/s");
            } else if (speed < 5 && density > 500) {
                doubt(keys.get("sound_speed"), numbers, "m/s", "slower than in any liquid", "km/s");
            } else if (speed > 1350 && speed < 2000 && density < 2) {
                doubt(
                        keys.get("density"),
                        numbers,
                        "kg/m^3",
                        "a gas's density with a liquid's speed of sound",
                        lighter(density));
            }
        }
    }

    private static String lighter(double density) {
        return density < 1e-7 ? "t/mm^3" : density < 1e-4 ? "kg/mm^3" : "g/cm^3";
    }

    /** A value that carries its unit is meant. */
    private static void doubt(Field field, Numbers numbers, String read, String oddity, String likely) {
        if (numbers.isBare(field)) {
            field.warn(Words.quote(field.peek()) + " is read in " + read + ", which is " + oddity + "; if it is in "
                    + likely + ", write that unit after the number");
        }
    }
}
