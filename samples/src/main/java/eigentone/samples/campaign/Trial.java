package eigentone.samples.campaign;

import eigentone.fem.analysis.MatrixExport;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One random model, solved for its lowest modes and for a band or a target, and judged by the dense solver. */
final class Trial {
    /** The largest order of a dense eigenproblem. */
    private static final int MOST_DENSE = 700;

    private static final Execution ONE_THREAD = Execution.DEFAULT.withThreads(1);

    private final Dice dice;
    private final HardModel drawn;
    private final List<String> settings = new ArrayList<>();
    private final List<Result> results = new ArrayList<>();
    private final List<Judge> judges = new ArrayList<>();
    private List<String> request = List.of();
    private Optional<String> fault;

    Trial(long seed) {
        dice = new Dice(seed);
        drawn = HardModel.of(dice);
        try {
            fault = run();
        } catch (RuntimeException e) {
            fault = Optional.of(e + " at "
                    + List.of(e.getStackTrace()).subList(0, Math.min(3, e.getStackTrace().length)));
        }
    }

    Optional<String> fault() {
        return fault;
    }

    HardModel drawn() {
        return drawn;
    }

    List<Result> results() {
        return results;
    }

    /** One for each result, or none if the model is too large for the dense solver. */
    List<Judge> judges() {
        return judges;
    }

    /** The model file, with the options that repeat the last solve in a comment. */
    String text() {
        return drawn.text() + "#"
                + String.join(
                        "",
                        Stream.concat(settings.stream(), request.stream())
                                .map(set -> " --set '" + set + "'")
                                .toList())
                + "\n";
    }

    private Result last() {
        return results.get(results.size() - 1);
    }

    private Optional<String> run() {
        chooseOrder();
        if (drawn.kind() == Kind.ROTATING) {
            double lowest = ModalAnalysis.solve(read(List.of("modes.count=1")), ONE_THREAD).modes().stream()
                    .mapToDouble(Mode::frequencyHz)
                    .min()
                    .orElse(1);
            settings.add("rotation={rpm: " + 60 * lowest * dice.spread(1e-4, 0.2) + ", prestress: " + dice.chance(0.7)
                    + "}");
        }
        int count = (int) dice.spread(1, drawn.kind().isQuadratic() ? 16 : 60);
        Optional<String> failure = solve(List.of("modes.count=" + count));
        // The second request and the dense solver's shifts take their scale from a mode above 0 Hz.
        if (failure.isEmpty() && last().modes().stream().allMatch(mode -> mode.frequencyHz() == 0)) {
            failure = solve(List.of("modes.count=" + (last().completeness().found() + count)));
        }
        return failure.or(() -> solve(secondRequest(last().modes()))).or(this::judge);
    }

    /** Quadratic elements are the choice wherever the dense solver can follow. */
    private void chooseOrder() {
        if (!drawn.kind().inDisplacement()
                && (dice.chance(0.15) || !isSmall(MatrixExport.mesh(read(List.of()), ONE_THREAD)))) {
            settings.add("mesh.order=1");
        }
    }

    private boolean isSmall(MeshedModel meshed) {
        return Hearing.export(meshed).stream()
                .allMatch(export -> export.unknowns().size() * (drawn.kind().isQuadratic() ? 2 : 1) <= MOST_DENSE);
    }

    /** A band or a target among the modes known; an end or the target may lie exactly on one. */
    private List<String> secondRequest(List<Mode> known) {
        List<Double> positive =
                known.stream().map(Mode::frequencyHz).filter(hertz -> hertz > 0).toList();
        double place = positive.isEmpty()
                ? drawn.rate()
                : dice.pick(positive) * (dice.chance(0.25) ? 1 : dice.between(0.7, 1.4));
        return dice.chance(0.7)
                ? List.of("modes.range_hz=[" + (dice.chance(0.5) ? 0 : place * dice.between(0, 1)) + ", " + place + "]")
                : List.of("modes.near_hz=" + place, "modes.count=" + (1 + dice.below(10)));
    }

    private Model read(List<String> more) {
        request = more;
        return ModelReader.parse(
                drawn.text(),
                "random.yaml",
                Stream.concat(settings.stream(), more.stream()).toArray(String[]::new));
    }

    private Optional<String> solve(List<String> asked) {
        Result result = ModalAnalysis.solve(read(asked), ONE_THREAD);
        results.add(result);
        if (result.completeness().status() != Completeness.Status.PROVED) {
            return Optional.of(asked + " ends in " + result.completeness());
        }
        return result.modes().stream()
                .filter(mode ->
                        !(mode.residual() <= result.meshed().model().solver().tolerance())
                                || !Double.isFinite(mode.errorEstimate().orElse(0)))
                .findFirst()
                .map(mode -> asked + ": mode " + mode.number() + " at " + mode.frequencyHz() + " Hz has the residual "
                        + mode.residual() + " and the estimate " + mode.errorEstimate());
    }

    private Optional<String> judge() {
        if (!isSmall(last().meshed())) {
            return Optional.empty();
        }
        Hearing hearing = Hearing.of(results, drawn.rate());
        judges.addAll(hearing.judges());
        return hearing.objection();
    }
}
