package eigentone.fem.archive;

import eigentone.fem.meshing.MaterialNodes;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Section;
import eigentone.fem.result.ModeShape;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Mode shapes as entries of a result file, in single precision: at each node the pressure and the displacement, and
 * then x and y of each tube. A fluid's field that jumps between triangles is averaged at the nodes, as in pictures.
 */
final class StoredShapes {
    private static final String NODES = "mesh/nodes.i32";
    private static final String REAL = "-re.f32";
    private static final String IMAGINARY = "-im.f32";

    private final MeshedModel meshed;
    private final int[] nodes;
    /** The values at each node. */
    private final int stride;

    private final int tubesAt;

    private StoredShapes(MeshedModel meshed, int[] nodes) {
        this.meshed = meshed;
        this.nodes = nodes;
        stride = meshed.model().section() == Section.AXISYMMETRIC ? 4 : 3;
        tubesAt = stride * (Arrays.stream(nodes).max().orElse(-1) + 1);
    }

    /** Writes the numbering of the nodes. */
    static StoredShapes begin(MeshedModel meshed, Entries.Writer out) throws IOException {
        int[] nodes = MaterialNodes.of(meshed).nodes();
        out.ints(NODES, nodes);
        return new StoredShapes(meshed, nodes);
    }

    /** Reads the numbering of the nodes. */
    static StoredShapes begin(MeshedModel meshed, Entries.Reader in) throws IOException {
        int[] nodes = in.ints(NODES, 1);
        Entries.require(
                nodes.length == 6L * meshed.mesh().triangleCount()
                        && Arrays.stream(nodes).allMatch(node -> node >= 0 && node < nodes.length),
                NODES);
        return new StoredShapes(meshed, nodes);
    }

    private int length() {
        return tubesAt + 2 * meshed.tubeEdges().size();
    }

    void write(String name, ModeShape shape, Entries.Writer out) throws IOException {
        out.floats(name + REAL, sample(shape));
        Optional<ModeShape> imaginary = shape.imaginary();
        if (imaginary.isPresent()) {
            out.floats(name + IMAGINARY, sample(imaginary.get()));
        }
    }

    private float[] sample(ModeShape shape) {
        float[] values = new float[length()];
        int[] counts = new int[tubesAt / stride];
        boolean pressureJumps = meshed.model().formulation() == Formulation.DISPLACEMENT;
        for (int t = 0; t < meshed.mesh().triangleCount(); t++) {
            boolean fluid = meshed.material(t).medium() == Medium.FLUID;
            for (int k = 0; k < 6; k++) {
                int node = nodes[6 * t + k];
                int at = stride * node;
                int count = ++counts[node];
                if (fluid && (count == 1 || pressureJumps)) {
                    values[at] += (float) ((shape.pressure(t, k) - values[at]) / count);
                }
                for (int c = 1; c < stride && (count == 1 || fluid); c++) {
                    values[at + c] += (float) ((shape.displacement(t, k, c - 1) - values[at + c]) / count);
                }
            }
        }
        for (int i = 0; tubesAt + i < values.length; i++) {
            values[tubesAt + i] = (float) shape.tubeDisplacement(i / 2, i % 2);
        }
        return values;
    }

    ModeShape read(String name, Entries.Reader in) throws IOException {
        Optional<ModeShape> imaginary = in.has(name + IMAGINARY)
                ? Optional.of(new Part(values(name + IMAGINARY, in), Optional.empty()))
                : Optional.empty();
        return new Part(values(name + REAL, in), imaginary);
    }

    private float[] values(String name, Entries.Reader in) throws IOException {
        float[] values = in.floats(name);
        Entries.require(values.length == length(), name);
        return values;
    }

    private final class Part implements ModeShape {
        private final float[] values;
        private final Optional<ModeShape> imaginary;

        Part(float[] values, Optional<ModeShape> imaginary) {
            this.values = values;
            this.imaginary = imaginary;
        }

        @Override
        public double pressure(int triangle, int node) {
            return values[stride * nodes[6 * triangle + node]];
        }

        @Override
        public double displacement(int triangle, int node, int component) {
            return component + 1 < stride ? values[stride * nodes[6 * triangle + node] + 1 + component] : 0;
        }

        @Override
        public double tubeDisplacement(int tube, int component) {
            return values[tubesAt + 2 * tube + component];
        }

        @Override
        public Optional<ModeShape> imaginary() {
            return imaginary;
        }
    }
}
