package eigentone.fem.result;

/**
 * A free vibration that varies as exp(st), with s = −{@code decayRate} + 2πi·{@code frequencyHz}.
 *
 * @param number its place in the result, from 1
 * @param frequencyHz exactly 0 for rigid-body and constant-pressure modes
 * @param decayRate in 1/s
 * @param harmonic the circumferential order; 0 in a plane section
 * @param direction which way it travels round a rotating body
 * @param kind what moves
 * @param fluidShare the fluids' share of the energy, kinetic and potential together, from 0 to 1
 * @param residual the relative backward error, the larger of the structure's and the fluid's
 * @param shape the fields
 */
public record Mode(
        int number,
        double frequencyHz,
        double decayRate,
        int harmonic,
        Direction direction,
        ModeKind kind,
        double fluidShare,
        double residual,
        ModeShape shape) {
    /** ζ = −Re s/|s|; 0 for a mode that does not decay. */
    public double dampingRatio() {
        return decayRate == 0 ? 0 : decayRate / Math.hypot(decayRate, 2 * Math.PI * frequencyHz);
    }
}
