package eigentone.assembly.estimate;

import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Factor;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.Wall;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The estimate for Raviart–Thomas elements, from their errors δu and δp:
 *
 * <pre>
 *   δT = −∫ ρs² δu² − ∫ δp²/κ − ∮ δp²/Z,      κ = ρc²(1 + iη),  Z = α + βs.
 * </pre>
 *
 * The pressure is constant in a triangle, where it should have the gradient −ρs²u, and δu comes from
 * {@link StreamFunctions}. The first two integrals have opposite signs, and on equilateral triangles they cancel to
 * leading order, so each has to be right to a fraction of a per cent.
 */
final class FluxSurvey implements Survey {
    private final Equations equations;
    private final Section section;
    private final FluxSpace space;
    private final Mesh mesh;
    private final ModeRows modes;
    private final RowCache cache;
    private final Tally tally;
    private final StreamFunctions streams;
    /** φ for each entry of a row. */
    private final float[][] phi;

    private final Corners corners;
    private final Map<Factor, Tally.Weight> weights = new HashMap<>();
    private final Tally.Weight inertia;

    /** The fluxes out of a triangle. */
    private final double[][] fluxes;

    private final double[][] stream;
    private final double[] coefficients = new double[6];
    private final Point[] points = new Point[3];
    private final double[] value;
    private double area;

    FluxSurvey(
            Equations equations,
            FluxSpace space,
            StreamFunctions streams,
            float[][] phi,
            Corners corners,
            ModeRows modes,
            Tally tally) {
        this.streams = streams;
        this.phi = phi;
        this.corners = corners;
        this.equations = equations;
        this.space = space;
        this.modes = modes;
        cache = new RowCache(modes);
        this.tally = tally;
        section = equations.section();
        mesh = space.mesh();
        inertia = weight(new Factor(1, 0, 2, 1, 0));
        fluxes = modes.rows(3);
        value = modes.row();
        stream = modes.rows(6);
    }

    private Tally.Weight weight(Factor factor) {
        return weights.computeIfAbsent(factor, first -> new Tally.Weight(modes, modes.of(factor)));
    }

    @Override
    public void measure(int first, int end) {
        for (int triangle = first; triangle < end; triangle++) {
            load(triangle);
            addPressure(triangle);
            addDisplacement(triangle);
            for (int side = 0; side < 3; side++) {
                int neighbor = mesh.neighbor(triangle, side);
                int edge = mesh.edge(triangle, side);
                if (yields(edge)) {
                    equations.wallsOn(edge).forEach(wall -> addWall(edge, wall));
                }
                if (mesh.isCurved(edge) && mesh.isBorder(edge) && !(tally.holds(neighbor) && neighbor < triangle)) {
                    addCurve(edge);
                }
            }
        }
    }

    /** Whether an edge is a wall that is neither rigid nor open. */
    private boolean yields(int edge) {
        return mesh.right(edge) == Mesh.NONE
                && equations.wallsOn(edge).stream().anyMatch(wall -> !(wall instanceof Wall.Fixed));
    }

    private void load(int triangle) {
        area = space.area(triangle);
        for (int side = 0; side < 3; side++) {
            points[side] = mesh.point(mesh.vertex(triangle, side));
            int edge = mesh.edge(triangle, side);
            if (space.first(edge) < space.end(edge)) {
                cache.gather(space.first(edge), fluxes[side]);
            } else {
                Arrays.fill(fluxes[side], 0);
            }
        }
    }

    /** u·direction at a point of the loaded triangle. */
    private double[] displacement(int triangle, Point at, Point direction) {
        for (int side = 0; side < 3; side++) {
            coefficients[side] = space.sign(triangle, side)
                    * at.minus(points[(side + 2) % 3]).dot(direction)
                    / (2 * area);
        }
        ModeRows.combine(coefficients, fluxes, 3, value);
        return value;
    }

    /** ∫ (g·(x − x̄))² is a twelfth of the area times the sum over the corners. */
    private void addPressure(int triangle) {
        Medium.Fluid fluid = (Medium.Fluid) section.medium(triangle);
        double loss = fluid.lossFactor();
        Tally.Weight weight = weight(new Factor(1 / (1 + loss * loss), -loss / (1 + loss * loss), 4, 1, 0));
        double c = fluid.density() * fluid.density() / fluid.bulkModulus() * area / 12;
        Point centroid = points[0].toward(points[1].toward(points[2], 0.5), 2.0 / 3);
        // That sum is 3/2 of the first corner's square, and half the square of the opposite side.
        tally.addSquare(
                triangle,
                triangle,
                1.5 * c,
                weight,
                displacement(triangle, centroid, points[0].minus(centroid)),
                false);
        tally.addSquare(
                triangle,
                triangle,
                0.5 * c,
                weight,
                displacement(triangle, centroid, points[2].minus(points[1])),
                false);
    }

    /**
     * ∫ ρ|∇φ|², by the middles of the sides. It is rough at a singularity, and beside a wall that yields, where φ was
     * taken as 0.
     */
    private void addDisplacement(int triangle) {
        for (int function = 0; function < stream.length; function++) {
            int place = streams.place(triangle, function);
            for (int k = 0; k < value.length; k++) {
                stream[function][k] = phi[k][place];
            }
        }
        boolean rough = corners.touch(triangle)
                || yields(mesh.edge(triangle, 0))
                || yields(mesh.edge(triangle, 1))
                || yields(mesh.edge(triangle, 2));
        double c = section.medium(triangle).density() / (12 * area);
        for (int component = 0; component < 2; component++) {
            // A barycentric coordinate has for its curl the opposite side, over twice the area.
            for (int corner = 0; corner < 3; corner++) {
                Point opposite = points[(corner + 2) % 3].minus(points[(corner + 1) % 3]);
                coefficients[corner] = component == 0 ? opposite.x() : opposite.y();
            }
            for (int side = 0; side < 3; side++) {
                double apex = 2 * coefficients[(side + 2) % 3];
                for (int other = 0; other < 3; other++) {
                    coefficients[3 + other] = other == side ? -apex : apex;
                }
                ModeRows.combine(coefficients, stream, stream.length, value);
                tally.addSquare(triangle, triangle, c, inertia, value, rough);
            }
        }
    }

    /** ρu along an edge at its middle, in one of its triangles. */
    private double[] slip(int edge, int triangle) {
        load(triangle);
        Point chord = mesh.chord(edge);
        return displacement(
                triangle, middle(edge), chord.times(section.medium(triangle).density() / chord.length()));
    }

    private Point middle(int edge) {
        return mesh.point(mesh.end(edge, 0)).toward(mesh.point(mesh.end(edge, 1)), 0.5);
    }

    /**
     * Along a wall the pressure should have the slope −ρs²u. A soft wall yields instead, and leaves the error of an
     * open edge, along which u should vanish; of the two, the less holds.
     */
    private void addWall(int edge, Wall wall) {
        int triangle = mesh.left(edge);
        double open = space.area(triangle) / (3 * section.medium(triangle).density());
        Tally.Weight stiff = weight(overImpedance(wall, triangle, 4));
        double firm = Math.pow(space.length(edge), 3) / 12;
        double[] chosen = modes.row();
        for (int k = 0; k < chosen.length; k++) {
            int mode = k % modes.count();
            boolean soft = open * inertia.modulus()[mode] < firm * stiff.modulus()[mode];
            chosen[k] = soft ? open * inertia.value()[k] : firm * stiff.value()[k];
        }
        tally.addSquare(triangle, triangle, 1, new Tally.Weight(modes, chosen), slip(edge, triangle), true);
    }

    /** s^degree/Z, where a free surface has Z = ρg. */
    private Factor overImpedance(Wall wall, int triangle, int degree) {
        return wall instanceof Wall.Absorbing lining
                ? new Factor(1, 0, degree, lining.alpha(), lining.beta())
                : new Factor(1, 0, degree, section.medium(triangle).density() * ((Wall.FreeSurface) wall).gravity(), 0);
    }

    /**
     * The sliver between chord and curve adds −(ρs²(uₜ² − uₙ²) + p²/κ) times its area, and a wall −Zuₙ² as it grows.
     */
    private void addCurve(int edge) {
        Point chord = mesh.chord(edge);
        double length = chord.length();
        double sag = mesh.bulge(edge).cross(chord) / length;
        int left = mesh.left(edge);
        int right = mesh.right(edge);
        double[] sum = modes.row();
        addSliver(edge, left, 2 * sag * length / 3, sum);
        if (right != Mesh.NONE) {
            addSliver(edge, right, -2 * sag * length / 3, sum);
        }
        for (Wall wall : equations.wallsOn(edge)) {
            if (!(wall instanceof Wall.Fixed)) {
                cache.gather(space.first(edge), value);
                double[] impedance = modes.reciprocal(modes.of(overImpedance(wall, left, 0)));
                addSquare(-8 * sag * sag / (3 * Math.pow(length, 3)), impedance, value, sum);
            }
        }
        tally.addCurve(left, right == Mesh.NONE ? left : right, sum);
    }

    private void addSliver(int edge, int triangle, double gained, double[] sum) {
        load(triangle);
        Medium.Fluid fluid = (Medium.Fluid) section.medium(triangle);
        Point tangent = mesh.chord(edge).times(1 / space.length(edge));
        Point normal = new Point(tangent.y(), -tangent.x());
        double mass = gained * fluid.density();
        addSquare(-mass, inertia.value(), displacement(triangle, middle(edge), tangent), sum);
        addSquare(mass, inertia.value(), displacement(triangle, middle(edge), normal), sum);
        for (int side = 0; side < 3; side++) {
            coefficients[side] = space.sign(triangle, side) / area;
        }
        ModeRows.combine(coefficients, fluxes, 3, value);
        addSquare(-gained * fluid.bulkModulus(), modes.of(new Factor(1, fluid.lossFactor(), 0, 1, 0)), value, sum);
    }

    /** sum += c·w·x². */
    private void addSquare(double c, double[] weight, double[] x, double[] sum) {
        modes.addSquare(c, weight, x, sum, new double[modes.count()]);
    }
}
