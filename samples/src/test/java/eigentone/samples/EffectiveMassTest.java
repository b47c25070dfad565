package eigentone.samples;

import static eigentone.samples.Solving.bessel;
import static eigentone.samples.Solving.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.result.Participation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectiveMassTest {
    private static final String SMALL = """
            regions:
              - {name: box, material: solid, rectangle: [[0, 0], [3, 3]]}
              - {name: filling, material: heavy, polygon: [[0, 1], [2, 1], [2, 2.2], [0, 2]]}
            mesh: {size: 1.5, order: 1}
            modes: {count: 1000}
            solver: {estimate_error: false}
            """;

    @Test
    void aRigidCylinderHasItsSloshingMasses() {
        List<Participation> modes = along(0, model("""
                section: axisymmetric
                regions: [{name: water, material: water, rectangle: [[0, 0], [2, 3]]}]
                boundaries: [{type: free-surface, segment: [[0, 3], [2, 3]]}]
                mesh: {size: 0.15}
                modes: {harmonics: [1], count: 3}
                """));
        double[] zeros = Solving.roots(x -> bessel(0, x) - bessel(2, x), 9).toArray();

        for (int k = 0; k < 3; k++) {
            double share = 2 * Math.tanh(1.5 * zeros[k]) / (1.5 * zeros[k] * (zeros[k] * zeros[k] - 1));
            assertThat(modes.get(k).share()).isCloseTo(share, withinPercentage(0.1));
            assertThat(modes.get(k).effectiveMass()).isCloseTo(share * 12_000 * Math.PI, withinPercentage(0.1));
        }
    }

    /** The fluid meets a rigid wall, so that some rigid motions of the solid compress it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "title=plane",
                "tubes=[{rectangle: [[0.8, 1.3], [1.2, 1.7]], mass: 2, stiffness: 5}]",
                "regions.1.polygon=[[1, 1], [2, 1], [2, 2.2], [1, 2]]",
                "section=axisymmetric"
            })
    void allTheModesOfAnUnsupportedModelAddUpToItsMass(String change) {
        boolean round = change.contains("axisymmetric");
        Model model = round ? model(SMALL, change, "modes.harmonics=[0, 1, 2]") : model(SMALL, change);

        for (int axis = 0; axis < 2; axis++) {
            assertThat(along(axis, model).stream()
                            .mapToDouble(Participation::share)
                            .sum())
                    .isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void aFreeBodyHasAllItsMassInItsTranslations() {
        List<Participation> modes =
                along(0, model(SMALL, "regions.1.polygon=[[1, 1], [2, 1], [2, 2], [1, 2]]", "modes.count=6"));

        assertThat(modes.get(0).effectiveMass()).isCloseTo(8 + 3, within(1e-9));
        assertThat(modes.subList(1, 6)).allMatch(mode -> mode.share() < 1e-12);
    }

    /** A column that is held at one end has 8/π² of its mass in the first mode, whatever solves it. */
    @ParameterizedTest
    @ValueSource(strings = {"title=real", "materials.gas.loss_factor=0.1", "formulation=displacement"})
    void aColumnOfFluid(String change) {
        List<Participation> modes = along(0, model("""
                regions: [{name: column, material: gas, rectangle: [[0, 0], [1, 0.1]]}]
                boundaries: [{type: open, segment: [[1, 0], [1, 0.1]]}]
                mesh: {size: 0.04}
                modes: {count: 1}
                """, change));

        assertThat(modes.get(0).share()).isCloseTo(8 / (Math.PI * Math.PI), withinPercentage(0.1));
    }

    @Test
    void lightDampingLeavesTheMassesOfACoupledModel() {
        String[] held = {"boundaries=[{type: clamped, segment: [[0, 0], [3, 0]]}]", "modes={range_hz: [0.01, 0.2]}"};
        List<Participation> undamped = along(0, model(SMALL, held));
        List<Participation> damped = along(0, model(SMALL, held[0], held[1], "materials.solid.loss_factor=1e-4"));

        assertThat(damped).hasSameSizeAs(undamped).isNotEmpty();
        for (int k = 0; k < damped.size(); k++) {
            assertThat(damped.get(k).share()).isCloseTo(undamped.get(k).share(), within(1e-6));
        }
    }

    private static List<Participation> along(int axis, Model model) {
        return ModalAnalysis.solve(model).modes().stream()
                .flatMap(mode -> mode.participation().stream())
                .filter(participation -> participation.axis() == axis)
                .toList();
    }
}
