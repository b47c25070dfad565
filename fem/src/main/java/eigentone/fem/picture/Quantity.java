package eigentone.fem.picture;

import java.util.List;
import java.util.stream.Stream;

/** What the colours of a mode's picture stand for. */
public enum Quantity {
    /** The pressure in fluids, and the size of the displacement in solids and tubes. */
    OVERVIEW,
    PRESSURE,
    /** The size of the displacement, in fluids too. */
    DISPLACEMENT,
    DISPLACEMENT_X,
    DISPLACEMENT_Y,
    /** Round the axis of a body of revolution. */
    DISPLACEMENT_AROUND;

    /** Those that a model has, the most telling first. */
    public static List<Quantity> of(MeshFigure figure) {
        return Stream.of(values())
                .filter(quantity -> switch (quantity) {
                    case OVERVIEW -> figure.hasFluid() && figure.hasStructure();
                    case PRESSURE -> figure.hasFluid();
                    case DISPLACEMENT_AROUND -> figure.isAxisymmetric();
                    default -> true;
                })
                .toList();
    }

    public String label(boolean axisymmetric) {
        return switch (this) {
            case OVERVIEW -> "Pressure and displacement";
            case PRESSURE -> "Pressure";
            case DISPLACEMENT -> "Displacement";
            case DISPLACEMENT_X -> axisymmetric ? "Radial displacement" : "Displacement x";
            case DISPLACEMENT_Y -> axisymmetric ? "Axial displacement" : "Displacement y";
            case DISPLACEMENT_AROUND -> "Circumferential displacement";
        };
    }

    /** The displacement's component that it stands for; negative if it is none. */
    int component() {
        return switch (this) {
            case DISPLACEMENT_X -> 0;
            case DISPLACEMENT_Y -> 1;
            case DISPLACEMENT_AROUND -> 2;
            default -> -1;
        };
    }
}
