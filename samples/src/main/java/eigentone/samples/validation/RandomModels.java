package eigentone.samples.validation;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small model files of the kinds that trouble eigensolvers, each a function of its seed. */
final class RandomModels {
    private static final List<String> SOLIDS = List.of(
            "young: 2.1e11, poisson: 0.3, density: 7800",
            "young: 7e10, poisson: 0.33, density: 2700",
            "young: 2e6, poisson: 0.48, density: 1100",
            "young: 1e7, poisson: 0.1, density: 30");
    private static final List<String> FLUIDS = List.of(
            "density: 1000, sound_speed: 1480",
            "density: 1.2, sound_speed: 340",
            "density: 13500, sound_speed: 1450",
            "density: 1000, sound_speed: 1e5");

    private final Random random;
    private final boolean damped;

    private RandomModels(long seed, boolean damped) {
        random = new Random(new Random(seed).nextLong());
        this.damped = damped;
    }

    /** The text of a model without its modes. */
    static String of(long seed, boolean damped) {
        RandomModels models = new RandomModels(seed, damped);
        List<Supplier<String>> kinds = damped
                ? List.of(models::box, models::cavity, models::cavity, models::pipe, models::beam, models::ring)
                : List.of(
                        models::box,
                        models::tank,
                        models::cavity,
                        models::cells,
                        models::tubes,
                        models::piston,
                        models::pipe,
                        models::beam,
                        models::vessel);
        String body = models.pick(kinds).get();
        boolean lossless = !damped || body.contains("rotation");
        boolean lined = body.contains("absorbing");
        return """
                format: 1
                solver: {estimate_error: false}
                materials:
                  solid: {%s%s}
                  other: {%s}
                  fluid: {%s%s}
                  gas: {%s}
                %s""".formatted(
                models.pick(SOLIDS),
                lossless ? "" : models.solidLoss(),
                models.pick(SOLIDS),
                lined ? FLUIDS.get(1) : models.pick(FLUIDS),
                lossless || (lined && models.chance(0.7)) ? "" : fill(", loss_factor: %s", models.spread(1e-4, 0.1)),
                FLUIDS.get(1),
                body);
    }

    private String solidLoss() {
        return chance(0.5)
                ? fill(", loss_factor: %s", spread(1e-4, 0.5))
                : fill(", relaxation: {young: %s, poisson: 0.1, time: %s}", spread(1e4, 8e5), spread(1e-5, 1e-1));
    }

    private String box() {
        double wall = spread(0.02, 0.2);
        return fill(
                """
                regions:
                  - {name: box, material: solid, rectangle: [[-%1$s, -%1$s], [%2$s + %1$s, 1 + %1$s]]}
                  - {name: filling, material: fluid, rectangle: [[0, 0], [%2$s, 1]]}
                boundaries: [%3$s]
                mesh: {size: 0.15, order: %4$s}
                """,
                wall,
                chance(0.4) ? 1 : spread(0.5, 2),
                support(fill("segment: [[0, -%1$s], [0.5, -%1$s]]", wall)),
                order());
    }

    private String tank() {
        return fill("""
                regions:
                  - {name: tank, material: solid, rectangle: [[-0.05, -0.05], [1.05, 0.7]]}
                  - {name: filling, material: fluid, rectangle: [[0, 0], [1, 0.7]]}
                boundaries:
                  - {name: top, type: %s, segment: [[0, 0.7], [1, 0.7]]}
                  - {name: foot, type: %s, segment: [[0, -0.05], [1, -0.05]]}
                mesh: {size: 0.1, order: %s}
                """, chance(0.8) ? "free-surface" : "open", pick(List.of("clamped", "roller", "free")), order());
    }

    private String cavity() {
        String wall = damped
                ? fill("absorbing, alpha: %s, beta: %s", chance(0.3) ? 0 : spread(1e3, 1e6), spread(30, 1e4))
                : pick(List.of("rigid", "open"));
        return fill(
                """
                regions: [{name: room, material: fluid, rectangle: [[0, 0], [%1$s, 1]]}]
                boundaries: [{name: top, type: %2$s, %3$s}]
                mesh: %4$s
                """,
                chance(0.5) ? 1 : spread(1, 4),
                wall,
                damped && chance(0.3) ? "outline: room" : "segment: [[0, 0], [0, 1]]",
                chance(0.5) ? "{size: 0.14}" : fill("{grid: [%1$s, %1$s]}", 2 + random.nextInt(9)));
    }

    /** Separate equal parts, whose frequencies are all but equal many times over. */
    private String cells() {
        String material = chance(0.5) ? "fluid" : "solid";
        return "regions:\n"
                + IntStream.range(0, 2 + random.nextInt(11))
                        .mapToObj(k -> fill(
                                "  - {name: part%1$s, material: %2$s, rectangle: [[2*%1$s, 0], [2*%1$s + 1, 1]]}\n",
                                k, material))
                        .collect(Collectors.joining())
                + "mesh: {size: 0.5}\n";
    }

    private String tubes() {
        double stiffness = spread(1e2, 1e9);
        int kinds = 1 + random.nextInt(3);
        return "regions: [{name: shell, material: fluid, rectangle: [[0, 0], [1, 0.6]]}]\ntubes:\n"
                + IntStream.range(0, 1 + random.nextInt(6))
                        .mapToObj(k -> fill(
                                "  - {circle: {center: [%s, %s], radius: 0.07}, mass: 20, stiffness: %s}\n",
                                0.2 + 0.3 * (k % 3), k < 3 ? 0.17 : 0.43, stiffness * (1 + k % kinds)))
                        .collect(Collectors.joining())
                + fill("mesh: {size: 0.12, order: %s}\n", order());
    }

    private String piston() {
        return fill("""
                regions:
                  - {name: cushion, material: gas, rectangle: [[0, 0], [0.7, 0.4]]}
                  - {name: piston, material: solid, rectangle: [[0.7, 0], [1, 0.4]]}
                  - {name: column, material: fluid, rectangle: [[1, 0], [1.5, 0.4]]}
                boundaries:
                  - {name: guides, type: %s, outline: piston}
                  - {name: end, type: %s, segment: [[1.5, 0], [1.5, 0.4]]}
                mesh: {size: 0.1}
                """, chance(0.6) ? "roller" : "free", chance(0.5) ? "open" : "rigid");
    }

    private String pipe() {
        return fill("""
                regions:
                  - {name: pipe, material: solid, circle: {center: [0, 0], radius: %s}}
                  - {name: filling, material: fluid, circle: {center: [0, 0], radius: 0.1}}
                boundaries: [%s]
                mesh: {size: 0.03}
                """, 0.1 + spread(0.005, 0.05), support("outline: pipe"));
    }

    private String beam() {
        return fill("""
                regions:
                  - {name: root, material: solid, rectangle: [[0, 0], [1, %1$s]]}
                  - {name: tip, material: other, rectangle: [[0.6, 0], [1, %1$s]]}
                boundaries: [%2$s]
                mesh: {size: 0.04}
                """, spread(0.005, 0.2), support("segment: [[0, 0], [0.1, 0]]"));
    }

    private String vessel() {
        return fill(
                """
                section: axisymmetric
                regions:
                  - {name: vessel, material: solid, rectangle: [[0, -0.05], [0.55, 0.8]]}
                  - {name: filling, material: fluid, rectangle: [[0, 0], [0.5, 0.8]]}
                boundaries:
                  - {name: top, type: %s, segment: [[0, 0.8], [0.5, 0.8]]}
                  - {name: foot, type: %s, segment: [[0, -0.05], [0.55, -0.05]]}
                mesh: {size: 0.1}
                modes: {harmonics: %s}
                """,
                pick(List.of("free-surface", "open", "rigid")),
                chance(0.5) ? "clamped" : "free",
                pick(List.of("[0]", "[1]", "[0, 1, 2]")));
    }

    private String ring() {
        return fill("""
                regions:
                  - {name: ring, material: solid, circle: {center: [0, 0], radius: %s}}
                  - {name: hub, material: void, circle: {center: [0, 0], radius: 0.2}}
                boundaries: [{name: rim, type: clamped, outline: hub}]
                rotation: {rpm: %s}
                mesh: {size: 0.08}
                """, 0.2 + spread(0.05, 0.15), spread(0.01, 900));
    }

    /** None, a clamp, or a bed of springs that may be very soft. */
    private String support(String where) {
        return pick(List.of(
                "",
                "{name: foot, type: clamped, " + where + "}",
                fill("{name: foot, type: spring, stiffness: %s, %s}", spread(1e4, 1e12), where)));
    }

    private int order() {
        return chance(0.25) ? 1 : 2;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Uniform in the logarithm. */
    private double spread(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String fill(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
