package eigentone.fem.model;

import eigentone.mesh.geometry.Point;

/**
 * A steady rotation of the whole model in its plane. The modes are those seen in the rotating frame.
 *
 * @param rpm revolutions per minute, anticlockwise if positive
 * @param center the point that stays at rest
 * @param prestress whether the centrifugal stress stiffens the body
 */
public record Rotation(double rpm, Point center, boolean prestress) {
    /** Ω, in rad/s. */
    public double angularVelocity() {
        return rpm * Math.PI / 30;
    }
}
