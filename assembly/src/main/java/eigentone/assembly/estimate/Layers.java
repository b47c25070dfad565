package eigentone.assembly.estimate;

import eigentone.assembly.form.Form;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Moduli;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of each layer, with their factors at the modes' eigenvalues. For one thread. */
final class Layers {
    /** The most terms of a layer: stiffness, mass, and relaxation or the two of a rotation. */
    static final int TERMS = 5;

    /** Beyond this multiple of μ, which is a Poisson's ratio of ⅓, λ would begin to lock the surplus functions. */
    private static final double MOST_LAMBDA = 2;

    /**
     * The gain is λ over that limit, to the power of this times the degree squared: a fit to solids up to ν = 0.4999.
     */
    private static final double GAIN_EXPONENT = 0.05;

    private static final double MOST_GAIN = 4;

    /**
     * One layer. Its first softened form is the real stiffness B against which a residual is measured.
     *
     * @param factors a row for each form
     * @param softened the forms without their excess
     * @param excess the part of each form's λ that would lock
     * @param excessModulus the sum of those, times their factors
     * @param scale the c with which cB stands for T(s) on the shortest waves
     * @param compliance 1/c
     * @param gain makes up for the error of locking, which spreads further than an edge's functions reach
     */
    record Layer(
            List<Form> forms,
            List<double[]> factors,
            List<Form> softened,
            double[] excess,
            Tally.Weight excessModulus,
            double[] scale,
            Tally.Weight compliance,
            double gain) {}

    private final Equations equations;
    private final int degree;
    private final ModeRows modes;
    private final List<@Nullable Layer> known = new ArrayList<>();

    Layers(Equations equations, int degree, ModeRows modes) {
        this.degree = degree;
        this.equations = equations;
        this.modes = modes;
    }

    Layer of(int triangle) {
        int index = equations.section().mesh().layer(triangle);
        while (known.size() <= index) {
            known.add(null);
        }
        Layer layer = known.get(index);
        if (layer == null) {
            layer = layer(equations.section().medium(triangle));
            known.set(index, layer);
        }
        return layer;
    }

    private Layer layer(Medium medium) {
        List<Equations.Term> terms = equations.over(medium);
        int pressures = medium instanceof Medium.Fluid ? 2 : 0;
        List<double[]> factors = terms.stream()
                .map(term -> modes.of(equations.inPressure(term.factor(), pressures)))
                .toList();
        Moduli first = terms.get(0).moduli();
        double beyond = first.lambda() > MOST_LAMBDA * first.mu() ? 1 - MOST_LAMBDA * first.mu() / first.lambda() : 0;
        List<Form> softened = new ArrayList<>();
        double[] excess = new double[terms.size()];
        double[] excessModulus = modes.row();
        double[] scale = modes.row();
        for (int k = 0; k < terms.size(); k++) {
            Moduli moduli = terms.get(k).moduli();
            excess[k] = beyond * moduli.lambda();
            softened.add(
                    excess[k] == 0 ? terms.get(k).form() : Form.elasticity(moduli.lambda() - excess[k], moduli.mu()));
            ModeRows.add(excess[k], factors.get(k), excessModulus);
            ModeRows.add(moduli.mu() / first.mu(), factors.get(k), scale);
        }
        return new Layer(
                terms.stream().map(Equations.Term::form).toList(),
                factors,
                softened,
                excess,
                new Tally.Weight(modes, excessModulus),
                scale,
                new Tally.Weight(modes, modes.reciprocal(scale)),
                Math.min(MOST_GAIN, Math.pow(1 - beyond, -GAIN_EXPONENT * degree * degree)));
    }
}
