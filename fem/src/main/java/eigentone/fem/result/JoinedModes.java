package eigentone.fem.result;

import eigentone.fem.meshing.MeshedModel;
import java.util.List;

/**
 * The modes of a superelement that is attached to another structure, the host.
 *
 * @param superelement the model that was reduced, and its mesh
 * @param host the other, and its mesh
 * @param unknowns those of the superelement and of the host together
 * @param modes by rising frequency
 * @param warnings from meshing the host, and from solving
 */
public record JoinedModes(
        MeshedModel superelement, MeshedModel host, int unknowns, List<Shared> modes, List<String> warnings) {
    public JoinedModes {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /**
     * One mode of the assembly. Its two shapes have one common factor.
     *
     * @param frequencyHz exactly 0 for rigid-body and constant-pressure modes
     * @param inSuperelement recovered on the whole of that mesh
     */
    public record Shared(double frequencyHz, ModeShape inSuperelement, ModeShape inHost) {}
}
