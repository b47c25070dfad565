package eigentone.mesh.generation;

import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.hole;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.mark;
import static eigentone.mesh.Paintings.paint;
import static eigentone.mesh.Paintings.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RefinerTest {
    private static Mesh refine(Mesh mesh, Refiner.Demand demand) {
        return Refiner.refine(mesh, demand, 1_000_000, () -> {});
    }

    private static Mesh refineAtRandom(Mesh mesh, Random random) {
        int[] depths = IntStream.range(0, mesh.triangleCount())
                .map(t -> random.nextInt(12) == 0 ? 1 + random.nextInt(4) : 0)
                .toArray();
        return refine(mesh, (triangle, generation, centroid) -> generation < depths[triangle]);
    }

    private static double length(Mesh mesh, int[] edges) {
        return Arrays.stream(edges)
                .mapToDouble(edge -> mesh.chord(edge).length())
                .sum();
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void randomRefinementKeepsEveryPromiseOfStructure(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int lattice) {
        Layout layout = Layout.of(new RandomPaintings(seed, 4 * lattice).next());
        Mesh coarse = Mesher.mesh(layout, layout.bounds().extent() / 3);
        Random random = new Random(seed);
        Mesh fine = refineAtRandom(refineAtRandom(coarse, random), random);
        MeshValidator.checkStructure(layout, fine);
        if (coarse.minAngleDegrees() >= 25) {
            assertThat(fine.minAngleDegrees()).isGreaterThan(12.5);
        }
    }

    @Test
    void theAreaOfARingConvergesToTheTrueOne() {
        Mesh mesh = Mesher.mesh(layout(paint(circle(0, 0, 1)), hole(circle(0, 0, 0.3))), 0.3);
        double exact = Math.PI * (1 - 0.09);
        Mesh fine = refine(mesh, (triangle, generation, centroid) -> generation < 4);
        // Edges a quarter as long leave 1/256 of a parabola's error.
        assertThat(Math.abs(fine.area() - exact)).isLessThan(Math.abs(mesh.area() - exact) / 150);
    }

    @Test
    void fortyGenerationsAtACornerKeepTheAnglesAndStayLocal() {
        Mesh mesh = Mesher.mesh(layout(paint(rectangle(-1, -1, 1, 1)), hole(rectangle(0, -1, 1, 0))), 0.5);
        Point corner = new Point(0, 0);
        Mesh fine = refine(
                mesh,
                (triangle, generation, centroid) ->
                        generation < 40 && centroid.distance(corner) < 0.5 * Math.pow(0.5, generation / 2.0));
        assertThat(IntStream.range(0, fine.edgeCount())
                        .mapToDouble(edge -> fine.chord(edge).length())
                        .min()
                        .orElseThrow())
                .isLessThan(1e-6);
        assertThat(fine.triangleCount()).isLessThan(600);
        assertThat(fine.minAngleDegrees()).isGreaterThan(20);
    }

    @Test
    void marksSurviveAndLaterOnesSplitTheirEdges() {
        Mesh mesh = Mesher.mesh(layout(List.of(mark(0, 0, 0.7, 0)), paint(rectangle(0, 0, 2, 1))), 0.4);
        Mesh marked = SegmentMarks.add(mesh, Map.of(1, mark(0.123, 1, 0.131, 1), 2, mark(2, 0.55, 2, 7)), 1e-9);
        Mesh fine = refine(marked, (triangle, generation, centroid) -> generation < 3);
        assertThat(length(fine, fine.edgesOnMark(0))).isCloseTo(0.7, within(1e-14));
        assertThat(length(fine, fine.edgesOnMark(1))).isCloseTo(0.008, within(1e-14));
        assertThat(length(fine, fine.edgesOnMark(2))).isCloseTo(0.45, within(1e-14));
    }

    @Test
    void theLimitEndsAnEndlessDemand() {
        Mesh mesh = Mesher.mesh(layout(paint(rectangle(0, 0, 1, 1))), 0.5);
        assertThatThrownBy(() -> Refiner.refine(mesh, (triangle, generation, centroid) -> true, 5000, () -> {}))
                .isInstanceOf(MeshTooLargeException.class);
    }
}
