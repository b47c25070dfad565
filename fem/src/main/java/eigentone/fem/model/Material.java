package eigentone.fem.model;

import java.util.Optional;

/** What a region is made of. */
public sealed interface Material {
    String name();

    /** In kg/m³. */
    double density();

    /** The η by which the moduli become (1 + iη) times as large; 0 for none. */
    double lossFactor();

    Medium medium();

    /** Whether it absorbs energy. */
    boolean isDamped();

    /** An inviscid, compressible fluid at rest; the speed of sound is in m/s. */
    record Fluid(String name, double density, double soundSpeed, double lossFactor) implements Material {
        @Override
        public Medium medium() {
            return Medium.FLUID;
        }

        @Override
        public boolean isDamped() {
            return lossFactor > 0;
        }
    }

    /** An isotropic, linear solid; Young's modulus, in Pa, is the instantaneous one if the solid relaxes. */
    record Solid(
            String name,
            double young,
            double poisson,
            double density,
            double lossFactor,
            Optional<Relaxation> relaxation)
            implements Material {
        @Override
        public Medium medium() {
            return Medium.SOLID;
        }

        @Override
        public boolean isDamped() {
            return lossFactor > 0 || relaxation.isPresent();
        }

        /** μ = E / 2(1 + ν). */
        public double shearModulus() {
            return young / (2 * (1 + poisson));
        }
    }

    /**
     * The part ΔK of a solid's stiffness that fades under a lasting strain: the stiffness is K − ΔK/(1 + bs).
     *
     * @param young ΔE, the Young's modulus of ΔK, in Pa
     * @param poisson Δν, the Poisson's ratio of ΔK
     * @param time b, in s
     */
    record Relaxation(double young, double poisson, double time) {
        /** Δμ = ΔE / 2(1 + Δν). */
        public double shearModulus() {
            return young / (2 * (1 + poisson));
        }
    }
}
