package eigentone.fem.picture;

import eigentone.fem.model.LengthUnit;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a mode's amplitudes at points and along lines. */
final class Probe {
    private static final int SAMPLES = 601;
    private static final int UNDEFORMING_STEPS = 12;
    /** Smaller values, as a share of their field's peak, are written as 0. */
    private static final double NOISE = 1e-9;

    private final ModeScene scene;
    private final MeshFigure figure;
    private final Phases phases;

    Probe(ModeScene scene) {
        this.scene = scene;
        figure = scene.figure();
        phases = scene.phases();
    }

    /** The values of whatever a deformation, given as for {@link Deformation#at}, has brought to a point. */
    String describe(Point point, double cos, double sin) {
        Optional<Locator.Site> found = undeformed(point, cos, sin);
        if (found.isEmpty()) {
            return tube(point, cos, sin);
        }
        Locator.Site site = found.get();
        boolean solid = figure.isSolid(site.triangle());
        List<String> parts = new ArrayList<>();
        if (!solid) {
            Phasor p = phases.pressure();
            parts.add("p = "
                    + amplitude(
                            value(p, site, 1, 0),
                            value(p, site, 0, 1),
                            "Pa",
                            scene.scale().fullPressure()));
        }
        List<Phasor> u = solid ? phases.structure() : phases.displacement();
        for (int k = 0; k < u.size(); k++) {
            double factor = solid ? scene.scale().color() : 0;
            parts.add(symbol(k) + " = "
                    + amplitude(value(u.get(k), site, 1, 0), value(u.get(k), site, 0, 1), "m", factor));
        }
        return String.join("   ", parts);
    }

    /** Solves X + d(X) = x by iteration, which converges because the picture's strain is small. */
    private Optional<Locator.Site> undeformed(Point point, double cos, double sin) {
        Point guess = point;
        for (int step = 0; step < UNDEFORMING_STEPS; step++) {
            Locator.Site site = figure.locator()
                    .nearest(guess, Double.POSITIVE_INFINITY, layer -> true)
                    .orElseThrow();
            guess = point.minus(new Point(
                    figure.valueAt(site, node -> scene.deformation().at(node, 0, cos, sin)),
                    figure.valueAt(site, node -> scene.deformation().at(node, 1, cos, sin))));
        }
        return figure.locator().find(guess);
    }

    private String tube(Point point, double cos, double sin) {
        Viewport view = new Viewport(
                figure.bounds().minX(),
                figure.bounds().maxY(),
                1000 / figure.bounds().extent());
        double motion = scene.scale().motion();
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            int index = figure.nodeCount() + tube;
            Phasor x = phases.structure().get(0);
            Phasor y = phases.structure().get(1);
            double pixelX = view.pixelX(point.x() - motion * x.at(index, cos, sin));
            double pixelY = view.pixelY(point.y() - motion * y.at(index, cos, sin));
            if (figure.tubeOutlines().get(tube).path(view).contains(pixelX, pixelY)) {
                double factor = scene.scale().color();
                return "Tube " + (tube + 1) + "   ux = " + amplitude(x.at(index, 1, 0), x.at(index, 0, 1), "m", factor)
                        + "   uy = " + amplitude(y.at(index, 1, 0), y.at(index, 0, 1), "m", factor);
            }
        }
        return "";
    }

    private String symbol(int component) {
        return (figure.isAxisymmetric() ? List.of("ur", "uz", "uθ") : List.of("ux", "uy")).get(component);
    }

    private double value(Phasor field, Locator.Site site, double cos, double sin) {
        return figure.valueAt(site, node -> field.at(node, cos, sin));
    }

    /** Of a·cos φ + b·sin φ: signed, or with its phase if the mode is complex. A factor of 0 leaves noise alone. */
    private String amplitude(double a, double b, String unit, double colorFactor) {
        double size = Math.hypot(a, b);
        double factor = scene.scale().unit();
        if (size == 0 || (colorFactor != 0 && size * Math.abs(colorFactor) < NOISE)) {
            return "0";
        } else if (!phases.isComplex()) {
            return Prefixed.format(factor * a, unit);
        }
        long degrees = Math.round(Math.toDegrees(Math.atan2(-factor * b, factor * a)));
        return Prefixed.format(Math.abs(factor) * size, unit) + " at " + Ruler.minus(Long.toString(degrees)) + "°";
    }

    List<Plot> along(Point from, Point to, Quantity quantity) {
        Line line = new Line(from, to);
        List<Plot> plots = new ArrayList<>();
        boolean overview = quantity == Quantity.OVERVIEW;
        if (quantity == Quantity.PRESSURE || (overview && line.meets(false))) {
            plots.add(line.plot(Quantity.PRESSURE, List.of(phases.pressure()), true, false));
        }
        if (overview && (line.meets(true) || plots.isEmpty())) {
            plots.add(line.plot(Quantity.DISPLACEMENT, phases.structure(), false, true));
        } else if (!overview && quantity != Quantity.PRESSURE) {
            plots.add(line.plot(quantity, scene.tint(quantity, true).components(), true, true));
        }
        return plots;
    }

    /** Evenly spaced sites. */
    private final class Line {
        private final double[] distances = new double[SAMPLES];
        private final List<Optional<Locator.Site>> sites = new ArrayList<>();
        private final LengthUnit units = figure.meshed().model().units();

        Line(Point from, Point to) {
            for (int i = 0; i < SAMPLES; i++) {
                double t = i / (SAMPLES - 1.0);
                distances[i] = units.fromMetres(t * from.distance(to));
                sites.add(figure.locator().find(from.toward(to, t)));
            }
        }

        boolean meets(boolean solid) {
            return sites.stream().flatMap(Optional::stream).anyMatch(site -> figure.isSolid(site.triangle()) == solid);
        }

        /** A complex field gets its real and imaginary parts, as a line and as dashes of the same colour. */
        Plot plot(Quantity quantity, List<Phasor> components, boolean inFluids, boolean inSolids) {
            List<double[]> curves = new ArrayList<>();
            for (Phasor component : components) {
                curves.add(values(component, 1, 0, inFluids, inSolids));
                curves.add(values(component, 0, -1, inFluids, inSolids));
            }
            double peak = curves.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .reduce(0, (most, value) -> Math.max(most, Math.abs(value)));
            Prefixed unit = Prefixed.fitting(2 * peak, quantity == Quantity.PRESSURE ? "Pa" : "m");
            List<Series> series = new ArrayList<>();
            for (int k = 0; k < components.size(); k++) {
                String name = quantity == Quantity.PRESSURE ? "p" : symbol(Math.max(k, quantity.component()));
                double[] real = Arrays.stream(curves.get(2 * k)).map(unit::of).toArray();
                series.add(Series.line(phases.isComplex() ? "Re " + name : name, distances, real)
                        .withColor(k));
                if (phases.isComplex()) {
                    double[] imaginary =
                            Arrays.stream(curves.get(2 * k + 1)).map(unit::of).toArray();
                    series.add(Series.dashes("Im " + name, distances, imaginary).withColor(k));
                }
            }
            return new Plot(
                    "",
                    Axis.linear("Distance along the line (" + units.symbol() + ")"),
                    Axis.linear((quantity == Quantity.PRESSURE ? "Pressure (" : "Displacement (") + unit.unit() + ")"),
                    series);
        }

        private double[] values(Phasor field, double cos, double sin, boolean inFluids, boolean inSolids) {
            return IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> sites.get(i)
                            .filter(site -> figure.isSolid(site.triangle()) ? inSolids : inFluids)
                            .map(site -> scene.scale().unit() * value(field, site, cos, sin))
                            .orElse(Double.NaN))
                    .toArray();
        }
    }
}
