package eigentone.fem.report;

import eigentone.fem.model.Superelement;
import eigentone.fem.picture.Axis;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Series;
import eigentone.fem.result.Comparison;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Superelements beside their full model. A basis has the same colour in every plot. */
public final class ComparisonPlots {
    /** Smaller errors are those of the solvers, and are drawn at this size. */
    private static final double NEGLIGIBLE = 1e-10;

    private ComparisonPlots() {}

    /** The errors of the frequencies, the MAC, and the similarities of the basis and of the modes. */
    public static List<Plot> of(List<Comparison> comparisons) {
        return List.of(
                ofPairs(comparisons, Axis.log("Frequency error"), pair -> Math.max(NEGLIGIBLE, Math.abs(pair.error()))),
                ofPairs(
                        comparisons,
                        upToOne(
                                "MAC",
                                comparisons.stream()
                                        .flatMap(one -> one.pairs().stream())
                                        .mapToDouble(Comparison.Pair::mac)),
                        Comparison.Pair::mac),
                ofSimilarities(comparisons, "Basis similarity", Comparison.Similarity::ofBasis),
                ofSimilarities(comparisons, "Mode similarity", Comparison.Similarity::ofModes));
    }

    private static Plot ofPairs(List<Comparison> comparisons, Axis y, ToDoubleFunction<Comparison.Pair> value) {
        return new Plot(
                "",
                Axis.linear("Frequency of the full model (Hz)"),
                y,
                comparisons.stream()
                        .map(one -> Series.points(
                                        one.basis().label(),
                                        numbers(one.pairs(), Comparison.Pair::fullHz),
                                        numbers(one.pairs(), value))
                                .withColor(color(one)))
                        .toList());
    }

    private static Plot ofSimilarities(
            List<Comparison> comparisons, String label, ToDoubleFunction<Comparison.Similarity> value) {
        return new Plot(
                "",
                Axis.linear("Cut-off (Hz)"),
                upToOne(
                        label,
                        comparisons.stream()
                                .flatMap(one -> one.similarities().stream())
                                .mapToDouble(value)),
                comparisons.stream()
                        .map(one -> Series.lineAndPoints(
                                        one.basis().label(),
                                        numbers(one.similarities(), Comparison.Similarity::cutoffHz),
                                        numbers(one.similarities(), value))
                                .withColor(color(one)))
                        .toList());
    }

    /** From the least value, but so that a loss of a thousandth does not look grave. */
    private static Axis upToOne(String label, DoubleStream values) {
        double loss = Math.max(0.01, 1 - values.min().orElse(1));
        return Axis.linear(label).between(1 - 1.05 * loss, 1 + 0.05 * loss);
    }

    private static int color(Comparison comparison) {
        return List.of(Superelement.Basis.values()).indexOf(comparison.basis());
    }

    private static <T> double[] numbers(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
