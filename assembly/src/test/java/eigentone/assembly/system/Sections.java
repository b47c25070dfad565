package eigentone.assembly.system;

import eigentone.assembly.space.Space;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Meshes, fields and products for the tests. */
final class Sections {
    private Sections() {}

    static Shape box(double x0, double y0, double x1, double y1) {
        return new Shape.Rectangle(new Point(x0, y0), new Point(x1, y1));
    }

    static Mesh mesh(double size, List<Segment> marks, Shape... shapes) {
        List<Layer> layers = Stream.of(shapes)
                .map(shape -> new Layer(shape, false, Double.POSITIVE_INFINITY))
                .toList();
        return Mesher.mesh(Layout.of(new Painting(layers, marks)), size);
    }

    /** Interpolates a displacement, or the pressure as the x of its value, in one medium. */
    static double[] field(Space space, boolean solid, Function<Point, Point> field) {
        Mesh mesh = space.nodes().mesh();
        double[] vector = new double[space.size()];
        for (int node = 0; node < space.nodes().count(); node++) {
            Point value = field.apply(space.nodes().position(node, 0).plus(new Point(mesh.x(0), mesh.y(0))));
            for (int k = space.first(node); k < space.end(node) && (k < space.displacements()) == solid; k++) {
                vector[k] = value.x() * space.direction(k, 0) + value.y() * space.direction(k, 1);
            }
        }
        return vector;
    }

    static double product(double[] x, DMatrixSparseCSC a, double[] y) {
        return CommonOps_DDRM.dot(new DMatrixRMaj(x), CommonOps_DSCC.mult(a, new DMatrixRMaj(y), null));
    }
}
