package eigentone.assembly.estimate;

import eigentone.assembly.form.Form;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Medium;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of each layer, with their factors at the modes' eigenvalues. For one thread. */
final class Layers {
    /** The most terms of a layer: stiffness, mass, and relaxation or the two of a rotation. */
    static final int TERMS = 5;

    /**
     * One layer.
     *
     * @param factors a row for each form
     * @param shear with {@code lambda}, the real stiffness B against which a residual is measured
     * @param scale the c with which cB stands for T(s) on the shortest waves
     * @param compliance 1/c
     */
    record Layer(
            List<Form> forms,
            List<double[]> factors,
            Form shear,
            double lambda,
            double[] scale,
            Tally.Weight compliance) {}

    private final Equations equations;
    private final ModeRows modes;
    private final List<@Nullable Layer> known = new ArrayList<>();

    Layers(Equations equations, ModeRows modes) {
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
        double rigidity = terms.get(0).rigidity();
        double[] scale = modes.row();
        for (int k = 0; k < terms.size(); k++) {
            ModeRows.add(terms.get(k).rigidity() / rigidity, factors.get(k), scale);
        }
        return new Layer(
                terms.stream().map(Equations.Term::form).toList(),
                factors,
                medium instanceof Medium.Solid
                        ? Form.elasticity(0, rigidity)
                        : terms.get(0).form(),
                medium instanceof Medium.Solid solid ? solid.moduli().lambda() : 0,
                scale,
                new Tally.Weight(modes, modes.reciprocal(scale)));
    }
}
