package eigentone.fem.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.ModeRequest;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sharing of a request, on made-up spectra. */
class HarmonicsTest {
    private final List<List<Double>> spectra = new ArrayList<>();
    private int solved;
    private int failing = -1;

    private static List<Double> select(List<Double> spectrum, ModeRequest request) {
        if (request instanceof ModeRequest.Range range) {
            return spectrum.stream()
                    .filter(f -> f >= range.lowHz() && f <= range.highHz())
                    .sorted()
                    .toList();
        }
        ModeRequest.Near near = request instanceof ModeRequest.Lowest lowest
                ? new ModeRequest.Near(0, lowest.count())
                : (ModeRequest.Near) request;
        return spectrum.stream()
                .sorted(Comparator.comparingDouble(f -> Math.abs(f - near.frequencyHz())))
                .limit(near.count())
                .sorted()
                .toList();
    }

    private Problem.Solution solve(int harmonic, ModeRequest request) {
        List<Double> listed = select(spectra.get(harmonic), request);
        solved += listed.size();
        double last = listed.isEmpty() ? 0 : listed.get(listed.size() - 1);
        int found = (int) (listed.stream().filter(f -> f < last).count()
                + spectra.get(harmonic).stream().filter(f -> f == last).count());
        boolean fails = harmonic == failing;
        return new Problem.Solution(
                "made-up",
                new Result.Work(1, 0, 0, 0),
                new Completeness(
                        fails ? Completeness.Status.FAILED : Completeness.Status.PROVED,
                        Completeness.Evidence.INERTIA,
                        fails ? found + 1 : found,
                        found,
                        0,
                        last),
                listed.stream()
                        .map(f -> new Mode(0, f, 0, harmonic, Direction.NONE, ModeKind.STRUCTURAL, 0, 0, null))
                        .toList(),
                List.of());
    }

    private Problem.Solution merged(ModeRequest request) {
        solved = 0;
        return Harmonics.solve(IntStream.range(0, spectra.size()).boxed().toList(), request, this::solve);
    }

    @Test
    void findsWhatAllTheSpectraTogetherGiveWithLittleToSpare() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 200; trial++) {
            spectra.clear();
            for (int harmonic = random.nextInt(2, 12); harmonic > 0; harmonic--) {
                double first = random.nextDouble(10);
                spectra.add(random.doubles(random.nextInt(80), first, first + random.nextDouble(1, 200))
                        .boxed()
                        .toList());
            }
            List<Double> all = spectra.stream().flatMap(List::stream).toList();
            int count = random.nextInt(1, 60);
            for (ModeRequest request : List.of(
                    new ModeRequest.Lowest(count), new ModeRequest.Near(12, count), new ModeRequest.Range(3, 4))) {
                Problem.Solution solution = merged(request);
                assertThat(solution.modes()).extracting(Mode::frequencyHz).isEqualTo(select(all, request));
                assertThat(solution.completeness().found())
                        .isEqualTo(solution.modes().size());
                assertThat(solved).isLessThanOrEqualTo(Math.max(all.size() / 2, 6 * count + 6 * spectra.size()));
            }
        }
    }

    @Test
    void theProofRunsToTheEndOfAClusterInEveryHarmonic() {
        spectra.addAll(List.of(List.of(0.0, 0.0, 5.0), List.of(0.0, 0.0, 4.0), List.of(3.0)));
        Problem.Solution solution = merged(new ModeRequest.Lowest(1));
        assertThat(solution.modes()).extracting(Mode::number).containsExactly(1);
        assertThat(solution.completeness())
                .isEqualTo(new Completeness(Completeness.Status.PROVED, Completeness.Evidence.INERTIA, 4, 4, 0, 0));
    }

    @Test
    void oneFailureFailsTheWhole() {
        spectra.addAll(List.of(List.of(1.0, 2.0), List.of(1.5, 4.0)));
        failing = 1;
        Completeness test = merged(new ModeRequest.Lowest(3)).completeness();
        assertThat(test.status()).isEqualTo(Completeness.Status.FAILED);
        assertThat(test.expected()).isEqualTo(test.found() + 1);
    }
}
