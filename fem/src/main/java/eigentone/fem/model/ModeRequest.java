package eigentone.fem.model;

/** Which modes are wanted. */
public sealed interface ModeRequest {
    /** What a model gets that does not say. */
    ModeRequest DEFAULT = new Lowest(10);

    /** The lowest modes, those at 0 Hz included. */
    record Lowest(int count) implements ModeRequest {}

    /** Every mode in a band, with 0 ≤ {@code lowHz} &lt; {@code highHz}. */
    record Range(double lowHz, double highHz) implements ModeRequest {}

    /** The modes closest to a frequency. */
    record Near(double frequencyHz, int count) implements ModeRequest {}
}
