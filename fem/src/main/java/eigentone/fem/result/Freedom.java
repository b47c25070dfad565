package eigentone.fem.result;

import eigentone.mesh.geometry.Point;

/**
 * One unknown of a mesh. A displacement is that along a unit direction, whose z goes round the axis of a body of
 * revolution; a pressure has the direction 0.
 *
 * @param node a number from 1 that the unknowns of one node share, or those of one tube
 * @param at where that is, in metres
 */
public record Freedom(int node, Point at, double x, double y, double z) {
    public boolean isPressure() {
        return x == 0 && y == 0 && z == 0;
    }
}
