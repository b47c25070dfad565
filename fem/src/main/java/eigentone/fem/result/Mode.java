package eigentone.fem.result;

import java.util.List;
import java.util.OptionalDouble;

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
 * @param errorEstimate the estimated relative error of s that is due to the mesh; 0 for a zero mode
 * @param reductionBound the a-priori bound on the frequency's relative error that is due to a reduced method
 * @param participation in each direction of a ground motion that can excite it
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
        ModeShape shape,
        OptionalDouble errorEstimate,
        OptionalDouble reductionBound,
        List<Participation> participation) {

    public Mode {
        participation = List.copyOf(participation);
    }

    /** A mode as the eigensolver gives it. */
    public Mode(
            int number,
            double frequencyHz,
            double decayRate,
            int harmonic,
            Direction direction,
            ModeKind kind,
            double fluidShare,
            double residual,
            ModeShape shape) {
        this(
                number,
                frequencyHz,
                decayRate,
                harmonic,
                direction,
                kind,
                fluidShare,
                residual,
                shape,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of());
    }
    /** ζ = −Re s/|s|; 0 for a mode that does not decay. */
    public double dampingRatio() {
        return decayRate == 0 ? 0 : decayRate / Math.hypot(decayRate, 2 * Math.PI * frequencyHz);
    }

    public Mode withNumber(int place) {
        return with(place, errorEstimate, reductionBound, participation);
    }

    public Mode withErrorEstimate(double error) {
        return with(number, OptionalDouble.of(error), reductionBound, participation);
    }

    public Mode withReductionBound(double bound) {
        return with(number, errorEstimate, OptionalDouble.of(bound), participation);
    }

    public Mode withParticipation(List<Participation> directions) {
        return with(number, errorEstimate, reductionBound, directions);
    }

    private Mode with(int place, OptionalDouble error, OptionalDouble bound, List<Participation> directions) {
        return new Mode(
                place,
                frequencyHz,
                decayRate,
                harmonic,
                direction,
                kind,
                fluidShare,
                residual,
                shape,
                error,
                bound,
                directions);
    }
}
