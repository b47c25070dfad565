package eigentone.fem.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;

class MatrixMarketTest {
    private static final double[][] COLUMNS = {{1, 0, 3}, {0, -2e-30, 0}};

    @Test
    void aSymmetricMatrixKeepsItsLowerTriangleAndCommentsStayOnTheirLine() throws IOException {
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(
                new DMatrixRMaj(new double[][] {{2, -1}, {-1, 0}}), (DMatrixSparseCSC) null, 0);

        assertThat(lines(MatrixMarket.sparse(matrix, MatrixMarket.Symmetry.SYMMETRIC, List.of("a\n1 1 9"))))
                .containsExactly(
                        "%%MatrixMarket matrix coordinate real symmetric", "% a 1 1 9", "2 2 2", "1 1 2.0", "2 1 -1.0");
    }

    @Test
    void columnsAreWrittenInEitherForm() throws IOException {
        assertThat(lines(MatrixMarket.sparse(3, 2, j -> COLUMNS[j], List.of())))
                .endsWith("3 2 3", "1 1 1.0", "3 1 3.0", "2 2 -2.0E-30");
        assertThat(lines(MatrixMarket.dense(3, 2, j -> COLUMNS[j], List.of())))
                .endsWith("3 2", "1.0", "0.0", "3.0", "0.0", "-2.0E-30", "0.0");
    }

    @Test
    void aComplexMatrixHasAnEntryWhereEitherPartHasOne() throws IOException {
        DMatrixSparseCSC re = new DMatrixSparseCSC(2, 2);
        DMatrixSparseCSC im = new DMatrixSparseCSC(2, 2);
        re.set(0, 0, 1);
        im.set(0, 0, 2);
        im.set(1, 0, 3);

        assertThat(lines(MatrixMarket.sparse(re, im, MatrixMarket.Symmetry.GENERAL, List.of())))
                .containsExactly(
                        "%%MatrixMarket matrix coordinate complex general", "2 2 2", "1 1 1.0 2.0", "2 1 0.0 3.0");
        assertThat(lines(MatrixMarket.dense(3, 1, j -> COLUMNS[0], j -> COLUMNS[1], List.of())))
                .endsWith("3 1", "1.0 0.0", "0.0 -2.0E-30", "3.0 0.0");
    }

    private static List<String> lines(StagedFiles.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
