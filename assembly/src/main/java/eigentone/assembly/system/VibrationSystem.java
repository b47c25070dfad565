package eigentone.assembly.system;

import eigentone.assembly.space.Space;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The undamped equations in displacements u and pressures p, with λ = ω²:
 *
 * <pre>
 *   Ks u + C p = λ Ms u,      Kf p = λ (Mf p − Cᵀu).
 * </pre>
 *
 * Every matrix is symmetric, has the full size and stores both triangles.
 *
 * @param space the unknowns, u before p
 * @param stiffness diag(Ks, Kf)
 * @param mass diag(Ms, Mf)
 * @param coupling [0 C; Cᵀ 0], with C from ∫ p v·n over every wetted solid and tube
 * @param surfaceMass the part of Mf that the free surfaces give
 * @param nullSpace a basis of the null space of {@code stiffness}: rigid motions and constant pressures
 * @param positions x and y of each unknown, from an arbitrary origin
 */
public record VibrationSystem(
        Space space,
        DMatrixSparseCSC stiffness,
        DMatrixSparseCSC mass,
        DMatrixSparseCSC coupling,
        DMatrixSparseCSC surfaceMass,
        List<double[]> nullSpace,
        double[] positions) {}
