package eigentone.fem.matrix;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.text.Text;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Reads a square matrix in the Matrix Market exchange format (Boisvert, Pozo and Remington), plain or gzipped. Entries
 * that are given more than once are summed, as a program that writes its elements unassembled intends.
 */
public final class MatrixMarketReader {
    private static final String BANNER = "%%matrixmarket";
    private static final String EXAMPLE = "%%MatrixMarket matrix coordinate real symmetric";

    /** Squares of such entries, and their sums, do not overflow. */
    private static final double HUGE = 1e100;

    /** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
    private static final Pattern FORTRAN = Pattern.compile("(?<=[0-9.])([dD]|(?=[+-]))");

    /** What the solvers need for each unknown, at the least. */
    private static final int BYTES_PER_UNKNOWN = 500;

    /** The peak of reading an entry, with its mirror image; a factor needs more. */
    private static final int BYTES_PER_ENTRY = 200;

    private final String name;
    private final BufferedReader in;
    private final Runnable checkpoint;
    private final List<String> words = new ArrayList<>();
    private final long mostEntries = Math.min(500_000_000, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
    private int line;

    private boolean complex;
    private String symmetry = "";
    private int size;

    private MatrixMarketReader(String name, BufferedReader in, Runnable checkpoint) {
        this.name = name;
        this.in = in;
        this.checkpoint = checkpoint;
    }

    /**
     * Reads a file.
     *
     * @param checkpoint called now and then; it may throw to cancel
     * @throws ModelException if it cannot be read, or holds no square matrix of numbers
     */
    public static NamedMatrix read(Path file, Runnable checkpoint) {
        try (InputStream stream = Files.newInputStream(file)) {
            return new MatrixMarketReader(file.toString(), text(stream), checkpoint).read();
        } catch (ShortLines.TooLongException e) {
            throw new ModelException(
                    new Fault(new Location(file.toString(), e.line(), 1), "", String.valueOf(e.getMessage()), ""));
        } catch (EOFException e) {
            throw new ModelException(
                    new Fault(Location.of(file.toString()), "", "the compressed file is cut short", "copy it again"));
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : "cannot be read: " + e.getMessage();
            throw new ModelException(new Fault(Location.of(file.toString()), "", reason, ""));
        }
    }

    /** Numbers are ASCII in any code page; only a byte-order mark changes that. */
    private static BufferedReader text(InputStream raw) throws IOException {
        InputStream stream = new BufferedInputStream(raw);
        if (firstTwoBytes(stream) == 0x1f8b) {
            stream = new BufferedInputStream(new GZIPInputStream(stream));
        }
        int mark = firstTwoBytes(stream);
        Charset charset = mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return new BufferedReader(new ShortLines(new InputStreamReader(stream, charset)), 1 << 16);
    }

    private static int firstTwoBytes(InputStream stream) throws IOException {
        stream.mark(2);
        int both = stream.read() << 8 | stream.read();
        stream.reset();
        return both;
    }

    private NamedMatrix read() throws IOException {
        boolean array = readBanner();
        if (!next() || words.size() != (array ? 2 : 3)) {
            throw fault("expected the numbers of rows" + (array ? " and columns" : ", columns and entries"), "");
        }
        long rows = whole(0, 1, Long.MAX_VALUE, "the number of rows");
        long columns = whole(1, 1, Long.MAX_VALUE, "the number of columns");
        if (rows != columns) {
            throw fault("the matrix has " + rows + " rows and " + columns + " columns, but must be square", "");
        } else if (rows > Math.min(500_000_000, Runtime.getRuntime().maxMemory() / BYTES_PER_UNKNOWN)) {
            throw fault("a matrix of size " + Text.grouped(rows) + " does not fit in memory", "");
        }
        size = (int) rows;
        boolean general = symmetry.equals("general");
        int skipped = symmetry.equals("skew-symmetric") ? 1 : 0;
        long count = !array
                ? whole(2, 0, Long.MAX_VALUE, "the number of entries")
                : general ? rows * rows : rows * (rows + 1) / 2 - skipped * rows;
        requireRoom(array ? 0 : count);
        DMatrixSparseTriplet re = new DMatrixSparseTriplet(size, size, 16);
        DMatrixSparseTriplet im = new DMatrixSparseTriplet(size, size, 16);
        int row = skipped;
        int column = 0;
        for (long k = 0; k < count; k++) {
            if (!next()) {
                throw fault("the file ends after " + k + " of its " + count + " entries", "it may have been cut short");
            }
            int first = array ? 0 : 2;
            if (words.size() != first + (complex ? 2 : 1)) {
                throw fault(
                        "expected " + (array ? "" : "a row, a column and ")
                                + (complex ? "a real and an imaginary part" : "one value") + ", but the line has "
                                + Text.count(words.size(), "word"),
                        "");
            }
            if (!array) {
                row = (int) whole(0, 1, size, "the row") - 1;
                column = (int) whole(1, 1, size, "the column") - 1;
            }
            add(re, row, column, number(first), skipped == 1);
            add(im, row, column, complex ? number(first + 1) : 0, skipped == 1 || symmetry.equals("hermitian"));
            requireRoom(array ? Math.max(re.nz_length, im.nz_length) : 0);
            if (++row == size) {
                column++;
                row = general ? 0 : column + skipped;
            }
        }
        if (next()) {
            throw fault("there are more than the " + count + " entries that the file declares", "");
        }
        return new NamedMatrix(
                name, completed(re, skipped == 1), completed(im, skipped == 1 || symmetry.equals("hermitian")));
    }

    private void requireRoom(long entries) {
        if (entries > mostEntries) {
            throw fault(
                    "a matrix with more than " + Text.grouped(mostEntries) + " entries does not fit in memory",
                    "check the count, or give Java more memory");
        }
    }

    /** Returns whether the entries are a dense array. */
    private boolean readBanner() throws IOException {
        // A file of another kind may have no line end for gigabytes.
        char[] start = new char[200];
        in.mark(start.length);
        String head = new String(start, 0, Math.max(0, in.read(start))).replace('\ufeff', ' ');
        in.reset();
        if (!head.strip().toLowerCase(Locale.ROOT).startsWith(BANNER)) {
            line = 1;
            throw fault("this is not a Matrix Market file", "its first line must be like '" + EXAMPLE + "'");
        }
        do {
            split(Objects.requireNonNull(in.readLine()).toLowerCase(Locale.ROOT));
        } while (words.isEmpty());
        if (words.size() != 5) {
            throw fault("the first line must have five words", "write it like '" + EXAMPLE + "'");
        }
        choice(1, "matrix");
        if (words.get(3).equals("pattern")) {
            throw fault("the file holds only the pattern of a matrix, without values", "write it as real");
        }
        complex = choice(3, "real", "double", "integer", "complex").equals("complex");
        symmetry = choice(4, "general", "symmetric", "skew-symmetric", "hermitian");
        return choice(2, "coordinate", "array").equals("array");
    }

    private String choice(int word, String... allowed) {
        if (!List.of(allowed).contains(words.get(word))) {
            throw fault("'" + shown(word) + "' is not known here", "use " + Text.either(List.of(allowed)));
        }
        return words.get(word);
    }

    /** Moves to the next line that is neither empty nor a comment. */
    private boolean next() throws IOException {
        for (String text = in.readLine(); text != null; text = in.readLine()) {
            split(text);
            if (!words.isEmpty() && !words.get(0).startsWith("%")) {
                return true;
            }
        }
        return false;
    }

    private void split(String text) {
        if (++line % 65536 == 0) {
            checkpoint.run();
        }
        words.clear();
        for (StringTokenizer tokens = new StringTokenizer(text, " \t\f\u00a0\ufeff"); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
    }

    private long whole(int word, long least, long most, String what) {
        try {
            long value = Long.parseLong(words.get(word));
            if (value >= least && value <= most) {
                return value;
            }
            throw fault(
                    what + " is " + value + ", but must be "
                            + (value < least ? "at least " + least : "at most " + most),
                    value == 0 && most == size ? "rows and columns count from 1" : "");
        } catch (NumberFormatException e) {
            throw fault(what + " must be a whole number, not '" + shown(word) + "'", "");
        }
    }

    private double number(int word) {
        String text = words.get(word);
        double value = parse(text);
        if (Double.isNaN(value)) {
            value = parse(FORTRAN.matcher(text).replaceFirst("e"));
        }
        if (!Double.isFinite(value)) {
            throw fault(
                    "'" + shown(word) + "' is not a finite number",
                    text.contains(",") ? "write a decimal point, not a comma" : "");
        } else if (Math.abs(value) > HUGE) {
            throw fault("'" + shown(word) + "' is too large to compute with", "check the exponent");
        }
        return value;
    }

    /** NaN for anything but a number. Java alone would also take a suffix such as that of 1f. */
    private static double parse(String text) {
        try {
            return Character.isLetter(text.charAt(text.length() - 1)) ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private void add(DMatrixSparseTriplet entries, int row, int column, double value, boolean skew) {
        if (value != 0 && skew && row == column) {
            throw fault("a " + symmetry + " matrix cannot have this on its diagonal", "");
        } else if (value != 0) {
            entries.addItem(row, column, value);
        }
    }

    /** Sums repeated entries, and mirrors the triangle that is stored, whichever it is. */
    private DMatrixSparseCSC completed(DMatrixSparseTriplet entries, boolean skew) {
        DMatrixSparseCSC stored = summed(entries);
        if (symmetry.equals("general")) {
            return stored;
        }
        for (int j = 0; j < size; j++) {
            for (int p = stored.col_idx[j]; p < stored.col_idx[j + 1]; p++) {
                int i = stored.nz_rows[p];
                if (i != j && stored.get(j, i) != 0) {
                    line = 1;
                    throw fault(
                            "a " + symmetry + " file holds one triangle, but this has both (" + (i + 1) + ", " + (j + 1)
                                    + ") and (" + (j + 1) + ", " + (i + 1) + ")",
                            "call it general");
                } else if (i != j) {
                    entries.addItem(j, i, skew ? -stored.nz_values[p] : stored.nz_values[p]);
                }
            }
        }
        return summed(entries);
    }

    private static DMatrixSparseCSC summed(DMatrixSparseTriplet entries) {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        // Transposing twice sorts the columns in linear time.
        matrix = CommonOps_DSCC.transpose(CommonOps_DSCC.transpose(matrix, null, null), null, null);
        matrix.indicesSorted = true;
        return matrix;
    }

    private String shown(int word) {
        String text = words.get(word);
        return text.length() > 40 ? text.substring(0, 40) + "..." : text;
    }

    private ModelException fault(String cause, String fix) {
        return new ModelException(new Fault(new Location(name, line, 1), "", cause, fix));
    }
}
