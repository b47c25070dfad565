package eigentone.fem.result;

import java.util.List;
import java.util.Locale;

/**
 * A superelement as another program needs it: the equations Kq + Mq̈ = f, in SI units. The unknowns q are the masters'
 * displacements and then the amplitudes of some modes, and f holds the forces on the masters and then zeros. With a
 * fluid, neither matrix is symmetric. A plane section stands for a metre of length, and a harmonic for the whole body.
 */
public interface ReducedMatrices {
    /** What a modal unknown stands for. */
    enum Family {
        /** A constant pressure with the deflection that it causes, or a motion of a loose body. */
        NULL_SPACE,
        STRUCTURE,
        FLUID,
        /** A mode of the wetted surface, loaded by the solid and the fluid behind it. */
        INTERFACE;

        /** The name in tables and files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A mode of the basis, with its frequency in its own problem, where the masters are fixed. */
    record ModalUnknown(Family family, double frequencyHz) {}

    /** The circumferential order; 0 for a plane section. */
    int harmonic();

    List<Freedom> masters();

    /** By ascending frequency. */
    List<ModalUnknown> modalUnknowns();

    default int size() {
        return masters().size() + modalUnknowns().size();
    }

    /** A copy of a column of K. */
    double[] stiffnessColumn(int column);

    /** A copy of a column of M. */
    double[] massColumn(int column);

    /** The unknowns of the whole mesh, masters included, which are the rows of the recovery basis R. */
    List<Freedom> meshUnknowns();

    /** Rq for each q. Eight cost no more than one. */
    List<double[]> recover(List<double[]> reduced);
}
