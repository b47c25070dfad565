package eigentone.samples.examples;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Model;
import eigentone.fem.script.ModelBuilder;
import eigentone.fem.script.Outline;
import java.util.Locale;

/** Finds the lining of a duct's end that makes its first mode decay fastest, by a golden-section search. */
public final class TunedLining {

    static final double DENSITY = 1.2;
    static final double SOUND_SPEED = 340;
    static final double LENGTH = 1;
    static final double ALPHA = 5e5;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private TunedLining() {}

    public static void main(String[] arguments) {
        double beta = bestBeta();
        System.out.printf(Locale.ROOT, "beta = %.0f N s/m^3 gives a decay rate of %.1f 1/s%n", beta, decayRate(beta));
    }

    /** A lining that is too soft or too hard reflects the wave, so the best lies between. */
    static double bestBeta() {
        double low = 100;
        double high = 3000;
        double inner = low + GOLDEN * (high - low);
        double best = decayRate(inner);
        while (Math.abs(high - low) > 10) {
            double other = low + high - inner;
            double rate = decayRate(other);
            // The worse of the two inner points becomes the end on its side.
            double worse = rate > best ? inner : other;
            inner = rate > best ? other : inner;
            best = Math.max(best, rate);
            low = worse < inner ? worse : low;
            high = worse < inner ? high : worse;
        }
        return inner;
    }

    static double decayRate(double beta) {
        Model model = new ModelBuilder()
                .fluid("air", DENSITY, SOUND_SPEED)
                .region("duct", "air", Outline.rectangle(0, 0, LENGTH, 0.1))
                .boundary("lining", new Condition.Absorbing(ALPHA, beta), LENGTH, 0, LENGTH, 0.1)
                .meshSize(0.1)
                .near(SOUND_SPEED / (2 * LENGTH), 1)
                .build();
        return ModalAnalysis.solve(model).modes().get(0).decayRate();
    }
}
