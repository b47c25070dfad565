package eigentone.assembly.system;

import eigentone.assembly.space.Unknowns;
import java.util.List;

/**
 * The equations Σ fⱼ(s)Aⱼx = 0 of a motion that varies as exp(st).
 *
 * @param space the unknowns
 * @param terms a symmetric matrix with entries on its diagonal is positive semi-definite
 * @param split where a structure meets a fluid, the number of displacements, after which the unknowns are ψ = p/s;
 *     otherwise the number of all unknowns
 * @param nullAt for each dimension of the motions that meet no static stiffness, an unknown of the body that moves
 * @param surface the part of the terms that the free surfaces give
 * @param positions x and y of each unknown, from an arbitrary origin
 */
public record SplitSystem(
        Unknowns space, List<Summand> terms, int split, int[] nullAt, Summand surface, double[] positions) {
    public int nullity() {
        return nullAt.length;
    }
}
