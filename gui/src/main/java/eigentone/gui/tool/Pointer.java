package eigentone.gui.tool;

import eigentone.mesh.geometry.Point;

/**
 * The mouse at one moment.
 *
 * @param at in the model's unit
 * @param shift adds to the selection, or keeps a shape square and a move straight
 * @param free turns snapping off
 * @param clicks 2 for a double click
 */
public record Pointer(Point at, boolean shift, boolean free, int clicks) {
    public static Pointer at(double x, double y) {
        return new Pointer(new Point(x, y), false, false, 1);
    }
}
