package eigentone.fem.report;

import eigentone.fem.result.Freedom;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.text.Text;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Writes a superelement as Nastran bulk data, in large fields. A node is the grid point of the same number, and the
 * modal unknowns are scalar points. A node whose unknown lies along no axis has a coordinate system of its own number,
 * whose first axis does. A pressure is component 1 of a fluid grid point.
 */
final class Dmig {
    private static final int SQUARE = 1;
    private static final int SYMMETRIC = 6;
    private static final int RECTANGULAR = 9;
    private static final int DOUBLE_PRECISION = 2;
    private static final int FIELD = 16;

    /** A point and its component: 1 to 3 for a grid point, and 0 for a scalar one. */
    private record Index(int point, int component) {
        String fields() {
            return field(point) + field(component);
        }
    }

    private final Writer out;
    private final Runnable checkpoint;

    private Dmig(OutputStream stream, List<String> comments, Runnable checkpoint) throws IOException {
        this.checkpoint = checkpoint;
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        for (String comment : comments) {
            String line = "$ " + Text.printable(comment);
            out.write(line.substring(0, Math.min(line.length(), 80)) + "\n");
        }
    }

    /** The masters' grid points, the scalar points, and the matrices KAAX and MAAX. */
    static StagedFiles.Content matrices(ReducedMatrices part, List<String> comments, Runnable checkpoint) {
        return stream -> {
            Dmig file = new Dmig(stream, comments, checkpoint);
            file.grids(part.masters(), freedom -> true);
            List<Index> unknowns = new ArrayList<>(indices(part.masters()));
            int last =
                    part.meshUnknowns().stream().mapToInt(Freedom::node).max().orElse(0);
            // The next round number.
            int first = (int) Math.pow(10, Integer.toString(last).length()) + 1;
            for (int k = 0; k < part.modalUnknowns().size(); k++) {
                unknowns.add(new Index(first + k, 0));
                file.card("SPOINT", field(first + k));
            }
            int form = part.meshUnknowns().stream().anyMatch(Freedom::isPressure) ? SQUARE : SYMMETRIC;
            file.matrix("KAAX", form, unknowns, unknowns, part::stiffnessColumn);
            file.matrix("MAAX", form, unknowns, unknowns, part::massColumn);
            file.out.flush();
        };
    }

    /** The other grid points, and the matrix RAAX, whose columns are numbered in the order of the unknowns. */
    static StagedFiles.Content recovery(ReducedMatrices part, List<String> comments, Runnable checkpoint) {
        return stream -> {
            Dmig file = new Dmig(stream, comments, checkpoint);
            Set<Integer> masters = part.masters().stream().map(Freedom::node).collect(Collectors.toSet());
            file.grids(part.meshUnknowns(), freedom -> !masters.contains(freedom.node()));
            List<Index> columns = new ArrayList<>();
            for (int j = 1; j <= part.size(); j++) {
                columns.add(new Index(j, 0));
            }
            file.matrix(
                    "RAAX", RECTANGULAR, indices(part.meshUnknowns()), columns, new RecoveryColumns(part, checkpoint));
            file.out.flush();
        };
    }

    private static List<Index> indices(List<Freedom> freedoms) {
        return freedoms.stream()
                .map(freedom -> new Index(freedom.node(), freedom.y() == 1 ? 2 : freedom.z() == 1 ? 3 : 1))
                .toList();
    }

    private static boolean isOblique(Freedom freedom) {
        return !freedom.isPressure() && freedom.x() != 1 && freedom.y() != 1 && freedom.z() != 1;
    }

    /** A node's unknowns follow each other, and an oblique one comes first. */
    private void grids(List<Freedom> freedoms, Predicate<Freedom> wanted) throws IOException {
        int last = 0;
        for (Freedom freedom : freedoms) {
            if (freedom.node() != last && wanted.test(freedom)) {
                if (isOblique(freedom)) {
                    coordinateSystem(freedom);
                }
                int system = freedom.isPressure() ? -1 : isOblique(freedom) ? freedom.node() : 0;
                card(
                        "GRID",
                        field(freedom.node())
                                + field("")
                                + field(freedom.at().x())
                                + field(freedom.at().y()),
                        field(0.0) + field(system));
            }
            last = freedom.node();
        }
    }

    /** By its origin, a point on its third axis, which is as near to z as it can be, and a point on its first. */
    private void coordinateSystem(Freedom along) throws IOException {
        double z = along.z();
        card(
                "CORD2R",
                field(along.node()) + field("") + field(0.0) + field(0.0),
                field(0.0) + field(-z * along.x()) + field(-z * along.y()) + field(1 - z * z),
                field(along.x()) + field(along.y()) + field(z));
    }

    private void matrix(String name, int form, List<Index> rows, List<Index> columns, IntFunction<double[]> column)
            throws IOException {
        card(
                "DMIG",
                field(name) + field(0) + field(form) + field(DOUBLE_PRECISION),
                field(0) + field("") + field("") + field(columns.size()));
        List<String> starts = rows.stream().map(Index::fields).toList();
        for (int j = 0; j < columns.size(); j++) {
            checkpoint.run();
            double[] values = column.apply(j);
            List<String> lines =
                    new ArrayList<>(List.of(field(name) + columns.get(j).fields()));
            for (int i = form == SYMMETRIC ? j : 0; i < values.length; i++) {
                if (values[i] != 0) {
                    lines.add(starts.get(i) + field(values[i]));
                }
            }
            if (lines.size() > 1) {
                card("DMIG", lines.toArray(String[]::new));
            }
        }
    }

    /** Each line holds up to four fields. */
    private void card(String name, String... lines) throws IOException {
        out.write((name + "*       ").substring(0, 8));
        out.write(String.join("\n*       ", lines));
        // Large fields come in pairs of lines.
        out.write(lines.length % 2 == 0 ? "\n" : "\n*\n");
    }

    private static String field(int number) {
        return field(Integer.toString(number));
    }

    private static String field(String text) {
        return " ".repeat(FIELD - text.length()) + text;
    }

    /** Ten digits, as in -1.234567890D+11. There may be millions, and {@code String.format} would take minutes. */
    private static String field(double value) {
        if (Math.abs(value) < 1e-99) {
            return field("0.0D+00");
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(value)));
        long digits = Math.round(Math.abs(value) * Math.pow(10, 9 - exponent));
        if (digits >= 10_000_000_000L) {
            digits /= 10;
            exponent++;
        }
        String mantissa = Long.toString(digits);
        return field((value < 0 ? "-" : "") + mantissa.charAt(0) + "." + mantissa.substring(1)
                + (exponent < 0 ? "D-" : "D+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent));
    }
}
