package eigentone.samples.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose parts differ so much in stiffness that rounding is at work, each judged by the dense solver. */
class RoundingTest {
    private static final String MATERIALS = """
            materials:
              diamond: {density: 3500, young: 1.2e12, poisson: 0.1}
              gel: {density: 1000, young: 4000, poisson: 0}
              damper: {density: 1000, young: 4000, poisson: 0, loss_factor: 0.02}
            solver: {certify: true}
            """;

    private static Result solve(String text, String... settings) {
        Result result = ModalAnalysis.solve(ModelReader.parse(MATERIALS + text, "rounding.yaml", settings));
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(Hearing.of(List.of(result), 1).objection()).isEmpty();
        return result;
    }

    /** Rounding moves the grains' nine zero eigenvalues far past those of the gel. */
    @ParameterizedTest
    @ValueSource(strings = {"{count: 10}", "{range_hz: [0, 0.3]}", "{near_hz: 0.2, count: 1}"})
    void stiffLooseGrainsDoNotHideASoftBody(String modes) {
        Result result = solve("""
                regions:
                  - {name: bar, material: gel, rectangle: [[0, 0], [2, 1]]}
                  - {material: diamond, polygon: [[3, 0], [3.00001, 0], [3, 0.00001]]}
                  - {material: diamond, polygon: [[4, 0], [4.00002, 0], [4, 0.00001]]}
                  - {material: diamond, polygon: [[5, 0], [5.00001, 0], [5, 0.00003]]}
                boundaries:
                  - {type: roller, segment: [[0, 0], [2, 0]]}
                  - {type: roller, segment: [[0, 1], [2, 1]]}
                  - {type: clamped, segment: [[0, 0], [0, 1]]}
                mesh: {size: 0.5}
                """, "modes=" + modes);
        // A quarter wave at 2 m/s.
        assertThat(result.modes().get(result.modes().size() - 1).frequencyHz()).isCloseTo(0.25, withinPercentage(0.01));
    }

    @Test
    void aVerySoftModeDoesNotSpoilTheDigitsOfTheOthers() {
        solve("""
                regions:
                  - {material: gel, rectangle: [[0, 0], [1, 1]]}
                  - {material: diamond, circle: {center: [0.5, 0.63], radius: 0.37}}
                  - {material: void, circle: {center: [0.5, 0.13], radius: 0.13}}
                boundaries: [{type: roller, segment: [[0, 0], [1, 0]]}]
                mesh: {size: 0.7, order: 1}
                modes: {count: 10}
                """);
    }

    @Test
    void soundIsFoundBeneathTheSurfaceOfALooseMicroscopicCup() {
        Result result = solve("""
                units: mm
                regions:
                  - {material: diamond, rectangle: [[0, 0], [0.01, 0.01]]}
                  - {material: air, rectangle: [[0.002, 0.002], [0.008, 0.01]]}
                boundaries: [{type: free-surface, segment: [[0.002, 0.01], [0.008, 0.01]]}]
                mesh: {size: 0.01, order: 1}
                modes: {count: 22}
                """);
        assertThat(result.modes()).hasSize(22);
    }

    /** Rounding moves the lowest mode of these strips by more than the usual distance between it and a count. */
    @ParameterizedTest
    @ValueSource(strings = {"rotation={rpm: 1e-7}", "regions.0.material=damper"})
    void theCountKeepsClearOfASlenderStripsMode(String setting) {
        solve("""
                regions: [{material: gel, rectangle: [[0, 0], [1, 0.0005]]}]
                boundaries: [{type: clamped, segment: [[0, 0], [0, 1]]}]
                mesh: {grid: [8, 2]}
                modes: {count: 1}
                """, setting);
    }

    @Test
    void theWindingNumberIsFollowedThroughTheNoiseOfALooseSlenderStrip() {
        solve("""
                regions: [{material: damper, rectangle: [[0, 0], [1, 0.0003]]}]
                mesh: {grid: [2, 2]}
                modes: {count: 1}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{count: 1}", "{range_hz: [0, 0.3]}", "{near_hz: 0.2, count: 1}"})
    void aStiffLooseGrainDoesNotHideADampedBody(String modes) {
        Result result = solve("""
                regions:
                  - {material: damper, rectangle: [[0, 0], [2, 1]]}
                  - {material: diamond, polygon: [[3, 0], [3.00001, 0], [3, 0.00001]]}
                boundaries:
                  - {type: roller, segment: [[0, 0], [2, 0]]}
                  - {type: roller, segment: [[0, 1], [2, 1]]}
                  - {type: clamped, segment: [[0, 0], [0, 1]]}
                mesh: {size: 0.5}
                """, "modes=" + modes);
        assertThat(result.modes()).hasSize(1);
        assertThat(result.modes().get(0).frequencyHz()).isCloseTo(0.25, withinPercentage(0.02));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("solved apart"));
    }

    @Test
    void aDropletsCirculationsDoNotHideTheWavesOfAPool() {
        Result result = solve("""
                formulation: displacement
                regions:
                  - {material: water, rectangle: [[0, 0], [2, 1]]}
                  - {material: water, rectangle: [[3, 0], [3.00001, 0.00001]], size: 0.000004}
                boundaries: [{type: free-surface, segment: [[0, 1], [2, 1]]}]
                mesh: {size: 0.25}
                modes: {count: 1}
                """);
        // ω² = gk tanh kh.
        double omega = Math.sqrt(9.81 * Math.PI / 2 * Math.tanh(Math.PI / 2));
        assertThat(result.modes().get(0).frequencyHz()).isCloseTo(omega / (2 * Math.PI), withinPercentage(2));
    }

    /** Its surface waves lie beneath the contour of the winding number, which must not prove a list without them. */
    @ParameterizedTest
    @ValueSource(doubles = {2e4, 1e6})
    void surfaceWavesUnderTheBlurAreFoundOrMissedOpenly(double speed) {
        Result result = ModalAnalysis.solve(ModelReader.parse("""
                formulation: displacement
                materials: {stiff: {density: 1000, sound_speed: %s, loss_factor: 0.01}}
                regions: [{material: stiff, rectangle: [[0, 0], [6e-5, 2e-5]]}]
                boundaries: [{type: free-surface, segment: [[0, 2e-5], [6e-5, 2e-5]]}]
                mesh: {grid: [3, 2]}
                modes: {count: 2}
                solver: {certify: true}
                """.formatted(speed), "drop.yaml"));
        if (speed < 1e5) {
            assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
            assertThat(result.modes().get(0).frequencyHz())
                    .isCloseTo(
                            Math.sqrt(9.81 * Math.PI / 6e-5 * Math.tanh(Math.PI / 3)) / (2 * Math.PI),
                            withinPercentage(10));
        } else {
            assertThat(result.completeness().status()).isEqualTo(Completeness.Status.FAILED);
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("use formulation: pressure"));
        }
    }

    @Test
    void aDampedModeOfASoftCupOfWaterHasAllItsDigits() {
        solve("""
                units: mm
                regions:
                  - {material: damper, rectangle: [[0, 0], [9, 9]]}
                  - {material: water, rectangle: [[1.5, 1.5], [7.5, 9]]}
                boundaries:
                  - {type: clamped, segment: [[0, 0], [9, 0]]}
                  - {type: free-surface, segment: [[1.5, 9], [7.5, 9]]}
                mesh: {size: 5}
                modes: {range_hz: [2, 9]}
                """);
    }

    /** Rounding makes the first mode's ω² negative, and so its eigenvalues real. */
    @Test
    void aRotatingModeWithoutACorrectDigitIsCountedAndWarnedOf() {
        Result result = ModalAnalysis.solve(ModelReader.parse("""
                format: 1
                section: plane-strain
                materials:
                  rubber: {density: 43.92785822954178, young: 1.5189438133596405E10, poisson: 0.49964911035379117}
                regions: [{material: rubber, rectangle: [[0, 0], [5.65100763003479E-5, 4.52182420677809E-8]]}]
                boundaries:
                  - {type: spring, stiffness: 1.2473763079250612E16, segment: [[0, 0], [0, 4.52182420677809E-8]]}
                rotation: {rpm: 9488.821825247842, prestress: false}
                mesh: {grid: [6, 2]}
                modes: {count: 4}
                """, "strip.yaml"));
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(Hearing.of(List.of(result), 1).objection()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("rounding may move mode 1"));
    }

    @Test
    void aModeWithoutACorrectDigitIsCountedAndWarnedOf() {
        Result result = solve("""
                section: axisymmetric
                regions:
                  - {material: gel, rectangle: [[30, 0], [31, 1]]}
                  - {material: diamond, circle: {center: [30.5, 0.74], radius: 0.26}}
                boundaries: [{type: spring, stiffness: 0.03, segment: [[30, 0], [31, 0]]}]
                mesh: {size: 1.3, order: 1}
                modes: {count: 2, harmonics: [1]}
                """);
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("rounding may move mode"));
    }
}
