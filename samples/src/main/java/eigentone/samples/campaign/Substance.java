package eigentone.samples.campaign;

/**
 * A random material.
 *
 * @param modulus Young's for a solid, and ρc² for a fluid
 */
record Substance(boolean solid, double density, double modulus, double poisson) {
    /** From a gel or an aerogel to diamond and osmium, and from auxetic to all but incompressible. */
    static Substance solid(Dice dice) {
        double poisson = dice.chance(0.2) ? 0.5 - dice.spread(1e-4, 0.02) : dice.between(-0.3, 0.48);
        return switch (dice.below(5)) {
            case 0 -> new Substance(true, 7850, 2.1e11, 0.3);
            case 1 -> new Substance(true, 1000, dice.spread(1e3, 1e7), poisson);
            case 2 -> new Substance(true, 3500, 1.2e12, 0.1);
            default -> new Substance(true, dice.spread(1, 22_600), dice.spread(1e4, 1e12), poisson);
        };
    }

    /** From a thin gas to mercury, and a liquid made incompressible by a high speed of sound. */
    static Substance fluid(Dice dice) {
        return switch (dice.below(6)) {
            case 0, 1 -> fluid(1000, 1480);
            case 2 -> fluid(1.2, 340);
            case 3 -> fluid(1000, dice.spread(1e4, 1e5));
            default -> fluid(dice.spread(1e-3, 13_500), dice.spread(50, 2000));
        };
    }

    private static Substance fluid(double density, double speed) {
        return new Substance(false, density, density * speed * speed, 0);
    }

    double speed() {
        return Math.sqrt(modulus / density);
    }

    /** Its keys in a model file. */
    String keys() {
        return "density: " + density
                + (solid ? ", young: " + modulus + ", poisson: " + poisson : ", sound_speed: " + speed());
    }

    /** Further keys, by which it damps the modes of a body of some length. */
    String loss(Dice dice, double length) {
        return solid && dice.chance(0.7)
                ? ", relaxation: {young: " + modulus * dice.spread(1e-3, 0.9) + ", poisson: " + poisson + ", time: "
                        + length / speed() * dice.spread(1e-2, 1e2) + "}"
                : ", loss_factor: " + dice.spread(1e-4, 0.5);
    }
}
