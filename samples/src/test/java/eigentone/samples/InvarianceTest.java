package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.hertz;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Frequencies do not depend on where a model stands, which way it points, or the unit that it is written in. Each
 * change gives another mesh, so the model has smooth modes and a mesh that resolves them well below the tolerance.
 */
class InvarianceTest {
    private static final double MESH_ERROR = 3e-5;

    /** A disc in a sleeve, with a duct off its centre and a tube in that; u is a metre, and a the angle. */
    private static final String ENGINE = """
            parameters: {u: 1, a: 0, x: 0, y: 0, c: cos(a), s: sin(a)}
            regions:
              - {name: disc, material: solid, circle: {center: [x*u, y*u], radius: u}}
              - {name: duct, material: heavy, circle: {center: [(x + 0.2*c)*u, (y + 0.2*s)*u], radius: 0.5*u}}
            tubes:
              - circle: {center: [(x + 0.2*c - 0.1*s)*u, (y + 0.2*s + 0.1*c)*u], radius: 0.2*u}
                mass: 0.5
                stiffness: 3
            boundaries: [{name: sleeve, type: roller, outline: disc}]
            mesh: {size: 0.04*u}
            modes: {count: 7}
            """;

    private static final double[] AT_HOME = hertz(Solving.model(ENGINE));

    @Property(tries = 3, seed = "12")
    void moved(@ForAll long seed) {
        Random random = new Random(seed);
        double far = Math.pow(10, 6 * random.nextDouble());
        String x = "parameters.x=" + far * random.nextGaussian();
        assertClose(hertz(Solving.model(ENGINE, x, "parameters.y=" + far)), AT_HOME, MESH_ERROR);
    }

    @Property(tries = 3, seed = "13")
    void rotated(@ForAll long seed) {
        double angle = 2 * Math.PI * new Random(seed).nextDouble();
        assertClose(hertz(Solving.model(ENGINE, "parameters.a=" + angle)), AT_HOME, MESH_ERROR);
    }

    enum Unit {
        CM(0.01),
        MM(0.001),
        IN(0.0254),
        FT(0.3048);

        private final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    @Property
    void inOtherUnits(@ForAll Unit unit) {
        String name = unit.name().toLowerCase(Locale.ROOT);
        assertClose(
                hertz(Solving.model(ENGINE, "units=" + name, "parameters.u=" + 1 / unit.metres)), AT_HOME, MESH_ERROR);
    }

    /** A model k times as large, with its tube k² times as heavy, sounds k times lower. */
    @Property(tries = 3, seed = "14")
    void scaled(@ForAll long seed) {
        double k = Math.pow(10, 10 * new Random(seed).nextDouble() - 6);
        double[] found = hertz(Solving.model(ENGINE, "parameters.u=" + k, "tubes.0.mass=" + 0.5 * k * k));
        assertClose(Arrays.stream(found).map(f -> f * k).toArray(), AT_HOME, MESH_ERROR);
    }
}
