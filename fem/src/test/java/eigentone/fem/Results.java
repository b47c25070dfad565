package eigentone.fem;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Results made from formulas, so that reports and pictures are tested apart from the solver. */
public final class Results {
    private Results() {}

    /** A mode with the given pressure, in which solids and tubes move by {@code shift} along x. */
    public static Mode mode(
            MeshedModel meshed,
            ModeKind kind,
            double hz,
            double fluidShare,
            ToDoubleFunction<Point> pressure,
            double shift) {
        return new Mode(1, hz, 0, 0, Direction.NONE, kind, fluidShare, 3e-13, shape(meshed.mesh(), pressure, shift));
    }

    /** A proved result with modes at 100.5, 201, ... Hz. */
    public static Result withModes(MeshedModel meshed, int count) {
        List<Mode> modes = IntStream.rangeClosed(1, count)
                .mapToObj(n -> new Mode(
                        n,
                        100.5 * n,
                        0,
                        0,
                        Direction.NONE,
                        ModeKind.COUPLED,
                        0.25,
                        3e-13,
                        shape(meshed.mesh(), p -> Math.cos(n * p.x()), 1)))
                .toList();
        return of(
                meshed,
                modes,
                new Completeness(
                        Completeness.Status.PROVED,
                        Completeness.Evidence.INERTIA,
                        count,
                        count,
                        0,
                        100.5 * count + 50));
    }

    public static Result of(MeshedModel meshed, List<Mode> modes, Completeness completeness) {
        return new Result(
                meshed,
                1234,
                "lanczos",
                new Result.Work(7, 2, 56, 4),
                completeness,
                modes,
                List.of(),
                new Result.Seconds(0.1, 0.2, 0.3));
    }

    /** A checked result with the given eigenvalues, in each of which the pressure exp(−iπx) runs along x. */
    public static Result damped(MeshedModel meshed, Complex... eigenvalues) {
        ModeShape wave = new Formulas(
                meshed.mesh(),
                p -> Math.cos(Math.PI * p.x()),
                p -> new Point(0, 0),
                Optional.of(shape(meshed.mesh(), p -> -Math.sin(Math.PI * p.x()), 0)));
        List<Mode> modes = new ArrayList<>();
        double top = 1;
        for (Complex s : eigenvalues) {
            double hz = s.im() / (2 * Math.PI);
            modes.add(new Mode(modes.size() + 1, hz, -s.re(), 0, Direction.NONE, ModeKind.ACOUSTIC, 1, 3e-13, wave));
            top = Math.max(top, hz);
        }
        int count = modes.size();
        return of(
                meshed,
                modes,
                new Completeness(
                        Completeness.Status.CHECKED, Completeness.Evidence.KRYLOV_BOUND, count, count, 0, top));
    }

    /** The radial displacement exp(−inθ) about the origin, which runs anticlockwise if n is positive. */
    public static Mode travelling(MeshedModel meshed, int n) {
        ToDoubleFunction<Point> angle = p -> -n * Math.atan2(p.y(), p.x());
        ModeShape imaginary =
                new Formulas(meshed.mesh(), p -> 0, p -> p.times(Math.sin(angle.applyAsDouble(p))), Optional.empty());
        ModeShape shape = new Formulas(
                meshed.mesh(), p -> 0, p -> p.times(Math.cos(angle.applyAsDouble(p))), Optional.of(imaginary));
        return new Mode(
                1, 50, 0, 0, n > 0 ? Direction.FORWARD : Direction.BACKWARD, ModeKind.STRUCTURAL, 0, 3e-13, shape);
    }

    /** A standing pressure profile along x, multiplied by exp(i·phase). */
    public static Mode turned(MeshedModel meshed, DoubleUnaryOperator profile, double phase) {
        ModeShape shape = new Formulas(
                meshed.mesh(),
                p -> Math.cos(phase) * profile.applyAsDouble(p.x()),
                p -> new Point(0, 0),
                Optional.of(shape(meshed.mesh(), p -> Math.sin(phase) * profile.applyAsDouble(p.x()), 0)));
        return new Mode(1, 50, 1, 0, Direction.NONE, ModeKind.ACOUSTIC, 1, 3e-13, shape);
    }

    /** A solid's rigid turn about the origin. */
    public static Mode turning(MeshedModel meshed) {
        ModeShape shape = new Formulas(meshed.mesh(), p -> 0, p -> new Point(-p.y(), p.x()), Optional.empty());
        return new Mode(1, 0, 0, 0, Direction.NONE, ModeKind.RIGID_BODY, 0, 0, shape);
    }

    private static ModeShape shape(Mesh mesh, ToDoubleFunction<Point> pressure, double shift) {
        return new Formulas(mesh, pressure, p -> new Point(shift, 0), Optional.empty());
    }

    /** Tubes move as the origin does. */
    private record Formulas(Mesh mesh, ToDoubleFunction<Point> p, UnaryOperator<Point> u, Optional<ModeShape> imaginary)
            implements ModeShape {
        @Override
        public double pressure(int triangle, int node) {
            return p.applyAsDouble(position(triangle, node));
        }

        @Override
        public double displacement(int triangle, int node, int component) {
            return of(u.apply(position(triangle, node)), component);
        }

        @Override
        public double tubeDisplacement(int tube, int component) {
            return of(u.apply(new Point(0, 0)), component);
        }

        private Point position(int triangle, int node) {
            int vertex = mesh.vertex(triangle, node % 3);
            return node < 3 ? new Point(mesh.x(vertex), mesh.y(vertex)) : mesh.middle(mesh.edge(triangle, node - 3));
        }

        private static double of(Point vector, int component) {
            return component == 0 ? vector.x() : vector.y();
        }
    }
}
