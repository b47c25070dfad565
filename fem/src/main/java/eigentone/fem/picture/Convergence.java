package eigentone.fem.picture;

import eigentone.fem.result.Refinement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plots of how an eigensolver and an adaptive mesh converge. */
public final class Convergence {
    private static final int MAX_MARKED = 60;

    private Convergence() {}

    /** One curve for each named history, in the map's order. Iterations without a measurement are bridged. */
    public static Plot residuals(Map<String, List<Double>> histories, double tolerance) {
        List<Series> series = new ArrayList<>();
        histories.forEach((name, history) -> {
            int[] measured = IntStream.range(0, history.size())
                    .filter(i -> history.get(i) > 0)
                    .toArray();
            double[] x = IntStream.of(measured).mapToDouble(i -> i + 1).toArray();
            double[] y = IntStream.of(measured).mapToDouble(history::get).toArray();
            series.add(x.length <= MAX_MARKED ? Series.lineAndPoints(name, x, y) : Series.line(name, x, y));
        });
        series.add(Series.horizontal("tolerance", tolerance));
        return new Plot("", Axis.whole("Iteration").between(0, Double.NaN), Axis.log("Residual"), series);
    }

    /** Each mode's estimated error against the unknowns. Series i is mode i + 1; the target comes last. */
    public static Plot errors(Refinement refinement) {
        return new Plot(
                        "",
                        Axis.log("Unknowns"),
                        Axis.log("Estimated error"),
                        curves(refinement, Refinement.Step::errorEstimates))
                .with(Series.horizontal("target", refinement.target()));
    }

    /** The same, with one mode drawn again in colour over all others in grey. */
    public static Plot errors(Refinement refinement, int number) {
        Plot all = errors(refinement);
        List<Series> curves = all.series();
        Plot grey = new Plot(
                "",
                all.x(),
                all.y(),
                curves.stream()
                        .map(curve -> curve.style().isData() ? curve.faint() : curve)
                        .toList());
        return number < curves.size() ? grey.with(curves.get(number - 1).withColor(0)) : grey;
    }

    /** One mode's frequency against the unknowns. */
    public static Plot frequency(Refinement refinement, int number) {
        List<Series> curves = curves(refinement, Refinement.Step::frequenciesHz);
        return new Plot(
                "",
                Axis.log("Unknowns"),
                Axis.linear("Frequency (Hz)"),
                number <= curves.size() ? List.of(curves.get(number - 1).withColor(0)) : List.of());
    }

    private static List<Series> curves(Refinement refinement, Function<Refinement.Step, List<Double>> values) {
        List<Refinement.Step> steps = refinement.steps();
        double[] unknowns =
                steps.stream().mapToDouble(Refinement.Step::unknowns).toArray();
        int count = steps.stream().map(values).mapToInt(List::size).max().orElse(0);
        List<Series> curves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            double[] y = steps.stream()
                    .map(values)
                    .mapToDouble(all -> index < all.size() ? all.get(index) : Double.NaN)
                    .toArray();
            boolean isZero = IntStream.range(0, y.length).noneMatch(k -> y[k] > 0);
            curves.add(Series.lineAndPoints(isZero ? "" : "mode " + (i + 1), unknowns, y)
                    .withColor(i));
        }
        return curves;
    }
}
