package eigentone.fem.model;

/** What a region is made of. */
public sealed interface Material {
    String name();

    /** In kg/m³. */
    double density();

    Medium medium();

    /** An inviscid, compressible fluid at rest; the speed of sound is in m/s. */
    record Fluid(String name, double density, double soundSpeed) implements Material {
        @Override
        public Medium medium() {
            return Medium.FLUID;
        }
    }

    /** An isotropic, linearly elastic solid; Young's modulus is in Pa. */
    record Solid(String name, double young, double poisson, double density) implements Material {
        @Override
        public Medium medium() {
            return Medium.SOLID;
        }

        /** μ = E / 2(1 + ν). */
        public double shearModulus() {
            return young / (2 * (1 + poisson));
        }
    }
}
