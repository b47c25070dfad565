package eigentone.fem.report;

import eigentone.fem.picture.Axis;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Series;
import eigentone.fem.result.Direction;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.result.SweepPoint.Entry;
import eigentone.fem.result.SweepPoint.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The branches of a sweep as curves: over the speed if that varies, which makes a Campbell diagram, and otherwise over
 * the last number that was varied. Each combination of the other values gives a family of curves in the same colours.
 */
public final class SweepPlots {

    private static final int MOST_NAMED = 12;
    private static final int ORDERS = 4;

    private final List<SweepPoint> points;
    /** The parameter along x; −1 for the case's number. */
    private final int along;

    private final boolean campbell;

    private SweepPlots(List<SweepPoint> points) {
        this.points = points;
        campbell = points.stream()
                        .filter(point -> !point.modes().isEmpty())
                        .mapToDouble(SweepPoint::rpm)
                        .distinct()
                        .count()
                > 1;
        int last = points.isEmpty() ? -1 : points.get(0).parameters().size() - 1;
        along = IntStream.iterate(last, k -> k >= 0, k -> k - 1)
                .filter(this::suits)
                .findFirst()
                .orElse(-1);
    }

    /** The frequencies and, if a mode decays, the decay rates. */
    public static List<Plot> of(String title, List<SweepPoint> points) {
        SweepPlots plots = new SweepPlots(points);
        String heading = !plots.campbell ? title : title.isEmpty() ? "Campbell diagram" : "Campbell diagram: " + title;
        Plot frequencies = plots.plot(
                heading,
                plots.campbell ? "Frequency in the rotating frame (Hz)" : "Frequency (Hz)",
                Entry::frequencyHz);
        if (plots.campbell) {
            return List.of(plots.withOrders(frequencies));
        }
        boolean decays =
                points.stream().flatMap(point -> point.modes().stream()).anyMatch(mode -> mode.decayRate() != 0);
        return decays
                ? List.of(frequencies, plots.plot("", "Decay rate (1/s)", Entry::decayRate))
                : List.of(frequencies);
    }

    /**
     * Whether a parameter is a number that changes while the others stand still, and the speed with it if that varies.
     */
    private boolean suits(int parameter) {
        return points.stream()
                        .allMatch(point ->
                                point.parameters().get(parameter).number().isPresent())
                && families(parameter).stream()
                        .anyMatch(family -> family.size() > 1
                                && (!campbell
                                        || family.stream()
                                                        .filter(point ->
                                                                !point.modes().isEmpty())
                                                        .mapToDouble(SweepPoint::rpm)
                                                        .distinct()
                                                        .count()
                                                > 1));
    }

    private Collection<List<SweepPoint>> families(int parameter) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> {
                            List<Value> others = new ArrayList<>(point.parameters());
                            others.remove(parameter);
                            return others;
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private double x(SweepPoint point) {
        return campbell
                ? point.rpm()
                : along < 0
                        ? point.index() + 1
                        : point.parameters().get(along).number().orElseThrow();
    }

    private Axis axis() {
        if (campbell || along < 0) {
            return campbell ? Axis.linear("Speed (rpm)") : Axis.whole("Case");
        }
        Value value = points.get(0).parameters().get(along);
        return Axis.linear(value.name() + (value.unit().isEmpty() ? "" : " (" + value.unit() + ")"));
    }

    private Plot plot(String title, String label, ToDoubleFunction<Entry> quantity) {
        Map<Integer, Entry> branches = new TreeMap<>();
        points.forEach(point -> point.modes().forEach(mode -> branches.put(mode.branch(), mode)));
        List<Series> curves = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (List<SweepPoint> family : along < 0 ? List.of(points) : families(along)) {
            List<SweepPoint> sorted =
                    family.stream().sorted(Comparator.comparingDouble(this::x)).toList();
            double[] x = sorted.stream().mapToDouble(this::x).toArray();
            branches.forEach((branch, last) -> {
                double[] y = sorted.stream()
                        .mapToDouble(point -> point.modes().stream()
                                .filter(mode -> mode.branch() == branch)
                                .mapToDouble(quantity)
                                .findAny()
                                .orElse(Double.NaN))
                        .toArray();
                String name = branches.size() <= MOST_NAMED && named.add(branch) ? name(last) : "";
                curves.add(Series.lineAndPoints(name, x, y).withColor(Math.max(0, branch - 1)));
            });
        }
        return new Plot(title, axis(), Axis.linear(label), curves);
    }

    private static String name(Entry mode) {
        return "Branch " + mode.branch() + (mode.harmonic() > 0 ? ", n = " + mode.harmonic() : "")
                + (mode.direction() == Direction.NONE
                        ? ""
                        : ", " + mode.direction().label());
    }

    /** A branch meets the line of order k where it is excited k times a turn. */
    private Plot withOrders(Plot plot) {
        double[] x =
                points.stream().mapToDouble(SweepPoint::rpm).distinct().sorted().toArray();
        return plot.with(IntStream.rangeClosed(1, ORDERS)
                .mapToObj(order -> Series.dashes(
                                order == 1 ? "Orders 1 to " + ORDERS : "",
                                x,
                                Arrays.stream(x)
                                        .map(rpm -> order * Math.abs(rpm) / 60)
                                        .toArray())
                        .withColor(Series.GREY))
                .toArray(Series[]::new));
    }
}
