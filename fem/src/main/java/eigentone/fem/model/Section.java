package eigentone.fem.model;

import java.util.Locale;

/** How a solid's plane section stands for the body. */
public enum Section {
    /** A long body: no strain along its length. */
    PLANE_STRAIN,
    /** A thin sheet: no stress across it. */
    PLANE_STRESS,
    /** A body of revolution: x is the radius and y the axis. */
    AXISYMMETRIC;

    /** The name in model files, such as {@code plane-strain}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
