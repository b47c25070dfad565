package eigentone.samples.campaign;

import java.util.ArrayList;
import java.util.List;

/** The materials, regions, tubes and boundaries of a random model, as they are drawn. */
final class Sketch {
    /** A region that is not a hole. */
    record Piece(String name, Substance substance) {
        String outline() {
            return "outline: " + name;
        }
    }

    private final Dice dice;
    private final Kind kind;
    private final double length;
    private final List<String> materials = new ArrayList<>();
    private final List<String> regions = new ArrayList<>();
    private final List<String> tubes = new ArrayList<>();
    private final List<String> boundaries = new ArrayList<>();
    private boolean damped;
    private boolean tangent;

    /** For bodies about {@code length} metres across. */
    Sketch(Dice dice, Kind kind, double length) {
        this.dice = dice;
        this.kind = kind;
        this.length = length;
    }

    /** Of a medium that the kind of model allows. */
    Substance any() {
        return kind != Kind.ROTATING && dice.chance(kind.isLined() ? 0.8 : 0.5)
                ? Substance.fluid(dice)
                : solidIfAllowed();
    }

    Substance solidIfAllowed() {
        return kind.inDisplacement() ? Substance.fluid(dice) : Substance.solid(dice);
    }

    Substance fluidIfAllowed() {
        return kind == Kind.ROTATING ? Substance.solid(dice) : Substance.fluid(dice);
    }

    Piece paint(Substance substance, String shape) {
        String name = "r" + regions.size();
        String loss = kind == Kind.LOSSY && (!damped || dice.chance(0.3)) ? substance.loss(dice, length) : "";
        damped |= !loss.isEmpty();
        materials.add(name + ": {" + substance.keys() + loss + "}");
        regions.add("- {name: " + name + ", material: " + name + ", " + shape + "}");
        return new Piece(name, substance);
    }

    void cut(String shape) {
        regions.add("- {material: void, " + shape + "}");
    }

    /** Cuts a hole, or paints an inclusion. */
    void cutOrPaint(String shape) {
        if (dice.chance(0.6)) {
            cut(shape);
        } else {
            paint(any(), shape);
        }
    }

    /** The same with a circle that touches an outline. */
    void touch(String circle) {
        tangent = true;
        cutOrPaint(circle);
    }

    boolean hasTangent() {
        return tangent;
    }

    /** Tubes in a fluid, all alike or each on springs of its own. */
    void tubes(Substance fluid, List<String> shapes) {
        double mass = fluid.density() * length * length * dice.spread(1e-3, 1e3);
        double stiffness = fluid.modulus() * dice.spread(1e-9, 1e2);
        double variety = dice.chance(0.5) ? 1 : 100;
        for (String shape : shapes) {
            tubes.add("- {" + shape + ", mass: " + mass + ", stiffness: " + stiffness * dice.spread(1, variety) + "}");
        }
    }

    /** Puts a random condition, or none, on outer edges of a piece. */
    void bound(Piece piece, String where) {
        Substance substance = piece.substance();
        double bed = substance.modulus() / length;
        if (substance.solid()) {
            String spring = "spring, stiffness: " + bed * dice.spread(1e-7, 1e4);
            bound(
                    dice.pick(
                            kind == Kind.ROTATING
                                    ? List.of("clamped", spring)
                                    : List.of("free", "free", "clamped", "roller", spring)),
                    where);
        } else if (kind.isLined() && (!damped || dice.chance(0.5))) {
            damped = true;
            double alpha = dice.chance(0.3) ? 0 : bed * dice.spread(1e-2, 1e2);
            double beta = substance.density() * substance.speed() * dice.spread(1e-2, 1e2);
            bound("absorbing, alpha: " + alpha + ", beta: " + beta, where);
        } else {
            String yielding = "absorbing, beta: 0, alpha: " + bed * dice.spread(1e-4, 1e4);
            bound(dice.pick(List.of("rigid", "rigid", "rigid", "open", "open", yielding)), where);
        }
    }

    void bound(String condition, String where) {
        boundaries.add("- {type: " + condition + ", " + where + "}");
    }

    String text() {
        return block("materials", materials)
                + block("regions", regions)
                + block("tubes", tubes)
                + block("boundaries", boundaries);
    }

    private static String block(String key, List<String> lines) {
        return lines.isEmpty() ? "" : key + ":\n  " + String.join("\n  ", lines) + "\n";
    }
}
