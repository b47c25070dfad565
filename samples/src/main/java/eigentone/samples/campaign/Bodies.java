package eigentone.samples.campaign;

import eigentone.samples.campaign.Sketch.Piece;
import java.util.ArrayList;
import java.util.List;

/** Draws a random body, with its conditions, within the unit square of a pen. */
final class Bodies {
    private final Dice dice;
    private final Kind kind;
    private final boolean revolved;
    private final Sketch sketch;
    private final Pen pen;

    Bodies(Dice dice, Kind kind, boolean revolved, Sketch sketch, Pen pen) {
        this.revolved = revolved;
        this.dice = dice;
        this.kind = kind;
        this.sketch = sketch;
        this.pen = pen;
    }

    /** Curves take 24 edges to the circle, so the straight bodies are the ones with few unknowns. */
    void draw(boolean mayCurve) {
        List<Runnable> bodies = new ArrayList<>(List.of(
                this::wedge, this::split, this::checkers, this::star, this::strip, this::vessel, this::diamond));
        if (mayCurve) {
            bodies.addAll(List.of(this::tangentToSide, this::tangentToSide, this::tangentCircles, this::oval));
        }
        if (!revolved && !kind.inDisplacement() && kind != Kind.ROTATING) {
            bodies.add(() -> bundle(mayCurve));
        }
        dice.pick(bodies).run();
    }

    /** A sliver by itself. */
    private void wedge() {
        Piece piece = sketch.paint(sketch.any(), sliver(0, 0, 1));
        sketch.bound(piece, pen.segment(dice.chance(0.5) ? 0 : 0.5, 0, 1, 0));
    }

    /** A block with a sliver of another material or a crack in it, or a shaving on its top. */
    private void split() {
        Piece piece = sketch.paint(sketch.any(), pen.box(0, 0, 1, 0.8));
        sketch.cutOrPaint(sliver(dice.chance(0.5) ? 0 : 0.4, dice.chance(0.3) ? 0.8 : dice.between(0.2, 0.6), -1));
        sketch.bound(piece, pen.segment(0, 0, 1, 0));
    }

    /**
     * A triangle above (side 1) or below a base that ends at u = 1. The blunt half of a wedge is meshed as a wall, with
     * triangles as small as it is thick, so the thinnest are sharp at both ends.
     */
    private String sliver(double from, double v, int side) {
        boolean blunt = dice.chance(0.4);
        return pen.polygon(
                from, v, 1, v, blunt ? 1 : (from + 1) / 2, v + side * dice.spread(blunt ? 0.01 : 2e-3, 0.05));
    }

    /** Cells of which some touch in a corner only. */
    private void checkers() {
        int n = 2 + dice.below(2);
        Substance first = sketch.any();
        boolean alike = dice.chance(0.5);
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                boolean black = (row + column) % 2 == 0;
                if (black || (kind != Kind.ROTATING && dice.chance(0.25))) {
                    Pen cell = pen.at((double) column / n, (double) row / n, 1.0 / n);
                    Piece piece = sketch.paint(alike && black ? first : sketch.any(), cell.box(0, 0, 1, 1));
                    if (row == 0 || kind == Kind.ROTATING) {
                        sketch.bound(piece, cell.segment(0, 0, 1, 0));
                    }
                }
            }
        }
    }

    /** A hole or an inclusion whose corners touch the sides of a block. */
    private void diamond() {
        Piece piece = sketch.paint(sketch.any(), pen.box(0, 0, 1, 1));
        boolean apart = kind != Kind.ROTATING && dice.chance(0.5);
        double u = dice.between(0.2, 0.8);
        sketch.cutOrPaint(pen.polygon(u, apart ? 0 : 0.2, apart ? 1 : 0.9, 0.5, dice.between(0.2, 0.8), 1, 0.1, 0.6));
        sketch.bound(piece, pen.segment(0, 0, 1, 0));
    }

    /** A polygon with sharp and re-entrant corners. */
    private void star() {
        double[] uv = new double[2 * (4 + dice.below(6))];
        for (int k = 0; k < uv.length; k += 2) {
            double angle = 2 * Math.PI * (k + dice.between(0, 1.5)) / uv.length;
            double radius = dice.between(0.08, 0.5);
            uv[k] = 0.5 + radius * StrictMath.cos(angle);
            uv[k + 1] = 0.5 + radius * StrictMath.sin(angle);
        }
        Piece piece = sketch.paint(sketch.any(), pen.polygon(uv));
        sketch.bound(piece, dice.chance(0.3) ? piece.outline() : pen.segment(uv[0], uv[1], uv[2], uv[3]));
    }

    /** A slender bar of several materials. */
    private void strip() {
        double height = bar(0.015);
        for (double from = dice.between(0.2, 1); from < 0.9; from += dice.between(0.1, 0.6)) {
            sketch.paint(sketch.any(), pen.box(from, 0, 1, height));
        }
    }

    /** One rectangle, with its condition at the left end. Returns its height. */
    double bar(double thinnest) {
        double height = dice.spread(thinnest, 0.3);
        Piece root = sketch.paint(sketch.any(), pen.box(0, 0, 1, height));
        sketch.bound(root, revolved ? pen.segment(0, 0, 1, 0) : pen.segment(0, 0, 0, height));
        return height;
    }

    /** A fluid in a closed box, in a cup or alone, mostly with a free surface. */
    private void vessel() {
        double wall = dice.spread(0.08, 0.3);
        boolean closed = dice.chance(0.25);
        double left = revolved ? 0 : wall;
        if (closed || dice.chance(0.65)) {
            sketch.bound(sketch.paint(sketch.solidIfAllowed(), pen.box(0, 0, 1, 1)), pen.segment(0, 0, 1, 0));
        }
        Piece filling = sketch.paint(sketch.fluidIfAllowed(), pen.box(left, wall, 1 - wall, closed ? 1 - wall : 1));
        if (!closed) {
            top(filling, pen.segment(left, 1, 1 - wall, 1));
        }
    }

    private void top(Piece piece, String where) {
        if (pen.angle() == 0 && !piece.substance().solid() && dice.chance(0.8)) {
            sketch.bound("free-surface", where);
        } else {
            sketch.bound(piece, where);
        }
    }

    /** A round hole or inclusion that touches a block's top, and perhaps its side or another hole. */
    private void tangentToSide() {
        Piece piece = sketch.paint(sketch.any(), pen.box(0, 0, 1, 1));
        double radius = dice.between(0.2, 0.42);
        int more = dice.below(kind == Kind.ROTATING ? 1 : 5);
        double u = more == 1 ? 1 - radius : 0.5;
        sketch.touch(pen.circle(u, 1 - radius, radius));
        if (more == 2) {
            sketch.cut(pen.circle(u, (1 - 2 * radius) / 2, (1 - 2 * radius) / 2));
        }
        sketch.bound(piece, pen.segment(0, 0, 1, 0));
    }

    /** A disc with a hole or an inclusion that touches its rim from within. */
    private void tangentCircles() {
        Piece piece = sketch.paint(sketch.any(), pen.circle(0.5, 0.5, 0.5));
        double radius = dice.between(0.15, 0.4);
        double angle = dice.chance(0.3) ? 0 : dice.between(0, 2 * Math.PI);
        sketch.touch(pen.circle(
                0.5 + (0.5 - radius) * StrictMath.cos(angle), 0.5 + (0.5 - radius) * StrictMath.sin(angle), radius));
        sketch.bound(piece, piece.outline());
    }

    /** A disc, an ellipse or a lens. */
    private void oval() {
        String lens = "polygon: "
                + List.of(
                        pen.point(0, 0.5),
                        "{via: " + pen.point(0.5, 0.5 + dice.spread(2e-3, 0.5)) + "}",
                        pen.point(1, 0.5));
        Piece piece = sketch.paint(
                sketch.any(),
                dice.pick(
                        List.of(pen.circle(0.5, 0.5, 0.5), pen.ellipse(0.5, 0.5, 0.5, dice.between(0.2, 0.5)), lens)));
        sketch.bound(piece, piece.outline());
    }

    private void bundle(boolean mayCurve) {
        Piece shell = sketch.paint(Substance.fluid(dice), pen.box(0, 0, 1, 1));
        List<String> shapes = new ArrayList<>();
        boolean round = mayCurve && dice.chance(0.4);
        double radius = dice.between(0.1, 0.2);
        for (int k = dice.below(round ? 2 : 4); k >= 0; k--) {
            Pen tube = pen.at(k % 2 == 0 ? 0.25 : 0.75, k < 2 ? 0.25 : 0.75, radius);
            shapes.add(round ? tube.circle(0, 0, 1) : tube.box(-1, -1, 1, 1));
        }
        sketch.tubes(shell.substance(), shapes);
        top(shell, pen.segment(0, 1, 1, 1));
    }
}
