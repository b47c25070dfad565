package eigentone.samples.campaign;

import java.util.List;

/**
 * The text of a random valid model, without its request, its elements' order and its speed of rotation.
 *
 * @param length the size of its first body, in metres
 * @param tangent whether a round hole or inclusion touches an outline
 */
record HardModel(Kind kind, double length, boolean tangent, String text) {
    private static final List<Kind> KINDS = List.of(
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.PLANE,
            Kind.REVOLVED,
            Kind.REVOLVED,
            Kind.REVOLVED,
            Kind.FLUX,
            Kind.LINED,
            Kind.LINED_FLUX,
            Kind.LOSSY,
            Kind.ROTATING);

    /** One to four bodies from a micron to ten kilometres across, perhaps turned and far from the origin. */
    static HardModel of(Dice dice) {
        Kind kind = dice.pick(KINDS);
        boolean revolved = kind == Kind.REVOLVED || (kind == Kind.LOSSY && dice.chance(0.2));
        double length = dice.spread(1e-6, 1e4);
        double away = kind != Kind.ROTATING && dice.chance(0.3) ? length * dice.spread(0.01, 1e3) : 0;
        Pen pen = new Pen(away, -away, length, revolved || dice.chance(0.6) ? 0 : dice.between(0, 2 * Math.PI));
        Sketch sketch = new Sketch(dice, kind, length);
        int bodies = dice.chance(0.7) ? 1 : 2 + dice.below(kind.isQuadratic() ? 1 : 3);
        boolean grid = pen.angle() == 0 && dice.chance(0.12);
        if (grid) {
            new Bodies(dice, kind, revolved, sketch, pen).bar(1e-4);
        }
        for (int k = 0; k < bodies && !grid; k++) {
            Pen place = pen.at(0, 1.5 * k, k == 0 || dice.chance(0.5) ? 1 : dice.spread(1e-2, 1));
            new Bodies(dice, kind, revolved, sketch, place).draw(k == 0);
        }
        String mesh = grid
                ? "grid: " + List.of(1 + dice.below(12), 1 + dice.below(4))
                : "size: " + length * dice.spread(0.2, 1.5);
        String section = revolved ? "axisymmetric" : dice.pick(List.of("plane-strain", "plane-stress"));
        String harmonics = revolved ? dice.pick(List.of("[0]", "[1]", "[2]", "[0, 1]", "[0, 1, 2]", "[1, 7]")) : "";
        return new HardModel(
                kind,
                length,
                sketch.hasTangent(),
                "section: " + section + "\n"
                        + (kind.inDisplacement() ? "formulation: displacement\n" : "")
                        + sketch.text()
                        + "mesh: {" + mesh + "}\n"
                        + (revolved ? "modes: {harmonics: " + harmonics + "}\n" : "")
                        + "solver: {certify: true}\n");
    }

    /** The order of its eigenvalues, for a model that has no mode to tell it. */
    double rate() {
        return 1000 / length;
    }
}
