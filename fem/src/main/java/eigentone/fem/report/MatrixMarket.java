package eigentone.fem.report;

import eigentone.fem.text.Text;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/** Writes matrices in the Matrix Market exchange format, with every digit. */
public final class MatrixMarket {
    /** What a file claims of its matrix. */
    public enum Symmetry {
        /** Nothing: every entry is written. */
        GENERAL("general"),
        /** Aᵀ = A: the lower triangle is written. */
        SYMMETRIC("symmetric"),
        /** Aᵀ = −A: the entries below the diagonal are written. */
        SKEW("skew-symmetric");

        private final String word;

        Symmetry(String word) {
            this.word = word;
        }

        private boolean holds(int row, int column) {
            return this == GENERAL || row > column || (this == SYMMETRIC && row == column);
        }
    }

    private MatrixMarket() {}

    /** The coordinate form of a matrix that stores both triangles. Zeros are left out. */
    public static StagedFiles.Content sparse(DMatrixSparseCSC matrix, Symmetry symmetry, List<String> comments) {
        return stream -> {
            Writer out = begin(stream, "coordinate real", symmetry, comments);
            long entries = 0;
            for (int j = 0; j < matrix.numCols; j++) {
                for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
                    entries += matrix.nz_values[p] != 0 && symmetry.holds(matrix.nz_rows[p], j) ? 1 : 0;
                }
            }
            out.write(matrix.numRows + " " + matrix.numCols + " " + entries + "\n");
            for (int j = 0; j < matrix.numCols; j++) {
                for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
                    if (matrix.nz_values[p] != 0 && symmetry.holds(matrix.nz_rows[p], j)) {
                        entry(out, matrix.nz_rows[p], j, matrix.nz_values[p]);
                    }
                }
            }
            out.flush();
        };
    }

    /** The coordinate form of a general matrix that is too large to hold. Each column is asked for twice, in order. */
    public static StagedFiles.Content sparse(
            int rows, int columns, IntFunction<double[]> column, List<String> comments) {
        return stream -> {
            Writer out = begin(stream, "coordinate real", Symmetry.GENERAL, comments);
            long entries = 0;
            for (int j = 0; j < columns; j++) {
                for (double value : column.apply(j)) {
                    entries += value != 0 ? 1 : 0;
                }
            }
            out.write(rows + " " + columns + " " + entries + "\n");
            for (int j = 0; j < columns; j++) {
                double[] values = column.apply(j);
                for (int i = 0; i < rows; i++) {
                    if (values[i] != 0) {
                        entry(out, i, j, values[i]);
                    }
                }
            }
            out.flush();
        };
    }

    /** The array form of a general matrix. Each column is asked for once, in order. */
    public static StagedFiles.Content dense(
            int rows, int columns, IntFunction<double[]> column, List<String> comments) {
        return stream -> {
            Writer out = begin(stream, "array real", Symmetry.GENERAL, comments);
            out.write(rows + " " + columns + "\n");
            for (int j = 0; j < columns; j++) {
                for (double value : column.apply(j)) {
                    out.write(value + "\n");
                }
            }
            out.flush();
        };
    }

    /** The coordinate form of a complex matrix, whose two parts may have different patterns. */
    public static StagedFiles.Content sparse(
            DMatrixSparseCSC re, DMatrixSparseCSC im, Symmetry symmetry, List<String> comments) {
        return stream -> {
            Writer out = begin(stream, "coordinate complex", symmetry, comments);
            long entries = IntStream.range(0, re.numCols)
                    .mapToLong(j -> rows(re, im, j, symmetry).length)
                    .sum();
            out.write(re.numRows + " " + re.numCols + " " + entries + "\n");
            for (int j = 0; j < re.numCols; j++) {
                for (int i : rows(re, im, j, symmetry)) {
                    out.write((i + 1) + " " + (j + 1) + " " + re.get(i, j) + " " + im.get(i, j) + "\n");
                }
            }
            out.flush();
        };
    }

    /** Those of a column in which either part has an entry to write. */
    private static int[] rows(DMatrixSparseCSC re, DMatrixSparseCSC im, int column, Symmetry symmetry) {
        return Stream.of(re, im)
                .flatMapToInt(part -> IntStream.range(part.col_idx[column], part.col_idx[column + 1])
                        .filter(p -> part.nz_values[p] != 0)
                        .map(p -> part.nz_rows[p]))
                .filter(row -> symmetry.holds(row, column))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The array form of a general complex matrix. */
    public static StagedFiles.Content dense(
            int rows, int columns, IntFunction<double[]> re, IntFunction<double[]> im, List<String> comments) {
        return stream -> {
            Writer out = begin(stream, "array complex", Symmetry.GENERAL, comments);
            out.write(rows + " " + columns + "\n");
            for (int j = 0; j < columns; j++) {
                double[] real = re.apply(j);
                double[] imaginary = im.apply(j);
                for (int i = 0; i < rows; i++) {
                    out.write(real[i] + " " + imaginary[i] + "\n");
                }
            }
            out.flush();
        };
    }

    private static Writer begin(OutputStream stream, String form, Symmetry symmetry, List<String> comments)
            throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("%%MatrixMarket matrix " + form + " " + symmetry.word + "\n");
        for (String comment : comments) {
            // The format allows 1,024 bytes in a line, and a character takes up to four.
            int[] characters = Text.printable(comment).codePoints().limit(250).toArray();
            out.write("% " + new String(characters, 0, characters.length) + "\n");
        }
        return out;
    }

    private static void entry(Writer out, int row, int column, double value) throws IOException {
        out.write((row + 1) + " " + (column + 1) + " " + value + "\n");
    }
}
