package eigentone.assembly.system;

import static eigentone.assembly.system.Sections.box;
import static eigentone.assembly.system.Sections.field;
import static eigentone.assembly.system.Sections.mesh;
import static eigentone.assembly.system.Sections.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.space.Space;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The terms of damping and of rotation against the integrals of fields that the elements hold exactly. */
class SplitTermsTest {
    private static final double EXACT = 1e-8;

    private static Medium solid(double lossFactor, Optional<Medium.Relaxation> relaxation) {
        return new Medium.Solid(new Moduli(3, 2), 5, lossFactor, relaxation);
    }

    /** Four unit squares in a row; the first and the third share their relaxation time. */
    @ParameterizedTest
    @EnumSource
    void eachFactorHasOneMatrixOverItsOwnLayers(Lagrange element) {
        Mesh mesh = mesh(0.3, List.of(), box(0, 0, 1, 1), box(1, 0, 2, 1), box(2, 0, 3, 1), box(3, 0, 4, 1));
        List<Medium> media = List.of(
                solid(0, Optional.of(new Medium.Relaxation(new Moduli(1, 1), 7))),
                solid(0.1, Optional.of(new Medium.Relaxation(new Moduli(1, 1), 7))),
                solid(0, Optional.of(new Medium.Relaxation(new Moduli(2, 1), 7))),
                solid(0, Optional.empty()));
        SplitSystem system = SystemAssembler.damped(new Section(mesh, media::get, List.of()), element, () -> {});
        double[] u = field((Space) system.space(), true, p -> new Point(p.x(), 0));
        Map<Factor, Double> energies = Map.of(
                Factor.ONE,
                3 * 7.0,
                new Factor(1, 0.1, 0, 1, 0),
                7.0,
                new Factor(-1, 0, 0, 1, 7),
                3.0 + 4,
                new Factor(-1, -0.1, 0, 1, 7),
                3.0,
                Factor.S_SQUARED,
                5 * 64 / 3.0);
        assertThat(system.terms()).extracting(Summand::factor).containsExactlyInAnyOrderElementsOf(energies.keySet());
        for (Summand term : system.terms()) {
            assertThat(product(u, term.matrix(), u)).isCloseTo(energies.get(term.factor()), withinPercentage(EXACT));
            for (int j = 0; j < u.length && term.factor().im() != 0; j++) {
                if (term.matrix().col_idx[j] < term.matrix().col_idx[j + 1]) {
                    assertThat(system.positions()[2 * j] + mesh.x(0)).isBetween(1 - 1e-9, 2 + 1e-9);
                }
            }
        }
    }

    /** The spring lies on the lossy solid, where the real stiffness has no entries of its own. */
    @ParameterizedTest
    @EnumSource
    void aSpringTakesNoLoss(Lagrange element) {
        Mesh mesh = mesh(0.3, List.of(new Segment(new Point(0, 0), new Point(0, 1))), box(0, 0, 1, 1), box(1, 0, 2, 1));
        List<Medium> media = List.of(solid(0.1, Optional.empty()), solid(0, Optional.empty()));
        Section section = new Section(mesh, media::get, List.of(new Wall.Spring(mesh.edgesOnMark(0), 11)));
        SplitSystem system = SystemAssembler.damped(section, element, () -> {});
        double[] u = field((Space) system.space(), true, p -> new Point(p.x() + 2, 0));
        assertThat(system.terms())
                .filteredOn(term -> term.factor().equals(Factor.ONE))
                .singleElement()
                .satisfies(term ->
                        assertThat(product(u, term.matrix(), u)).isCloseTo(7 + 11 * 4, withinPercentage(EXACT)));
    }

    /** On the unit square, about (−1, 2). */
    @ParameterizedTest
    @EnumSource
    void rotationAddsItsIntegrals(Lagrange element) {
        Section section =
                new Section(mesh(0.3, List.of(), box(0, 0, 1, 1)), layer -> solid(0, Optional.empty()), List.of());
        VibrationSystem resting = SystemAssembler.undamped(section, element, () -> {});
        Spin spin = new Spin(section, resting, new Point(-1, 2), () -> {});
        Space space = resting.space();
        double[] alongX = field(space, true, p -> new Point(1, 0));
        double[] alongY = field(space, true, p -> new Point(0, 1));
        double[] u = field(space, true, p -> new Point(p.x() + 2 * p.y(), 3 * p.y()));

        DMatrixRMaj load = new DMatrixRMaj(spin.load());
        assertThat(CommonOps_DDRM.dot(load, new DMatrixRMaj(alongX))).isCloseTo(5 * 1.5, withinPercentage(EXACT));
        assertThat(CommonOps_DDRM.dot(load, new DMatrixRMaj(alongY))).isCloseTo(5 * -1.5, withinPercentage(EXACT));

        // This stretch has σxx = 7, σyy = 3 and σxy = 2.
        DMatrixSparseCSC centrifugal = spin.centrifugalStiffness(field(space, true, p -> new Point(p.x(), p.x())));
        double stiffening = (7 + 2 * 2 * 2 + 3 * 2 * 2) + 3 * 3 * 3;
        double softening = 5 * (1 / 3.0 + 1 + 4 / 3.0 + 3);
        assertThat(product(u, centrifugal, u)).isCloseTo(stiffening - softening, withinPercentage(EXACT));

        List<Summand> terms = spin.at(3, centrifugal).terms();
        assertThat(product(u, terms.get(0).matrix(), u))
                .isCloseTo(product(u, resting.stiffness(), u) + 9 * (stiffening - softening), withinPercentage(EXACT));
        assertThat(product(alongY, terms.get(1).matrix(), alongX)).isCloseTo(2 * 3 * 5, withinPercentage(EXACT));
        assertThat(product(alongX, terms.get(1).matrix(), alongY)).isCloseTo(-2 * 3 * 5, withinPercentage(EXACT));

        // The polar components of (1, i) vary as exp(iθ), and those of a swelling about the centre not at all.
        double[] swelling = field(space, true, p -> new Point(p.x() + 1, p.y() - 2));
        assertThat(product(alongX, spin.angularOrder(), alongY)).isCloseTo(5, withinPercentage(EXACT));
        assertThat(product(alongX, spin.angularOrderSquared(), alongX)).isCloseTo(5, withinPercentage(EXACT));
        assertThat(product(swelling, spin.angularOrderSquared(), swelling)).isCloseTo(0, within(1e-9));
    }
}
