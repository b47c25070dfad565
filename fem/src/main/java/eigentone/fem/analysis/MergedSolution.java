package eigentone.fem.analysis;

import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the solutions of several harmonics into one list of modes, whose verdict is the weakest of theirs. */
final class MergedSolution {
    private final Map<Integer, Problem.Solution> solutions = new TreeMap<>();
    private final List<Double> history = new ArrayList<>();
    private Result.Work work = new Result.Work(0, 0, 0, 0);

    /** A later solution of a harmonic replaces the earlier, but the work of both counts. */
    void put(int harmonic, Problem.Solution solution) {
        solutions.put(harmonic, solution);
        history.addAll(solution.details().residualHistory());
        Result.Work more = solution.work();
        work = new Result.Work(
                work.iterations() + more.iterations(),
                work.restarts() + more.restarts(),
                work.solves() + more.solves(),
                work.factorizations() + more.factorizations());
    }

    /** All the modes, where each harmonic was asked for the same band. */
    Problem.Solution whole() {
        return solution(
                modes().toList(),
                tests().mapToInt(Completeness::found).sum(),
                tests().mapToDouble(Completeness::fromHz).max().orElseThrow(),
                tests().mapToDouble(Completeness::toHz).max().orElseThrow());
    }

    /** Some of the modes, with the count of a band that holds them and in which each harmonic is complete. */
    Problem.Solution selection(List<Mode> chosen, double lowHz, double highHz) {
        List<Mode> inside = modes().filter(mode -> mode.frequencyHz() >= lowHz && mode.frequencyHz() <= highHz)
                .toList();
        int found = inside.size();
        for (Problem.Solution part : solutions.values()) {
            // A harmonic's own list may have ended among equal frequencies.
            Completeness test = part.completeness();
            if (test.toHz() >= lowHz && test.toHz() <= highHz) {
                found += Math.max(0, test.found() - part.modes().size());
            }
        }
        double from = lowHz == 0
                ? tests().mapToDouble(Completeness::fromHz).max().orElseThrow()
                : inside.stream().mapToDouble(Mode::frequencyHz).min().orElse(lowHz);
        double first = inside.stream().mapToDouble(Mode::frequencyHz).min().orElse(lowHz);
        double last = inside.stream().mapToDouble(Mode::frequencyHz).max().orElse(highHz);
        return solution(chosen, found, Math.min(from, first), last);
    }

    private Problem.Solution solution(List<Mode> chosen, int found, double fromHz, double toHz) {
        Problem.Solution weakest = solutions.values().stream()
                .max(Comparator.comparing(part -> part.completeness().status()))
                .orElseThrow();
        int missing = tests().mapToInt(test -> test.expected() - test.found()).sum();
        Completeness test = weakest.completeness();
        List<Mode> sorted = chosen.stream()
                .sorted(Comparator.comparingDouble(Mode::frequencyHz).thenComparingInt(Mode::harmonic))
                .toList();
        Result.Details details = Result.Details.NONE.withResidualHistory(history);
        return new Problem.Solution(
                weakest.method(),
                work,
                new Completeness(test.status(), test.evidence(), found + missing, found, fromHz, toHz),
                IntStream.range(0, sorted.size())
                        .mapToObj(k -> sorted.get(k).withNumber(k + 1))
                        .toList(),
                warnings(),
                solutions.values().stream()
                        .flatMap(part -> part.details().reduction().stream())
                        .max(Comparator.comparingInt(Reduction::unknowns))
                        .map(details::withReduction)
                        .orElse(details));
    }

    /** Each once, with the harmonics that it concerns unless that is all of them. */
    private List<String> warnings() {
        Map<String, List<Integer>> concerned = new LinkedHashMap<>();
        solutions.forEach((harmonic, part) -> part.warnings()
                .forEach(warning -> concerned
                        .computeIfAbsent(warning, same -> new ArrayList<>())
                        .add(harmonic)));
        List<String> warnings = new ArrayList<>();
        concerned.forEach((warning, harmonics) -> warnings.add(
                harmonics.size() == solutions.size()
                        ? warning
                        : "among the modes of harmonic "
                                + harmonics.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ": "
                                + warning));
        return warnings;
    }

    private Stream<Mode> modes() {
        return solutions.values().stream().flatMap(part -> part.modes().stream());
    }

    private Stream<Completeness> tests() {
        return solutions.values().stream().map(Problem.Solution::completeness);
    }
}
