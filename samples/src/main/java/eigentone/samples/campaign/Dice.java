package eigentone.samples.campaign;

import java.util.List;
import java.util.Random;

/** The random choices of one seed. */
final class Dice {
    private final Random random;

    /** The first numbers of neighbouring seeds are alike, so the seed is itself drawn. */
    Dice(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** From 0 to {@code bound} − 1. */
    int below(int bound) {
        return random.nextInt(bound);
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Uniform in the logarithm. */
    double spread(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
