package eigentone.assembly.system;

import eigentone.assembly.form.Form;

/** What fills a layer of the mesh, as its two weak forms. */
public sealed interface Medium {
    double density();

    Form stiffness();

    Form mass();

    /** Linear acoustics in the pressure: div(∇p/ρ) + ω²p/(ρc²) = 0. Dividing by ρ makes several fluids meet rightly. */
    record Fluid(double density, double soundSpeed) implements Medium {
        @Override
        public Form stiffness() {
            return Form.diffusion(1 / density);
        }

        @Override
        public Form mass() {
            return Form.mass(1 / (density * soundSpeed * soundSpeed));
        }
    }

    /** Isotropic elasticity in the plane, with Lamé's constants: div σ(u) + ω²ρu = 0. */
    record Solid(double lambda, double mu, double density) implements Medium {
        /** A long body. */
        public static Solid planeStrain(double young, double poisson, double density) {
            double mu = young / (2 * (1 + poisson));
            return new Solid(2 * mu * poisson / (1 - 2 * poisson), mu, density);
        }

        /** A thin sheet. */
        public static Solid planeStress(double young, double poisson, double density) {
            double mu = young / (2 * (1 + poisson));
            return new Solid(2 * mu * poisson / (1 - poisson), mu, density);
        }

        @Override
        public Form stiffness() {
            return Form.elasticity(lambda, mu);
        }

        @Override
        public Form mass() {
            return Form.mass(density);
        }
    }
}
