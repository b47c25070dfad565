package eigentone.fem.report;

import eigentone.fem.picture.Axis;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Series;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.FrequencyResponse.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The curves of a forced response. A probe has the same colour in all of them. */
public final class ResponsePlots {
    /** So few frequencies are each marked. */
    private static final int MARKED = 40;

    private ResponsePlots() {}

    /** The magnitudes of the pressures, those of the displacements, and the phases; no plot is empty. */
    public static List<Plot> of(FrequencyResponse response) {
        List<Plot> plots = new ArrayList<>();
        for (String unit : List.of("Pa", "m")) {
            List<Trace> traces = response.traces().stream()
                    .filter(trace -> trace.probe().field().unit().equals(unit))
                    .toList();
            if (!traces.isEmpty()) {
                plots.add(magnitude(
                        response,
                        traces,
                        plots.isEmpty() ? response.meshed().model().title() : ""));
            }
        }
        plots.add(phase(response, response.traces()));
        return plots;
    }

    /** Of probes with one unit, on a logarithmic scale unless they read nothing. */
    public static Plot magnitude(FrequencyResponse response, List<Trace> traces, String title) {
        String unit = traces.get(0).probe().field().unit();
        String label = (unit.equals("m") ? "Displacement" : "Pressure") + " (" + unit + ")";
        boolean moves = traces.stream()
                .anyMatch(trace -> IntStream.range(0, trace.real().length).anyMatch(k -> trace.magnitude(k) > 0));
        return new Plot(
                title,
                frequencies(response),
                moves ? Axis.log(label) : Axis.linear(label),
                traces.stream()
                        .map(trace -> series(response, trace, trace::magnitude))
                        .toList());
    }

    public static Plot phase(FrequencyResponse response, List<Trace> traces) {
        return new Plot(
                "",
                frequencies(response),
                Axis.linear("Phase (°)").between(-200, 200),
                traces.stream()
                        .map(trace -> series(response, trace, trace::phaseDegrees))
                        .toList());
    }

    private static Axis frequencies(FrequencyResponse response) {
        double[] hertz = response.frequenciesHz();
        Axis axis = Axis.linear("Frequency (Hz)");
        return hertz[0] < hertz[hertz.length - 1] ? axis.between(hertz[0], hertz[hertz.length - 1]) : axis;
    }

    private static Series series(FrequencyResponse response, Trace trace, IntToDoubleFunction value) {
        double[] x = response.frequenciesHz();
        double[] y = IntStream.range(0, x.length).mapToDouble(value).toArray();
        String name = trace.probe().name();
        return (x.length <= MARKED ? Series.lineAndPoints(name, x, y) : Series.line(name, x, y))
                .withColor(response.traces().indexOf(trace));
    }
}
