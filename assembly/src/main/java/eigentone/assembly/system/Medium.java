package eigentone.assembly.system;

import java.util.Optional;

/** What fills a layer of the mesh. */
public sealed interface Medium {
    double density();

    /** η, which multiplies the moduli by 1 + iη. */
    double lossFactor();

    /** Linear acoustics: ρs²u + ∇p = 0 and p = −ρc²(1 + iη) div u. */
    record Fluid(double density, double soundSpeed, double lossFactor) implements Medium {
        /** ρc². */
        public double bulkModulus() {
            return density * soundSpeed * soundSpeed;
        }
    }

    /** Linear elasticity, ρs²u = div σ(u), with the instantaneous moduli. */
    record Solid(Moduli moduli, double density, double lossFactor, Optional<Relaxation> relaxation) implements Medium {}

    /** The part of a solid's moduli that fades with a time b, so that 1/(1 + bs) of it is missing. */
    record Relaxation(Moduli moduli, double time) {}
}
