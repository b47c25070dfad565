package eigentone.fem.report;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A mesh, or all modes of a result, as a VTK unstructured grid of quadratic triangles in metres.
 *
 * <p>A slot, 6·triangle + node, holds one node of one triangle. A point takes the mean of its slots.
 */
public final class VtuFile {
    private static final int QUADRATIC_TRIANGLE = 22;
    /** Each mode's largest displacement as a share of the model's extent, so that a warp by 1 shows it well. */
    private static final double AMPLITUDE = 0.05;

    private final MeshedModel meshed;
    private final Mesh mesh;
    private final VtuWriter out;
    /** The point of each slot. */
    private final int[] points;
    /** How many slots each point has. */
    private final int[] slotCounts;

    private final double[] coordinates;

    /** Triangles share their points if they are in the same {@code body}. */
    private VtuFile(MeshedModel meshed, IntUnaryOperator body, OutputStream stream) {
        this.meshed = meshed;
        mesh = meshed.mesh();
        out = new VtuWriter(stream);
        points = new int[6 * mesh.triangleCount()];
        int nodes = mesh.vertexCount() + mesh.edgeCount();
        int[] firstTriangle = new int[nodes];
        Arrays.fill(firstTriangle, Mesh.NONE);
        Map<List<Integer>, Integer> copies = new HashMap<>();
        for (int slot = 0; slot < points.length; slot++) {
            int node = node(slot);
            firstTriangle[node] = firstTriangle[node] == Mesh.NONE ? slot / 6 : firstTriangle[node];
            int own = body.applyAsInt(slot / 6);
            points[slot] = own == body.applyAsInt(firstTriangle[node])
                    ? node
                    : copies.computeIfAbsent(List.of(node, own), key -> nodes + copies.size());
        }
        slotCounts = new int[nodes + copies.size()];
        coordinates = new double[3 * slotCounts.length];
        for (int slot = 0; slot < points.length; slot++) {
            int node = node(slot);
            Point point = slot % 6 < 3 ? mesh.point(node) : mesh.middle(node - mesh.vertexCount());
            coordinates[3 * points[slot]] = point.x();
            coordinates[3 * points[slot] + 1] = point.y();
            slotCounts[points[slot]]++;
        }
    }

    public static void write(MeshedModel meshed, OutputStream stream) throws IOException {
        new VtuFile(meshed, triangle -> 0, stream).write(List.of(), Optional.empty());
    }

    /** A fluid slides along whatever it touches, so it has points of its own there. */
    public static void write(Result result, OutputStream stream) throws IOException {
        MeshedModel meshed = result.meshed();
        IntUnaryOperator body = t ->
                meshed.material(t).medium() == Medium.SOLID ? -1 : meshed.mesh().layer(t);
        new VtuFile(meshed, body, stream).write(result.modes(), result.details().errorMap());
    }

    private int node(int slot) {
        return slot % 6 < 3 ? mesh.vertex(slot / 6, slot % 6) : mesh.vertexCount() + mesh.edge(slot / 6, slot % 6 - 3);
    }

    private void write(List<Mode> modes, Optional<ErrorMap> errors) throws IOException {
        int cells = mesh.triangleCount();
        out.open("VTKFile", "type", "UnstructuredGrid", "version", "0.1", "byte_order", "LittleEndian");
        out.open("UnstructuredGrid");
        writeTables(modes);
        out.open("Piece", "NumberOfPoints", "" + slotCounts.length, "NumberOfCells", "" + cells);
        out.open("Points");
        out.doubles("points", 3, coordinates);
        out.close();
        out.open("Cells");
        out.ints("connectivity", points);
        out.ints(
                "offsets", IntStream.rangeClosed(1, cells).map(cell -> 6 * cell).toArray());
        byte[] types = new byte[cells];
        Arrays.fill(types, (byte) QUADRATIC_TRIANGLE);
        out.bytes("types", types);
        out.close();
        out.open("CellData");
        out.ints("region", IntStream.range(0, cells).map(mesh::layer).toArray());
        out.ints(
                "solid",
                IntStream.range(0, cells)
                        .map(t -> meshed.material(t).medium() == Medium.SOLID ? 1 : 0)
                        .toArray());
        if (errors.isPresent()) {
            out.floats(
                    "error",
                    1,
                    IntStream.range(0, cells).mapToDouble(errors.get()::at).toArray(),
                    1);
        }
        out.close();
        if (!modes.isEmpty()) {
            writeModes(modes);
        }
        out.finish();
    }

    private void writeTables(List<Mode> modes) throws IOException {
        Model model = meshed.model();
        out.open("FieldData");
        for (int i = 0; i < model.regions().size(); i++) {
            if (model.regions().get(i).material() != null) {
                out.ints("region " + model.regions().get(i).name(), new int[] {i});
            }
        }
        if (!modes.isEmpty()) {
            out.doubles("frequency_hz", 1, column(modes, Mode::frequencyHz));
            out.doubles("decay_rate", 1, column(modes, Mode::decayRate));
            out.ints("harmonic", modes.stream().mapToInt(Mode::harmonic).toArray());
            if (modes.stream().allMatch(mode -> mode.errorEstimate().isPresent())) {
                out.doubles(
                        "error_estimate",
                        1,
                        column(modes, mode -> mode.errorEstimate().orElseThrow()));
            }
        }
        out.close();
    }

    private static double[] column(List<Mode> modes, ToDoubleFunction<Mode> value) {
        return modes.stream().mapToDouble(value).toArray();
    }

    private void writeModes(List<Mode> modes) throws IOException {
        // With as many digits in each, ParaView's alphabetical lists are in the order of the modes.
        String pattern = "mode_%0"
                + Integer.toString(modes.get(modes.size() - 1).number()).length() + "d";
        Mode shown = modes.stream()
                .filter(mode -> mode.frequencyHz() > 0)
                .findFirst()
                .orElse(modes.get(0));
        String active = String.format(Locale.ROOT, pattern, shown.number());
        out.open("PointData", "Vectors", active + "_displacement", "Scalars", active + "_pressure");
        double extent = mesh.bounds().extent();
        for (Mode mode : modes) {
            writeMode(String.format(Locale.ROOT, pattern, mode.number()), mode.shape(), extent);
        }
        out.close();
    }

    private void writeMode(String name, ModeShape shape, double extent) throws IOException {
        List<ModeShape> parts = new ArrayList<>(List.of(shape));
        shape.imaginary().ifPresent(parts::add);
        List<double[]> displacements = parts.stream().map(this::displacement).toList();
        List<double[]> pressures = parts.stream().map(this::pressure).toList();
        double motion = largest(displacements, 3);
        double pressure = largest(pressures, 1);
        double scale = motion > 0 ? AMPLITUDE * extent / motion : pressure > 0 ? 1 / pressure : 1;
        for (int part = 0; part < parts.size(); part++) {
            String suffix = part == 0 ? "" : "_imag";
            out.floats(name + "_displacement" + suffix, 3, displacements.get(part), scale);
            out.floats(name + "_pressure" + suffix, 1, pressures.get(part), scale);
        }
    }

    private double[] displacement(ModeShape shape) {
        int components = meshed.model().section() == Section.AXISYMMETRIC ? 3 : 2;
        double[] values = new double[3 * slotCounts.length];
        for (int slot = 0; slot < points.length; slot++) {
            for (int k = 0; k < components; k++) {
                values[3 * points[slot] + k] += shape.displacement(slot / 6, slot % 6, k) / slotCounts[points[slot]];
            }
        }
        return values;
    }

    private double[] pressure(ModeShape shape) {
        double[] values = new double[slotCounts.length];
        for (int slot = 0; slot < points.length; slot++) {
            values[points[slot]] += shape.pressure(slot / 6, slot % 6) / slotCounts[points[slot]];
        }
        return values;
    }

    /** The largest length at a point, over its components and its real and imaginary parts together. */
    private double largest(List<double[]> parts, int components) {
        double largest = 0;
        for (int point = 0; point < slotCounts.length; point++) {
            double sum = 0;
            for (double[] part : parts) {
                for (int k = components * point; k < components * (point + 1); k++) {
                    sum += part[k] * part[k];
                }
            }
            largest = Math.max(largest, sum);
        }
        return Math.sqrt(largest);
    }
}
