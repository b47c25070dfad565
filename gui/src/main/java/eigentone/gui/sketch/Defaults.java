package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Box;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** First values for what is newly drawn, chosen so that the model solves and shows something of interest. */
public final class Defaults {
    /** In N/m³: about a rubber mat, or firm ground under a small footing. */
    private static final String BED = "1e9";

    private static final Filling WATER = new Filling("water", Filling.Kind.FLUID, 1000, 1500);

    private Defaults() {}

    /**
     * The material of a new region: inside a solid, a fluid; inside a fluid, a solid; beside a region, the same again.
     * The model's materials are preferred to steel and water.
     */
    public static Filling material(Sketch sketch, Silhouette drawn) {
        Box box = drawn.bounds();
        Filling found = usual(sketch, Medium.SOLID);
        for (Part part : sketch.parts()) {
            Box other = part.silhouette().bounds();
            if (part.filling().medium().isEmpty() || (box.contains(other) && !other.contains(box))) {
                continue;
            }
            if (part.silhouette().contains(box.center()) || other.contains(box)) {
                found = usual(sketch, part.is(Medium.SOLID) ? Medium.FLUID : Medium.SOLID);
            } else if (other.meets(box, 0)) {
                found = part.filling();
            }
        }
        return found;
    }

    private static Filling usual(Sketch sketch, Medium medium) {
        String name = medium == Medium.SOLID ? "steel" : "water";
        return Stream.concat(
                        sketch.parts().stream().map(Part::filling),
                        sketch.materials().stream()
                                .filter(material -> material.name().equals(name)))
                .filter(material -> material.medium().equals(Optional.of(medium)))
                .findFirst()
                .orElse(medium == Medium.SOLID ? new Filling(name, Filling.Kind.SOLID, Double.NaN, Double.NaN) : WATER);
    }

    /** Twice as heavy as the fluid that it displaces, and tuned to half the cavity's lowest note. */
    static Map<String, Object> tube(Sketch sketch, Silhouette drawn) {
        Filling fluid = known(sketch.partAt(drawn.bounds().center()).map(Part::filling));
        double area = Math.PI
                / 4
                * sketch.units().toMetres(drawn.bounds().width())
                * sketch.units().toMetres(drawn.bounds().height());
        double mass = 2 * fluid.density() * area;
        double omega = 2 * Math.PI * lowestNote(sketch, fluid) / 2;
        return Values.map("mass", Values.number(mass, 2), "stiffness", Values.number(mass * omega * omega, 2));
    }

    /** A lining gets a third of the fluid's impedance; the whole would swallow the modes. */
    static Map<String, Object> condition(EdgeType type, Edge edge) {
        Filling fluid = known(Optional.of(edge.inside().filling()));
        return switch (type) {
            case SPRING -> Values.map("stiffness", BED);
            case ABSORBING -> Values.map("beta", Values.number(fluid.density() * fluid.soundSpeed() / 3, 2));
            default -> Map.of();
        };
    }

    /** A band that holds the first few modes. */
    static List<String> band(Sketch sketch) {
        double note = lowestNote(
                sketch,
                known(sketch.parts().stream()
                        .filter(part -> part.is(Medium.FLUID))
                        .map(Part::filling)
                        .findFirst()));
        return List.of(Values.number(note / 40, 1), Values.number(3 * note, 1));
    }

    private static Filling known(Optional<Filling> fluid) {
        return fluid.filter(found -> found.density() * found.soundSpeed() > 0).orElse(WATER);
    }

    /** In Hz: half a wave across the model. */
    private static double lowestNote(Sketch sketch, Filling fluid) {
        double extent =
                sketch.bounds().map(Box::extent).filter(size -> size > 0).orElse(1.0);
        return fluid.soundSpeed() / (2 * sketch.units().toMetres(extent));
    }
}
