package eigentone.fem;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.function.ToDoubleFunction;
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

    private static ModeShape shape(Mesh mesh, ToDoubleFunction<Point> pressure, double shift) {
        return new ModeShape() {
            @Override
            public double pressure(int triangle, int node) {
                int vertex = mesh.vertex(triangle, node % 3);
                return pressure.applyAsDouble(
                        node < 3
                                ? new Point(mesh.x(vertex), mesh.y(vertex))
                                : mesh.middle(mesh.edge(triangle, node - 3)));
            }

            @Override
            public double displacement(int triangle, int node, int component) {
                return component == 0 ? shift : 0;
            }

            @Override
            public double tubeDisplacement(int tube, int component) {
                return component == 0 ? shift : 0;
            }
        };
    }
}
