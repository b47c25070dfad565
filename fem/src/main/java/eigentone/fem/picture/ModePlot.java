package eigentone.fem.picture;

import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A plot in which each mode of a result is a point, coloured by its kind. */
public final class ModePlot {
    private static final Axis FREQUENCY = Axis.linear("Frequency (Hz)");

    private final Plot plot;
    /** The modes of the last series, after those that are only a background. */
    private final List<List<Mode>> groups;

    private final ToDoubleFunction<Mode> x;
    private final ToDoubleFunction<Mode> y;

    private ModePlot(
            Result result, Plot background, ToDoubleFunction<Mode> x, ToDoubleFunction<Mode> y, boolean stems) {
        this.x = x;
        this.y = y;
        Map<ModeKind, List<Mode>> byKind =
                result.modes().stream().collect(Collectors.groupingBy(Mode::kind, TreeMap::new, Collectors.toList()));
        groups = List.copyOf(byKind.values());
        plot = background.with(byKind.entrySet().stream()
                .map(group -> {
                    double[] xs = group.getValue().stream().mapToDouble(x).toArray();
                    double[] ys = group.getValue().stream().mapToDouble(y).toArray();
                    String name = group.getKey().label();
                    return (stems ? Series.stems(name, xs, ys) : Series.points(name, xs, ys))
                            .withColor(Palette.seriesOf(group.getKey()));
                })
                .toArray(Series[]::new));
    }

    /** The complex plane of a damped result; otherwise a line at each frequency, as tall as the mode's number. */
    public static ModePlot spectrum(Result result) {
        if (result.meshed().model().isDamped()) {
            return complexPlane(result);
        }
        Axis number = Axis.whole("Mode").between(0, Double.NaN);
        return new ModePlot(result, new Plot("", FREQUENCY, number, List.of()), Mode::frequencyHz, Mode::number, true);
    }

    /** The frequency runs to the right, as in the undamped spectrum, and the real part downwards from 0. */
    private static ModePlot complexPlane(Result result) {
        double ratio = result.meshed().model().maxDampingRatio();
        double slope = ComplexPlane.decayPerHertz(ratio);
        double from = result.completeness().fromHz();
        double last =
                result.modes().stream().mapToDouble(Mode::frequencyHz).max().orElse(from);
        double to = Math.min(result.completeness().toHz(), 2 * last);
        // The sector is cut off not far below the plot, where its edge is still drawn at its true slope.
        double depth =
                3 * result.modes().stream().mapToDouble(Mode::decayRate).max().orElse(0);
        double knee = Math.max(from, Math.min(to, depth / slope));
        Series sector = Series.area(
                "searched, up to ζ = " + Text.rounded(ratio, 6),
                new double[] {from, to, to, knee, from},
                new double[] {0, 0, -slope * knee, -slope * knee, -slope * from});
        Plot background = new Plot(
                "",
                Axis.linear("Im s / 2π = frequency (Hz)"),
                Axis.linear("Re s (1/s)"),
                List.of(sector, Series.horizontal("", 0)));
        return new ModePlot(result, background, Mode::frequencyHz, mode -> -mode.decayRate(), false);
    }

    /** Frequency against harmonic. A line joins the k-th modes that oscillate of neighbouring harmonics. */
    public static ModePlot harmonics(Result result) {
        Map<Integer, List<Mode>> byHarmonic = result.modes().stream()
                .filter(mode -> mode.frequencyHz() > 0)
                .collect(Collectors.groupingBy(Mode::harmonic, TreeMap::new, Collectors.toList()));
        List<Series> branches = new ArrayList<>();
        double[] orders = byHarmonic.keySet().stream().mapToDouble(n -> n).toArray();
        // Above a band's lower end the k-th listed modes need not belong together.
        boolean fromBelow =
                result.completeness().fromHz() <= 1e-3 * result.completeness().toHz();
        int most = byHarmonic.values().stream().mapToInt(List::size).max().orElse(0);
        for (int k = 0; k < most && fromBelow; k++) {
            DoubleStream.Builder hertz = DoubleStream.builder();
            for (List<Mode> modes : byHarmonic.values()) {
                hertz.add(k < modes.size() ? modes.get(k).frequencyHz() : Double.NaN);
            }
            branches.add(Series.dashes("", orders, hertz.build().toArray()).withColor(Series.GREY));
        }
        Plot background = new Plot("", Axis.whole("Harmonic n"), FREQUENCY, branches);
        return new ModePlot(result, background, Mode::harmonic, Mode::frequencyHz, false);
    }

    /** The coupled frequencies, in a row between those of the dry structure and of the rigid cavity. */
    public static ModePlot beside(Result result, List<Double> structureHz, List<Double> cavityHz) {
        Plot background = new Plot(
                "",
                FREQUENCY,
                Axis.named("rigid cavity", "coupled", "dry structure"),
                List.of(row(cavityHz, 0, ModeKind.ACOUSTIC), row(structureHz, 2, ModeKind.STRUCTURAL)));
        return new ModePlot(result, background, Mode::frequencyHz, mode -> 1, false);
    }

    private static Series row(List<Double> hertz, int row, ModeKind kind) {
        return Series.points(
                        "",
                        hertz.stream().mapToDouble(value -> value).toArray(),
                        hertz.stream().mapToDouble(value -> row).toArray())
                .withColor(Palette.seriesOf(kind));
    }

    public Plot plot() {
        return plot;
    }

    /** With a ring round a mode. */
    public Plot marking(Mode mode) {
        return plot.with(Series.ring(x.applyAsDouble(mode), y.applyAsDouble(mode)));
    }

    /** The mode that a point of the plot stands for, if any. */
    public Optional<Mode> modeAt(PlotLayout.Hit hit) {
        int group = hit.series() - (plot.series().size() - groups.size());
        return group < 0 || group >= groups.size()
                ? Optional.empty()
                : Optional.of(groups.get(group).get(hit.index()));
    }
}
