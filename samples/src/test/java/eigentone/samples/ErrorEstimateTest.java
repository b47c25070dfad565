package eigentone.samples;

import static eigentone.samples.Solving.model;
import static eigentone.samples.Solving.proved;
import static eigentone.samples.Solving.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The estimated error against the true one. With {@code -Ddraws=N} it prints the manual's table. */
class ErrorEstimateTest {
    private static final int DRAWS = Integer.getInteger("draws", 1);
    private static final String FLUX = "Raviart-Thomas";

    static Stream<Arguments> families() {
        return Stream.of(ExactModels.values())
                .flatMap(family -> Stream.of("P1", "P2", FLUX)
                        .filter(element -> family.isPlaneFluid || !element.equals(FLUX))
                        .map(element -> Arguments.of(family, element)));
    }

    @ParameterizedTest
    @MethodSource("families")
    void liesBetweenAThirdAndTenTimesTheTrueError(ExactModels family, String element) {
        SplittableRandom random = new SplittableRandom(100L * family.ordinal() + element.hashCode());
        List<Double> ratios = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            ExactModels.Drawn drawn = family.draw(random);
            double size = random.nextDouble(1, 2) * (element.equals("P2") ? 0.09 : 0.05);
            Model model = ModelReader.parse(
                    "format: 1\n" + drawn.text(),
                    "drawn.yaml",
                    "modes.count=8",
                    "mesh={size: " + size + ", order: " + (element.equals("P2") ? 2 : 1) + "}",
                    "formulation=" + (element.equals(FLUX) ? "displacement" : "pressure"));
            ratios.addAll(ratios(ModalAnalysis.solve(model).modes(), drawn));
        }
        ratios.sort(null);
        long above = ratios.stream().filter(ratio -> ratio > 10).count();
        if (System.getProperty("draws") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %d | %.2f | %.2f | %.1f | %d |%n",
                    family,
                    element,
                    ratios.size(),
                    ratios.get(0),
                    ratios.get(ratios.size() / 2),
                    ratios.get(ratios.size() - 1),
                    above);
        }
        assertThat(ratios).hasSizeGreaterThan(2 * DRAWS).allMatch(ratio -> ratio > 1.0 / 3);
        // Errors of opposite signs cancel by chance now and then.
        assertThat(above).isLessThanOrEqualTo(1 + ratios.size() / 20);
    }

    /** Of the lowest six, as the last in a list may have been overtaken by a mode that is not in it. */
    private static List<Double> ratios(List<Mode> listed, ExactModels.Drawn drawn) {
        List<Mode> modes =
                listed.stream().filter(mode -> mode.frequencyHz() > 0).limit(6).toList();
        var exact = drawn.exact().apply(modes);
        List<Double> ratios = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            double error = Decaying.eigenvalue(modes.get(k)).minus(exact.get(k)).abs()
                    / exact.get(k).abs();
            if (error > 1e-7) {
                ratios.add(estimate(modes.get(k)) / error);
            }
        }
        return ratios;
    }

    private static double estimate(Mode mode) {
        return mode.errorEstimate().orElseThrow();
    }

    /** No closed form exists, but the finer mesh has a tenth of the error at most. */
    @ParameterizedTest
    @CsvSource({"0.3", "0.499"})
    void holdsForANearlyIncompressibleBall(double poisson) {
        String ball = """
                section: axisymmetric
                regions: [{name: ball, material: solid, polygon: [[0, -1], {via: [1, 0]}, [0, 1]]}]
                boundaries: [{name: skin, type: clamped, outline: ball}]
                modes: {harmonics: [1], count: 3}
                """;
        List<Mode> coarse = proved(model(ball, "materials.solid.poisson=" + poisson, "mesh.size=0.25"))
                .modes();
        List<Mode> fine = proved(model(ball, "materials.solid.poisson=" + poisson, "mesh.size=0.08"))
                .modes();
        for (int k = 0; k < coarse.size(); k++) {
            double error = coarse.get(k).frequencyHz() / fine.get(k).frequencyHz() - 1;
            assertThat(estimate(coarse.get(k))).isBetween(error / 2, 5 * error);
        }
    }

    @ParameterizedTest
    @CsvSource({"tapered-membrane, 0.3", "viscoelastic-clamp, 0.05"})
    void aReducedMethodGetsTheErrorOfTheMeshAlone(String name, double size) {
        List<Mode> full = ModalAnalysis.solve(sample(name, "mesh.size=" + size)).modes();
        List<Mode> reduced = ModalAnalysis.solve(sample(name, "mesh.size=" + size, "solver.method=amls"))
                .modes();
        assertThat(reduced).hasSameSizeAs(full).anyMatch(mode -> mode.residual() > 1e-7);
        for (int k = 0; k < full.size(); k++) {
            assertThat(estimate(reduced.get(k))).isCloseTo(estimate(full.get(k)), within(0.1 * estimate(full.get(k))));
        }
    }

    @Test
    void theMapPeaksAtASingularCorner() {
        Result result = proved(sample("l-shaped-cavity", "mesh.size=0.15", "modes.count=2"));
        Mesh mesh = result.meshed().mesh();
        ErrorMap map = result.details().errorMap().orElseThrow();
        int worst = IntStream.range(0, mesh.triangleCount())
                .boxed()
                .max(Comparator.comparingDouble(map::at))
                .orElseThrow();
        assertThat(IntStream.range(0, 3).mapToObj(corner -> mesh.point(mesh.vertex(worst, corner))))
                .anyMatch(at -> at.distance(new Point(0, 0)) < 1e-12);
        assertThat(estimate(result.modes().get(0))).isZero();
        double error = estimate(result.modes().get(1));
        assertThat(IntStream.range(0, mesh.triangleCount()).mapToDouble(map::at).sum())
                .isCloseTo(error, within(0.01 * error));
    }

    @Test
    void doesNotDependOnTheThreadsAndCanBeTurnedOff() {
        String[] settings = {"mesh={size: 0.03, order: 1}", "modes={count: 4}"};
        Model model = sample("square-cavity", settings);
        List<Mode> alone =
                ModalAnalysis.solve(model, Execution.DEFAULT.withThreads(1)).modes();
        List<Mode> shared =
                ModalAnalysis.solve(model, Execution.DEFAULT.withThreads(3)).modes();
        assertThat(shared)
                .extracting(Mode::errorEstimate)
                .isEqualTo(alone.stream().map(Mode::errorEstimate).toList());

        Result without = proved(sample("square-cavity", "mesh.size=0.3", "solver.estimate_error=false"));
        assertThat(without.modes()).allMatch(mode -> mode.errorEstimate().isEmpty());
        assertThat(without.details().errorMap()).isEmpty();
    }
}
