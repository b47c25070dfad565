package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import java.util.BitSet;

/**
 * Delaunay refinement: removes each skinny triangle by a vertex in its circumcircle, or by splitting the chord that
 * such a vertex would encroach on.
 *
 * <p>This is Ruppert's algorithm with the points of Üngör, "Off-centers: A new type of Steiner points for computing
 * size-optimal quality-guaranteed Delaunay triangulations". It ends on any input, because it leaves alone the triangles
 * that a sharp corner forces, and any edge far below the size field, which bounds the distance between vertices.
 */
final class Refinement {
    /** A hair above the bound, so that it holds however the angle is computed. */
    private static final double SKINNY = Math.pow(Math.sin(Quality.MIN_ANGLE + 1e-7), 2);

    /** Just below the squared sine of 60°. */
    private static final double EQUILATERAL = 0.7499;

    /** The height, in base lengths, of the isosceles triangle with an apex of 36°. */
    private static final double OFF_CENTER = 0.5 / Math.tan(Math.toRadians(18));

    /** No edge below this share of the size field is split or refined. */
    private static final double FINEST = 1.0 / 32;

    private final Triangulation mesh;
    private final Sizes sizes;
    private final SizeField field;
    private final Boundary boundary;
    private final Budget budget;
    private final Cavity cavity;
    private final ChordSplitter splitter;
    private final BitSet irregular = new BitSet();

    Refinement(Triangulation mesh, Sizes sizes, SizeField field, Boundary boundary, Budget budget) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.field = field;
        this.boundary = boundary;
        this.budget = budget;
        cavity = new Cavity(mesh);
        splitter = new ChordSplitter(mesh, boundary);
    }

    /** Returns the corners of all triangles that are not equilateral, and perhaps a few more. */
    BitSet run() {
        IntList changed = new IntList();
        for (int triangle = mesh.triangleCount() - 1; triangle >= 0; triangle--) {
            improve(triangle, changed);
        }
        while (!changed.isEmpty()) {
            IntList round = changed;
            changed = new IntList();
            for (int i = 0; i < round.size(); i++) {
                improve(round.get(i), changed);
            }
        }
        return irregular;
    }

    private void improve(int triangle, IntList changed) {
        budget.step();
        double squaredSine = mesh.isVoid(triangle) ? 1 : Quality.squaredSine(mesh, triangle);
        for (int k = 0; k < 3 && squaredSine < EQUILATERAL; k++) {
            irregular.set(mesh.origin(3 * triangle + k));
        }
        if (squaredSine < SKINNY && !boundary.isForced(triangle)) {
            refine(triangle, changed);
            budget.require(mesh.meshedCount());
        }
    }

    private void refine(int triangle, IntList changed) {
        int base = 3 * triangle;
        for (int side = base + 1; side < 3 * triangle + 3; side++) {
            base = mesh.squaredLength(side) < mesh.squaredLength(base) ? side : base;
        }
        if (isTooShort(base)) {
            return;
        }
        int a = mesh.origin(base);
        double dx = mesh.x(mesh.target(base)) - mesh.x(a);
        double dy = mesh.y(mesh.target(base)) - mesh.y(a);
        double height = Math.min(OFF_CENTER, mesh.cotangentOpposite(base) / 2);
        double x = mesh.x(a) + (dx / 2 - height * dy);
        double y = mesh.y(a) + (dy / 2 + height * dx);
        int home = mesh.locate(triangle, x, y);
        if (home >= 0 && (!mesh.encircles(home, x, y) || boundary.isForced(home))) {
            return;
        }
        if (home >= 0) {
            cavity.open(home, x, y);
        }
        int chord = home < 0 ? mesh.chord(~home) : cavity.encroachedChord(0);
        if (chord == NONE) {
            cavity.fill(mesh.addVertex(x, y));
            for (int i = 0; i < cavity.triangles().size(); i++) {
                changed.add(cavity.triangles().get(i));
            }
        } else if (!isTooShort(mesh.sideOf(chord)) && splitter.split(chord, changed)) {
            changed.add(triangle);
        }
    }

    private boolean isTooShort(int side) {
        int a = mesh.origin(side);
        int b = mesh.target(side);
        double size = field.at(mesh.x(a), mesh.y(a), sizes.in(mesh.layer(side / 3)));
        double finest = FINEST * field.at(mesh.x(b), mesh.y(b), size);
        return mesh.squaredLength(side) < finest * finest;
    }
}
