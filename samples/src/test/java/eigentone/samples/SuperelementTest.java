package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.hertz;
import static eigentone.samples.Solving.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.ReductionAnalysis;
import eigentone.fem.analysis.ReductionAnalysis.Compare;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.analysis.Substructure;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Superelement.Basis;
import eigentone.fem.result.Comparison;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Freedom;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.JoinedModes;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SuperelementTest {
    private static final Execution ONE = Execution.DEFAULT.withThreads(1);

    /** A sealed box. */
    private static final String BOX = """
            regions:
              - {name: box, material: solid, rectangle: [[0, 0], [3, 3]]}
              - {name: filling, material: heavy, rectangle: [[1, 1], [2, 2]]}
            boundaries: [{name: base, type: clamped, segment: [[0, 0], [3, 0]]}]
            mesh: {size: 1, order: 1}
            modes: {count: 8}
            solver: {estimate_error: false}
            superelement: {masters: base, modal_unknowns: 1000}
            """;

    private static final String OPEN_TOP = "regions.1.rectangle=[[1, 1], [2, 3]]";
    private static final String SURFACE = "{type: free-surface, segment: [[1, 3], [2, 3]]}";

    @Test
    void isBuiltOnTheMeshThatASolveEndsOn() {
        Model model = model(BOX, "mesh={size: 1, accuracy: 0.01}", "modes.count=3", "superelement.modal_unknowns=20");
        Result solved = ModalAnalysis.solve(model, ONE);

        assertThat(solved.details().refinement().orElseThrow().steps()).hasSizeGreaterThan(1);
        assertThat(ReductionAnalysis.reduce(model, Compare.NONE, ONE).result().unknowns())
                .isEqualTo(solved.unknowns());
    }

    static Stream<List<String>> models() {
        return Stream.of(
                List.of(),
                List.of("boundaries.0.type=free"),
                List.of("boundaries.0.type=roller"),
                List.of("regions.1.material=solid"),
                List.of(
                        OPEN_TOP,
                        "boundaries=[{name: base, type: spring, stiffness: 2, outline: box}, " + SURFACE + "]"),
                // The masters touch the fluid, whose volume they change.
                List.of("regions.1.rectangle=[[1, 0], [2, 2]]", "boundaries.0.type=free"),
                List.of(
                        "regions.1.rectangle=[[0.5, 0.5], [2.5, 2.5]]",
                        "tubes=[{rectangle: [[1, 1], [2, 2]], mass: 2, stiffness: 3}]"),
                // A loose plug on a cushion of fluid, and a cavity that touches nothing.
                List.of("regions=[{material: solid, rectangle: [[0, 0], [3, 1]]},"
                        + " {material: heavy, rectangle: [[1, 1], [2, 2]]},"
                        + " {material: solid, rectangle: [[1, 2], [2, 3]]},"
                        + " {material: gas, rectangle: [[4, 0], [6, 1]]}]"),
                List.of(
                        "section=axisymmetric",
                        "regions.1.rectangle=[[0, 1], [2, 2]]",
                        "boundaries.0.type=roller",
                        "modes={harmonics: [0, 1, 2], count: 12}"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyBasisIsExactWhenNothingIsCutOff(List<String> changes) {
        Model model = model(BOX, changes.toArray(String[]::new));
        ReducedModel reduced = ReductionAnalysis.reduce(model, Compare.ALL, ONE);

        assertClose(hertz(reduced.result()), hertz(model), 1e-7);
        assertThat(reduced.result().warnings()).allMatch(warning -> warning.contains("crosses edges of a fluid"));
        assertThat(reduced.result().modes()).allMatch(mode -> mode.residual() < 1e-6);
        assertThat(reduced.comparisons()).extracting(Comparison::basis).containsExactly(Basis.values());
        for (Comparison comparison : reduced.comparisons()) {
            assertThat(comparison.largestError()).isLessThan(1e-7);
            assertThat(comparison.similarities())
                    .isNotEmpty()
                    .allMatch(similarity -> similarity.ofBasis() > 1 - 1e-7 && similarity.ofModes() > 1 - 1e-7);
        }
    }

    @Test
    void theCoupledBasisIsTheBestForAHeavyFluid() {
        ReducedModel reduced = ReductionAnalysis.reduce(
                Solving.sample(
                        "steel-box-water",
                        "mesh.size=0.2",
                        "modes={range_hz: [0, 400]}",
                        "superelement={masters: base, cutoff_hz: 2500}"),
                Compare.ALL,
                ONE);
        List<Comparison> bases = reduced.comparisons();

        assertThat(reduced.result().completeness().status()).isEqualTo(Completeness.Status.APPROXIMATE);
        assertThat(reduced.result().modes()).hasSize(4);
        assertThat(bases)
                .extracting(Comparison::modalUnknowns)
                .containsOnly(bases.get(0).modalUnknowns());
        assertThat(bases.get(0).cutoffHz()).isBetween(2000.0, 2500.0);
        assertThat(bases.get(0).largestError()).isLessThan(0.3 * bases.get(1).largestError());
        assertThat(bases.get(0).pairs()).allMatch(pair -> pair.mac() > 0.99 && pair.mac() < 1);
    }

    @Test
    void theLoadedBasisHasTheModesOfAnIncompressibleFluidThatIsOpenAtItsSurface() {
        String clamped = "boundaries=[{name: base, type: clamped, segment: [[0, 0], [3, 0]]}, ";
        Substructure part = Substructure.of(
                model(BOX, OPEN_TOP, clamped + SURFACE + "]", "superelement.basis=loaded-uncoupled"), ONE);
        double[] loaded = part.modalUnknowns().stream()
                .filter(mode -> mode.family() == ReducedMatrices.Family.STRUCTURE)
                .mapToDouble(ReducedMatrices.ModalUnknown::frequencyHz)
                .limit(8)
                .toArray();

        String open = clamped + SURFACE.replace("free-surface", "open") + "]";
        assertClose(loaded, hertz(model(BOX, OPEN_TOP, open, "materials.heavy.sound_speed=1e5")), 1e-7);
    }

    @Test
    void aSimilarityIsTheCosineOfTheAngleThatTheBasisLeaves() {
        Model model = model(BOX, "regions.1.material=solid", "superelement.modal_unknowns=2", "modes.count=3");
        Comparison comparison =
                ReductionAnalysis.reduce(model, Compare.OWN, ONE).comparisons().get(0);

        // A clamped solid's basis is its own lowest modes, to which the third is orthogonal.
        assertThat(comparison.similarities().get(1).ofBasis()).isCloseTo(1, within(1e-9));
        assertThat(comparison.similarities().get(2).ofBasis()).isCloseTo(0, within(1e-4));
        assertThat(comparison.similarities().get(2).ofModes()).isZero();
        assertThat(comparison.largestError()).isNaN();
    }

    @ParameterizedTest
    @EnumSource
    void aStaticLoadOnTheMastersIsExactWithHardlyAMode(Basis basis) {
        Model model = model(
                BOX,
                "mesh.order=2",
                "regions.1.rectangle=[[1, 1], [3, 2]]",
                "boundaries=[{type: clamped, segment: [[0, 0], [3, 0]]},"
                        + " {name: end, type: free, segment: [[3, 2], [3, 3]]}]",
                "superelement={masters: end, modal_unknowns: 2, basis: " + basis.label() + "}",
                "response={range_hz: [1e-5, 1e-5], loads: [{force: [1, -2], at: [3, 3]}],"
                        + " probes: [{name: u, at: [0, 3], field: ux}, {name: p, at: [1, 1], field: pressure}]}");
        Substructure part = Substructure.of(model, ONE);
        double[] forces = part.masters().stream()
                .mapToDouble(master -> master.at().distance(new Point(3, 3)) < 1e-9 ? master.x() - 2 * master.y() : 0)
                .toArray();
        ModeShape deflection = part.deflection(forces);

        FrequencyResponse slow = ResponseAnalysis.solve(model, ONE);
        int[] corner = corner(part.meshed(), new Point(0, 3), 0);
        int[] wet = corner(part.meshed(), new Point(1, 1), 1);
        assertThat(deflection.displacement(corner[0], corner[1], 0)
                        / slow.trace("u").real()[0])
                .isCloseTo(1, within(1e-6));
        assertThat(deflection.pressure(wet[0], wet[1]) / slow.trace("p").real()[0])
                .isCloseTo(1, within(1e-6));
    }

    /** The sides slide, so that both parts lack unknowns at the ends of the joint. */
    @ParameterizedTest
    @CsvSource({"plane-strain, clamped", "plane-stress, roller", "axisymmetric, free"})
    void onMatchingMeshesAnAttachedSuperelementIsTheWholeStructure(String section, String foot) {
        String block = """
                section: %s
                regions: [{material: solid, rectangle: [[0, %d], [1, %d]]}]
                boundaries: [{type: roller, segment: [[1, %2$d], [1, %3$d]]}, %s]
                mesh: {grid: [2, %d]}
                modes: {count: 8}
                superelement: {masters: joint, modal_unknowns: 1000}
                """;
        String joint = "{name: joint, type: clamped, segment: [[0, 1], [1, 1]]}";
        String ground = "{type: " + foot + ", segment: [[0, 0], [1, 0]]}";
        JoinedModes joined = Substructure.of(model(block.formatted(section, 1, 2, joint, 2)), ONE)
                .attachTo(model(block.formatted(section, 0, 1, joint + ", " + ground, 2)), "joint", ONE);

        assertClose(frequencies(joined), hertz(model(block.formatted(section, 0, 2, ground, 4))), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"clamped, 0.35", "free, 0.22"})
    void aTankOnAPedestalIsTheWholeStructure(String foot, double pedestalSize) {
        String tank =
                "{material: solid, rectangle: [[0, 0], [3, 2]]}, {material: heavy, rectangle: [[1, 0.7], [2.3, 1.4]]}";
        String pedestal = "{material: solid, rectangle: [[0, -2], [3, 0]]}";
        String joint = "{name: joint, type: free, segment: [[0, 0], [3, 0]]}";
        String ground = "{type: " + foot + ", segment: [[0, -2], [3, -2]]}";
        String text = "regions: [%s]\nboundaries: [%s]\nmesh: {size: %s}\nmodes: {count: 6}\n";
        Substructure part = Substructure.of(
                model(text.formatted(tank, joint, 0.3), "superelement={masters: joint, modal_unknowns: 70}"), ONE);
        JoinedModes joined =
                part.attachTo(model(text.formatted(pedestal, joint + ", " + ground, pedestalSize)), "joint", ONE);
        Result whole = Solving.proved(model(text.formatted(pedestal + ", " + tank, ground, 0.3)));

        assertClose(frequencies(joined), hertz(whole), 5e-3);
        // The pressure inside, for a unit displacement at the edge of the pedestal.
        JoinedModes.Shared mode = joined.modes().get(4);
        ModeShape exact = whole.modes().get(4).shape();
        double expected = pressure(whole.meshed(), exact, 2) / lift(whole.meshed(), exact);
        assertThat(pressure(joined.superelement(), mode.inSuperelement(), 1) / lift(joined.host(), mode.inHost()))
                .isCloseTo(expected, within(0.03 * Math.abs(expected)));
    }

    private static double pressure(MeshedModel meshed, ModeShape shape, int layer) {
        int[] at = corner(meshed, new Point(2.3, 1.4), layer);
        return shape.pressure(at[0], at[1]);
    }

    private static double lift(MeshedModel meshed, ModeShape shape) {
        int[] at = corner(meshed, new Point(3, 0), 0);
        return shape.displacement(at[0], at[1], 1);
    }

    @Test
    void theMassOfARigidMotionIsThatOfSolidAndFluid() {
        Substructure part = Substructure.of(model(BOX, "superelement.modal_unknowns=3"), ONE);
        List<Freedom> masters = part.masters();
        double mass = 0;
        double stiffness = 0;
        for (int j = 0; j < masters.size(); j++) {
            for (int i = 0; i < masters.size(); i++) {
                mass += masters.get(i).x()
                        * part.massColumn(j)[i]
                        * masters.get(j).x();
                stiffness += masters.get(i).x()
                        * part.stiffnessColumn(j)[i]
                        * masters.get(j).x();
            }
        }

        assertThat(mass).isCloseTo(8 + 3, within(1e-10));
        assertThat(stiffness).isCloseTo(0, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            superelement.masters=bsae          | no boundary is named 'bsae'
            materials.solid.loss_factor=0.01   | is damped
            boundaries.0.type=rigid            | lies on a fluid
            """)
    void faultsNameTheirCause(String change, String cause) {
        assertThatThrownBy(() -> ReductionAnalysis.reduce(model(BOX, change)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    private static double[] frequencies(JoinedModes joined) {
        return joined.modes().stream()
                .mapToDouble(JoinedModes.Shared::frequencyHz)
                .toArray();
    }

    /** A triangle of a layer that has a corner at a point, and that corner. */
    private static int[] corner(MeshedModel meshed, Point point, int layer) {
        Mesh mesh = meshed.mesh();
        return IntStream.range(0, 3 * mesh.triangleCount())
                .mapToObj(k -> new int[] {k / 3, k % 3})
                .filter(at -> mesh.layer(at[0]) == layer
                        && mesh.point(mesh.vertex(at[0], at[1])).distance(point) < 1e-9)
                .findFirst()
                .orElseThrow();
    }
}
