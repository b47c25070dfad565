package eigentone.fem.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.Models;
import eigentone.fem.analysis.ReductionAnalysis;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of superelements and responses, read back as another program would. */
class StudyFilesTest {
    /** The roller is oblique, and ends at a master. */
    private static final String BOX = """
            format: 1
            title: "Box\\nDMIG"
            materials:
              solid: {young: 3, poisson: 0.3, density: 1}
              fluid: {density: 2, sound_speed: 2}
            regions:
              - {material: solid, polygon: [[0, 0], [3, 0], [4, 3], [0, 3]]}
              - {material: fluid, rectangle: [[1, 1], [2, 2]]}
            boundaries:
              - {type: roller, segment: [[3, 0], [4, 3]]}
              - {name: base, type: free, segment: [[0, 0], [3, 0]]}
            mesh: {size: 1, order: 1}
            modes: {count: 5}
            superelement: {masters: base, modal_unknowns: 12}
            response:
              range_hz: [0.1, 0.2]
              points: 3
              loads: [{force: [0, 1], at: [0, 0]}]
              probes: [{name: '=a,"b"', at: [1, 1], field: pressure}]
            """;

    @TempDir
    private Path folder;

    @Test
    void bothFormatsHoldTheSuperelementThatWasSolved() throws IOException {
        ReducedModel reduced = ReductionAnalysis.reduce(Models.read(BOX));
        ReducedFolder.open(folder).write(reduced, EnumSet.allOf(ReducedFolder.Format.class), Execution.DEFAULT);
        DMatrixRMaj k = market("K.mtx");
        DMatrixRMaj m = market("M.mtx");
        DMatrixRMaj recovery = market("recovery.mtx");

        DMatrixRMaj dynamic = k.createLike();
        CommonOps_DDRM.solve(m, k, dynamic);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(k.numRows, false, false);
        eigen.decompose(dynamic);
        double[] hertz = IntStream.range(0, k.numRows)
                .mapToDouble(i -> Math.sqrt(Math.abs(eigen.getEigenvalue(i).real)) / (2 * Math.PI))
                .sorted()
                .toArray();
        reduced.result()
                .modes()
                .forEach(mode -> assertThat(hertz[mode.number() - 1]).isCloseTo(mode.frequencyHz(), within(1e-7)));

        // A slide along the roller moves every node of the solid alike.
        DMatrixRMaj masters = market("masters.mtx");
        DMatrixRMaj slid = CommonOps_DDRM.mult(recovery, slide(masters, k.numRows), null);
        assertEqual(slid, slide(market("unknowns.mtx"), recovery.numRows), 1e-12);

        List<List<String>> cards = cards("superelement.bdf");
        List<String> order = new ArrayList<>();
        for (int i = 0; i < masters.getNumRows(); i++) {
            order.add((int) masters.get(i, 0) + (masters.get(i, 4) == 1 ? " 2" : " 1"));
        }
        cards.stream().filter(card -> card.get(0).equals("SPOINT*")).forEach(card -> order.add(card.get(1) + " 0"));
        assertEqual(dmig(cards, "KAAX", order), k, 1e-9);
        assertEqual(dmig(cards, "MAAX", order), m, 1e-9);
        assertThat(cards).filteredOn(card -> card.get(0).equals("CORD2R*")).hasSize(1);
        assertThat(cards("recovery.bdf"))
                .filteredOn(card -> card.get(0).equals("DMIG*"))
                .hasSize(1 + k.getNumRows());

        ReducedFolder.open(folder).write(reduced, Set.of(), Execution.DEFAULT);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("result.json", "modes.csv", "comparison.csv", "comparison.png");
    }

    @Test
    void aProbesNameStaysText() throws IOException {
        FrequencyResponse response = ResponseAnalysis.solve(Models.read(BOX));
        ResponseFolder.open(folder).write(response);

        List<String> lines = Files.readAllLines(folder.resolve("response.csv"));
        assertThat(lines.get(0)).startsWith("frequency_hz,\"'=a,\"\"b\"\"_real\",");
        assertThat(lines.get(3)).startsWith("0.2," + response.traces().get(0).real()[2] + ",");
        assertThat(folder.resolve("response.json")).content().contains("\"=a,\\\"b\\\"\": {", "\"imag\"");
        assertThat(folder.resolve("response.png")).isNotEmptyFile();
    }

    private static DMatrixRMaj slide(DMatrixRMaj freedoms, int rows) {
        DMatrixRMaj slide = new DMatrixRMaj(rows, 1);
        for (int i = 0; i < freedoms.numRows; i++) {
            slide.set(i, freedoms.get(i, 3) + 3 * freedoms.get(i, 4));
        }
        return slide;
    }

    private static void assertEqual(DMatrixRMaj found, DMatrixRMaj expected, double tolerance) {
        assertThat(found.data)
                .containsExactly(expected.data, within(tolerance * CommonOps_DDRM.elementMaxAbs(expected)));
    }

    private DMatrixRMaj market(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(" "))
                .toList();
        DMatrixRMaj matrix = new DMatrixRMaj(Integer.parseInt(lines.get(0)[0]), Integer.parseInt(lines.get(0)[1]));
        for (int k = 0; k < lines.size() - 1; k++) {
            String[] entry = lines.get(k + 1);
            if (entry.length == 1) {
                matrix.set(k % matrix.getNumRows(), k / matrix.getNumRows(), Double.parseDouble(entry[0]));
            } else {
                matrix.set(
                        Integer.parseInt(entry[0]) - 1, Integer.parseInt(entry[1]) - 1, Double.parseDouble(entry[2]));
            }
        }
        return matrix;
    }

    /** Each card's name and then its fields, by their columns. */
    private List<List<String>> cards(String name) throws IOException {
        List<List<String>> cards = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve(name))) {
            assertThat(line.length()).isLessThanOrEqualTo(line.startsWith("$") ? 80 : 72);
            String padded = String.format("%-72s", line);
            if (Character.isLetter(line.charAt(0))) {
                cards.add(new ArrayList<>(List.of(padded.substring(0, 8).strip())));
            }
            for (int at = 8; at < 72 && !line.startsWith("$"); at += 16) {
                cards.get(cards.size() - 1).add(padded.substring(at, at + 16).strip());
            }
        }
        return cards;
    }

    private static DMatrixRMaj dmig(List<List<String>> cards, String name, List<String> order) {
        DMatrixRMaj matrix = new DMatrixRMaj(order.size(), order.size());
        for (List<String> card : cards) {
            if (card.get(1).equals(name) && !card.get(2).equals("0")) {
                for (int at = 5; at < card.size() && !card.get(at).isEmpty(); at += 4) {
                    matrix.set(
                            order.indexOf(card.get(at) + " " + card.get(at + 1)),
                            order.indexOf(card.get(2) + " " + card.get(3)),
                            Double.parseDouble(card.get(at + 2).replace('D', 'E')));
                }
            }
        }
        return matrix;
    }
}
