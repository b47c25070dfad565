package eigentone.samples.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.result.Sampler;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExamplesTest {

    /** A tube in the middle of a round shell carries ρπa²(R² + a²)/(R² − a²), and its pressure is that of a dipole. */
    @Test
    void aCentralTubeHasItsAddedMassAndItsPressureField() {
        Result result = ModalAnalysis.solve(GeneratedBundle.model(1, 0));
        double a2 = Math.pow(GeneratedBundle.TUBE_RADIUS, 2);
        double r2 = 0.08 * 0.08;
        double added = 998.2 * Math.PI * a2 * (r2 + a2) / (r2 - a2);
        double omega2 = GeneratedBundle.STIFFNESS / (GeneratedBundle.MASS + added);
        Mode mode = result.modes().get(1);
        assertThat(mode.frequencyHz()).isCloseTo(Math.sqrt(omega2) / (2 * Math.PI), withinPercentage(0.1));

        // ∇p = ρω²u on the tube and 0 on the shell give p = −ρω²a²(r + R²/r)·u_r/(R² − a²).
        double along =
                0.8 * mode.shape().tubeDisplacement(0, 0) + 0.6 * mode.shape().tubeDisplacement(0, 1);
        double scale = 998.2 * omega2 * a2 / (r2 - a2) * (0.08 + r2 / 0.08);
        double size =
                Math.hypot(mode.shape().tubeDisplacement(0, 0), mode.shape().tubeDisplacement(0, 1));
        Sampler sampler = new Sampler(result);
        assertThat(sampler.at(mode, 0.064, 0.048).orElseThrow().pressure().re())
                .isCloseTo(-scale * along, within(0.01 * scale * size));
        assertThat(sampler.at(mode, 0, 0)).isEmpty();
    }

    @Test
    void theRingOfTubesIsProved() {
        Result result = ModalAnalysis.solve(GeneratedBundle.model(6, 0.04));
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(result.modes()).hasSize(13).allMatch(mode -> mode.frequencyHz() < Math.sqrt(1e5) / (2 * Math.PI));
    }

    /** In a duct, exp(2sL/c) = (Z − ρc)/(Z + ρc) with Z = α/s + β. */
    @Test
    void theTunedLiningIsTheBestByTheClosedForm() {
        double best = IntStream.range(10, 300)
                .mapToDouble(k -> exactDecayRate(10.0 * k))
                .max()
                .orElseThrow();
        double beta = TunedLining.bestBeta();
        assertThat(exactDecayRate(beta)).isCloseTo(best, withinPercentage(0.1));
        assertThat(TunedLining.decayRate(beta)).isCloseTo(exactDecayRate(beta), withinPercentage(0.1));
    }

    private static double exactDecayRate(double beta) {
        double impedance = TunedLining.DENSITY * TunedLining.SOUND_SPEED;
        double rate = TunedLining.SOUND_SPEED / (2 * TunedLining.LENGTH);
        Complex s = new Complex(0, 2 * Math.PI * rate);
        for (int k = 0; k < 200; k++) {
            Complex z = s.reciprocal().times(TunedLining.ALPHA).plus(beta);
            Complex reflection = z.plus(-impedance).over(z.plus(impedance));
            s = new Complex(Math.log(reflection.abs()), Math.atan2(reflection.im(), reflection.re()) + 2 * Math.PI)
                    .times(rate);
        }
        return -s.re();
    }

    /** From the fixed end, each mass gives the next one's displacement; the last then has to be in balance. */
    @Test
    void theOwnTermsEigenvaluesBalanceTheChain() {
        ComplexSpectrum spectrum = OwnTerm.solve(5);
        assertThat(spectrum.complete()).isTrue();
        assertThat(spectrum.evidence()).isEqualTo(ComplexSpectrum.Evidence.WINDING_NUMBER);
        assertThat(spectrum.pairs()).hasSize(5).allSatisfy(pair -> {
            Complex s = pair.value();
            Complex before = Complex.ZERO;
            Complex x = Complex.ONE;
            for (int i = 1; i < OwnTerm.MASSES; i++) {
                Complex next = s.times(s).plus(2).times(x).minus(before);
                before = x;
                x = next;
            }
            Complex support = s.times(OwnTerm.SPRING * OwnTerm.TIME)
                    .over(s.times(OwnTerm.TIME).plus(1));
            assertThat(s.times(s).plus(1).plus(support).times(x).minus(before).abs())
                    .isLessThan(1e-8);
            assertThat(s.re()).isNegative();
        });
    }
}
