package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Complex;

/**
 * The part of the plane that one shift accounts for: a disc about it, less a hole about the origin. A zero eigenvalue
 * is defective, so its Ritz values scatter by the root of their error and could pass for slow modes. What really lies
 * in the hole is left to a shift of its own size.
 */
record Disc(Complex shift, double radius) {
    /** The radius of the hole, over |σ|. */
    private static final double HOLE = 0.01;

    boolean inHole(Complex s) {
        return s.abs() < HOLE * shift.abs();
    }

    boolean holds(Complex s) {
        return s.minus(shift).abs() < radius && !inHole(s);
    }

    /** The corners decide, since a patch is convex and is nearest to the origin at one of them. */
    boolean holds(Patch patch) {
        return patch.corners().stream().allMatch(this::holds);
    }

    Disc within(double limit) {
        return new Disc(shift, Math.min(radius, limit));
    }
}
