package eigentone.fem.picture;

import eigentone.fem.model.Formulation;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The real fields Re(x·exp(iφ)) that a mode passes through in one period, its decay left aside, at the nodes of a
 * figure. The phase of a complex eigenvector is arbitrary; φ = 0 is put where its leading field is largest.
 *
 * <p>Displacements have one more index for each tube, after the nodes.
 */
final class Phases {
    /** A field that falls below this share of its size, in the root mean square, passes for being at rest. */
    private static final double AT_REST = 0.1;

    private final MeshFigure figure;
    private final ModeShape shape;
    private final Phasor pressure;
    private final List<Phasor> structure;
    private final double origin;
    private final boolean standing;
    private @Nullable List<Phasor> displacement;

    /** The sums of a², b² and a·b over the values of one field. */
    private static final class Moments {
        private double aa;
        private double bb;
        private double ab;

        Moments(List<Phasor> components) {
            for (Phasor values : components) {
                for (int i = 0; i < values.size(); i++) {
                    double a = values.at(i, 1, 0);
                    double b = values.at(i, 0, 1);
                    aa += a * a;
                    bb += b * b;
                    ab += a * b;
                }
            }
        }

        /** Σ (a·cos φ + b·sin φ)² = mean + ½(aa − bb)·cos 2φ + ab·sin 2φ. */
        double squareAt(double phase) {
            return (aa + bb) / 2 + (aa - bb) / 2 * Math.cos(2 * phase) + ab * Math.sin(2 * phase);
        }

        double phaseOfPeak() {
            return Math.atan2(2 * ab, aa - bb) / 2;
        }

        boolean vanishesAt(double phase) {
            return squareAt(phase) <= AT_REST * AT_REST * (aa + bb);
        }
    }

    Phases(MeshFigure figure, Mode mode) {
        this(figure, mode, true);
    }

    /** Unless the phase is {@code arbitrary}, φ = 0 stays where it is. */
    Phases(MeshFigure figure, Mode mode, boolean arbitrary) {
        this.figure = figure;
        shape = mode.shape();
        pressure = phasor(this::samplePressure);
        structure = components(false);
        Moments fluid = new Moments(List.of(pressure));
        Moments motion = new Moments(structure);
        double peak = isComplex() ? (mode.fluidShare() >= 0.5 ? fluid : motion).phaseOfPeak() : 0;
        standing = (mode.fluidShare() < ModeScale.FULL_SHARE || fluid.vanishesAt(peak + Math.PI / 2))
                && (mode.fluidShare() > 1 - ModeScale.FULL_SHARE || motion.vanishesAt(peak + Math.PI / 2));
        origin = arbitrary ? peak : 0;
        pressure.advance(origin);
        structure.forEach(component -> component.advance(origin));
    }

    private Phasor phasor(Function<ModeShape, double[]> sample) {
        double[] real = sample.apply(shape);
        double[] quadrature = shape.imaginary().map(sample).orElseGet(() -> new double[real.length]);
        for (int i = 0; i < quadrature.length; i++) {
            quadrature[i] = -quadrature[i];
        }
        return new Phasor(real, quadrature);
    }

    private List<Phasor> components(boolean withFluids) {
        return IntStream.range(0, figure.isAxisymmetric() ? 3 : 2)
                .mapToObj(component -> phasor(part -> sampleDisplacement(part, component, withFluids)))
                .toList();
    }

    private boolean isRaviartThomas() {
        return figure.meshed().model().formulation() == Formulation.DISPLACEMENT;
    }

    private double[] samplePressure(ModeShape part) {
        double[] values = new double[figure.nodeCount()];
        if (isRaviartThomas()) {
            Smoothing.average(figure, part::pressure, true, values);
            return values;
        }
        for (int node = 0; node < values.length; node++) {
            int slot = figure.slot(node);
            values[node] = figure.isSolid(slot / 6) ? 0 : part.pressure(slot / 6, slot % 6);
        }
        return values;
    }

    private double[] sampleDisplacement(ModeShape part, int component, boolean withFluids) {
        double[] values = new double[figure.nodeCount() + figure.tubeOutlines().size()];
        for (int node = 0; node < figure.nodeCount(); node++) {
            int slot = figure.slot(node);
            values[node] = figure.isSolid(slot / 6) ? part.displacement(slot / 6, slot % 6, component) : 0;
        }
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            values[figure.nodeCount() + tube] = part.tubeDisplacement(tube, component);
        }
        if (withFluids) {
            boolean linear = isRaviartThomas() || figure.meshed().model().mesh().order() == 1;
            Smoothing.average(figure, (triangle, node) -> part.displacement(triangle, node, component), linear, values);
        }
        return values;
    }

    boolean isComplex() {
        return shape.imaginary().isPresent();
    }

    /** Whether everything passes through rest together, so that one picture tells all. */
    boolean isStanding() {
        return standing;
    }

    Phasor pressure() {
        return pressure;
    }

    /** The components of the solids' and tubes' displacement; 0 in the fluids. */
    List<Phasor> structure() {
        return structure;
    }

    /** The same with the fluids', which takes longer and is therefore worked out on demand. */
    synchronized List<Phasor> displacement() {
        if (displacement == null) {
            displacement = components(true);
            displacement.forEach(component -> component.advance(origin));
        }
        return displacement;
    }

    /** The pressure and the structure's displacement at a phase, in radians. */
    ModeShape at(double phase) {
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        return new ModeShape() {
            @Override
            public double pressure(int triangle, int node) {
                return pressure.at(figure.node(6 * triangle + node), cos, sin);
            }

            @Override
            public double displacement(int triangle, int node, int component) {
                return structure.get(component).at(figure.node(6 * triangle + node), cos, sin);
            }

            @Override
            public double tubeDisplacement(int tube, int component) {
                return structure.get(component).at(figure.nodeCount() + tube, cos, sin);
            }
        };
    }

    /** Instants among which each value comes within 8 % of its amplitude; the first is at phase 0. */
    List<ModeShape> samples() {
        return IntStream.range(0, isComplex() ? 4 : 1)
                .mapToObj(k -> at(k * Math.PI / 4))
                .toList();
    }
}
