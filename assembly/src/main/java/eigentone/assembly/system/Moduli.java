package eigentone.assembly.system;

import eigentone.assembly.form.Form;

/** Lamé's constants of isotropic elasticity: σ = λ div u I + 2μ ε(u). */
public record Moduli(double lambda, double mu) {
    /** A long body, or a body of revolution: these are the constants of the material itself. */
    public static Moduli planeStrain(double young, double poisson) {
        double mu = young / (2 * (1 + poisson));
        return new Moduli(2 * mu * poisson / (1 - 2 * poisson), mu);
    }

    /** A thin sheet. */
    public static Moduli planeStress(double young, double poisson) {
        double mu = young / (2 * (1 + poisson));
        return new Moduli(2 * mu * poisson / (1 - poisson), mu);
    }

    Form stiffness() {
        return Form.elasticity(lambda, mu);
    }
}
