package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.estimate.Vibration;
import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Section;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.topology.Mesh;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The pressure and the displacement of an eigenvector. A fluid's unknowns give one of them, and the other is evaluated
 * on demand from ρs²u = −∇p or p = −ρc²(1 + iη) div u.
 */
final class Fields {
    private final Section section;
    private final Unknowns unknowns;
    private final Complex s;
    private final double[] re;
    private final double @Nullable [] im;
    private final @Nullable Vibration vibration;

    private Fields(
            Section section,
            Unknowns unknowns,
            Complex s,
            double[] re,
            double @Nullable [] im,
            @Nullable Vibration vibration) {
        this.vibration = vibration;
        this.section = section;
        this.unknowns = unknowns;
        this.s = s;
        this.re = re;
        this.im = im;
    }

    /** The shape of the vector re + i·im, in displacements and pressures, which is real if {@code im} is null. */
    static ModeShape shape(Section section, Unknowns unknowns, Complex s, double[] re, double @Nullable [] im) {
        return new Part(new Fields(section, unknowns, s, re, im, null), false);
    }

    /** The shape of an eigenvector, which keeps what the estimate of its error needs. */
    static ModeShape shape(Section section, Unknowns unknowns, Vibration vibration) {
        Complex s = new Complex(vibration.s().real, vibration.s().imaginary);
        return new Part(new Fields(section, unknowns, s, vibration.re(), vibration.im(), vibration), false);
    }

    /** The eigenvector behind a shape, if it was made from one. */
    static Optional<Vibration> vibration(ModeShape shape) {
        return shape instanceof Part part ? Optional.ofNullable(part.fields.vibration) : Optional.empty();
    }

    /** The equations at rest of the section on which a shape was made here. */
    static Equations equations(ModeShape shape) {
        Fields fields = ((Part) shape).fields;
        return new Equations(fields.section, fields.unknowns);
    }

    private Complex pressure(int triangle, int node) {
        if (!(section.medium(triangle) instanceof Medium.Fluid fluid)) {
            return Complex.ZERO;
        }
        if (unknowns instanceof Space space) {
            return of(x -> space.value(x, triangle, node, 0));
        }
        return of(x -> -((FluxSpace) unknowns).divergence(x, triangle)).times(bulkModulus(fluid));
    }

    private Complex displacement(int triangle, int node, int component) {
        if (!(unknowns instanceof Space space)) {
            return of(x -> ((FluxSpace) unknowns).value(x, triangle, node, component));
        }
        if (!(section.medium(triangle) instanceof Medium.Fluid fluid)) {
            return of(x -> space.value(x, triangle, node, component));
        }
        if (s.abs() == 0) {
            // A pressure at rest does not tell how the fluid was moved.
            return Complex.ZERO;
        }
        Complex u = of(x -> space.gradient(x, triangle, node, component))
                .over(s.times(s).times(-fluid.density()));
        return space.nodes().element() == Lagrange.P1 && !space.symmetry().revolved()
                ? u.plus(dilatation(fluid, triangle, node, component))
                : u;
    }

    /**
     * The gradient of a linear pressure has no divergence. Adding −p̄(x − x̄)/2ρc², about the centroid x̄, gives a
     * field of Raviart and Thomas with the divergence that the mean pressure p̄ calls for.
     */
    private Complex dilatation(Medium.Fluid fluid, int triangle, int node, int component) {
        Mesh mesh = section.mesh();
        Complex mean = Complex.ZERO;
        double offset = 0;
        for (int corner = 0; corner < 3; corner++) {
            mean = mean.plus(pressure(triangle, corner).times(1.0 / 3));
            double weight = node == corner ? 1 : node >= 3 && corner != (node + 2) % 3 ? 0.5 : 0;
            int vertex = mesh.vertex(triangle, corner);
            offset += (weight - 1.0 / 3) * (component == 0 ? mesh.x(vertex) : mesh.y(vertex));
        }
        return mean.over(bulkModulus(fluid)).times(-offset / 2);
    }

    private Complex tubeDisplacement(int tube, int component) {
        return component == 2 ? Complex.ZERO : of(x -> x[((Space) unknowns).ofTube(tube, component)]);
    }

    private static Complex bulkModulus(Medium.Fluid fluid) {
        return new Complex(1, fluid.lossFactor()).times(fluid.bulkModulus());
    }

    /** A real linear function of the vector. */
    private Complex of(ToDoubleFunction<double[]> function) {
        return new Complex(function.applyAsDouble(re), im == null ? 0 : function.applyAsDouble(im));
    }

    private record Part(Fields fields, boolean isImaginary) implements ModeShape {
        @Override
        public double pressure(int triangle, int node) {
            return pick(fields.pressure(triangle, node));
        }

        @Override
        public double displacement(int triangle, int node, int component) {
            return pick(fields.displacement(triangle, node, component));
        }

        @Override
        public double tubeDisplacement(int tube, int component) {
            return pick(fields.tubeDisplacement(tube, component));
        }

        @Override
        public Optional<ModeShape> imaginary() {
            return isImaginary || fields.im == null ? Optional.empty() : Optional.of(new Part(fields, true));
        }

        private double pick(Complex value) {
            return isImaginary ? value.im() : value.re();
        }
    }
}
