package eigentone.eigensolvers.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedDissectionTest {
    /** George's ordering of a k × k grid leaves (31/4) k² log₂k entries; a band leaves k³, over four times as many. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fillOnAGridIsBelowGeorgesFigure(boolean withPoints) {
        int k = 256;
        AssemblyTree tree = NestedDissection.order(
                List.of(Matrices.grid(k, k)), withPoints ? Matrices.gridPoints(k, k) : null, () -> {});
        assertThat(tree.entries()).isLessThan(31L * k * k * 8 / 4);
    }

    @Property(tries = 60, seed = "3")
    void frontsHoldEveryEntryAndEveryChildsBorder(
            @ForAll @IntRange(min = 1, max = 400) int n, @ForAll @IntRange(max = 4) int perRow, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixSparseCSC a = Matrices.indefinite(n, perRow, 0.3, random);
        double[] xy = random.nextBoolean() ? null : random.doubles(2L * n).toArray();
        AssemblyTree tree = NestedDissection.order(List.of(a), xy, () -> {});

        assertThat(IntStream.of(tree.position()).sorted())
                .isEqualTo(IntStream.range(0, n).boxed().toList());
        for (AssemblyTree.Node node : tree.nodes()) {
            List<Integer> front = IntStream.of(node.unknowns()).boxed().toList();
            assertThat(front.stream().map(u -> tree.position()[u])).isSorted();
            for (int j : front.subList(0, node.pivots())) {
                IntStream rows = Arrays.stream(a.nz_rows, a.col_idx[j], a.col_idx[j + 1]);
                assertThat(rows.filter(i -> tree.position()[i] > tree.position()[j])
                                .allMatch(front::contains))
                        .isTrue();
            }
            for (int c : node.children()) {
                AssemblyTree.Node child = tree.nodes().get(c);
                assertThat(Arrays.stream(child.unknowns()).skip(child.pivots()).allMatch(front::contains))
                        .isTrue();
            }
        }
    }
}
