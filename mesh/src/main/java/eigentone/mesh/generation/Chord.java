package eigentone.mesh.generation;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;

/** A mesh edge on a border, from the vertex at parameter {@code start} to the vertex at the greater {@code end}. */
record Chord(Border border, int from, int to, double start, double end) {
    /** Halving the parameter of an ellipse gives the affine image of a circular arc's middle. */
    double middle() {
        return (start + end) / 2;
    }

    Point point(double t) {
        return border.curve().point(t);
    }
}
