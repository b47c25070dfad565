package eigentone.fem.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eigentone.fem.Dense;
import eigentone.fem.model.ModelException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketReaderTest {
    @TempDir
    Path folder;

    /** A slash ends a line. The expected entries are by rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate real general/% note//2 2 3/1 1 1.5/2 1 -2e0/1 1 0.5    | 2 0 -2 0   | 0 0 0 0
            Coordinate REAL Symmetric/2 2 2/1 1 1/2 1 3                       | 1 3 3 0    | 0 0 0 0
            coordinate integer symmetric/2 2 1/1 2 3                          | 0 3 3 0    | 0 0 0 0
            coordinate real skew-symmetric/2 2 1/2 1 3                        | 0 -3 3 0   | 0 0 0 0
            coordinate complex symmetric/2 2 1/2 1 3 4                        | 0 3 3 0    | 0 4 4 0
            coordinate complex hermitian/2 2 2/1 1 1 0/2 1 3 4                | 1 3 3 0    | 0 -4 4 0
            coordinate real general/2 2 2/1 1 2.5D+01/2 2 -1.0-100            | 25 0 0 -1e-100 | 0 0 0 0
            array real general/2 2/1/2/3/4                                    | 1 3 2 4    | 0 0 0 0
            array real symmetric/2 2/1/2/3                                    | 1 2 2 3    | 0 0 0 0
            array real skew-symmetric/3 3/1/2/3                | 0 -1 -2 1 0 -3 2 3 0 | 0 0 0 0 0 0 0 0 0
            array complex hermitian/2 2/1 0/2 5/3 0                           | 1 2 2 3    | 0 -5 5 0
            """)
    void readsEveryForm(String text, String re, String im) throws IOException {
        NamedMatrix matrix = read(file(text).getBytes(StandardCharsets.UTF_8));
        assertThat(Dense.of(matrix.re()).entries().data).containsExactly(numbers(re));
        assertThat(Dense.of(matrix.im()).entries().data).containsExactly(numbers(im));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate pattern general/2 2 1/1 1             | :1:1: the file holds only the pattern
            coordinate real lower/2 2 0                      | 'lower' is not known
            coordinate real general/2 3 0                    | :2:1: the matrix has 2 rows and 3 columns
            coordinate real general/2 2 1/0 1 1              | count from 1
            coordinate real general/2 2 1/1 3 1              | :3:1: the column is 3
            coordinate real general/2 2 2/1 1 1              | ends after 1 of its 2 entries
            coordinate real general/2 2 1/1 1 1/2 2 1        | :4:1: there are more
            coordinate real general/2 2 1/1 1 nan            | not a finite number
            coordinate real general/2 2 1/1 1 1,5            | decimal point
            coordinate real general/2 2 1/1 1 1f             | not a finite number
            coordinate real general/2 2 1/1 1 1 2            | the line has 4 words
            coordinate real symmetric/2 2 2/1 2 1/2 1 1      | holds one triangle
            coordinate real skew-symmetric/2 2 1/1 1 1       | diagonal
            coordinate real general/2000000000 2000000000 0  | does not fit in memory
            """)
    void namesThePlaceAndCauseOfAFault(String text, String message) {
        assertThatThrownBy(() -> read(file(text).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("A.mtx")
                .hasMessageContaining(message);
    }

    @Test
    void readsWhatEditorsAndArchiversMakeOfAFile() throws IOException {
        String text =
                "\ufeff" + file("coordinate real general/% é/1 1 1/1\t1  7").replace("\n", "\r\n");
        assertThat(read(text.getBytes(StandardCharsets.UTF_8)).re().get(0, 0)).isEqualTo(7);
        assertThat(read(text.getBytes(StandardCharsets.UTF_16LE)).re().get(0, 0))
                .isEqualTo(7);
        Path packed = folder.resolve("A.mtx.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(MatrixMarketReader.read(packed, () -> {}).re().get(0, 0)).isEqualTo(7);
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("not a Matrix Market file");
    }

    private static String file(String text) {
        return "%%MatrixMarket matrix " + text.replace('/', '\n') + "\n";
    }

    private NamedMatrix read(byte[] content) throws IOException {
        return MatrixMarketReader.read(Files.write(folder.resolve("A.mtx"), content), () -> {});
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
