package eigentone.mesh.generation;

import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.generation.MeshValidator.validMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.geometry.Painting;
import eigentone.mesh.layout.Layout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class RandomGeometryTest {
    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void freeShapesGiveValidMeshesOfTheRightArea(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int divisions) {
        check(new RandomPaintings(seed, 0).next(), 1.0 / divisions);
    }

    @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
    void shapesOnALatticeGiveValidMeshesOfTheRightArea(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 10) int lattice,
            @ForAll @IntRange(min = 1, max = 15) int divisions) {
        check(new RandomPaintings(seed, lattice).next(), 1.0 / divisions);
    }

    /** The validator ties each layer's meshed area to the layout's, and this ties that to the overlay's. */
    private static void check(Painting painting, double size) {
        Layout layout = Layout.of(painting);
        double extent = Math.max(1, layout.bounds().extent());
        validMesh(layout, size * extent);
        double[] expected = OverlayAreas.of(painting);
        for (int layer = 0; layer < expected.length; layer++) {
            assertThat(layout.area(layer)).isCloseTo(expected[layer], within(1e-4 * extent * extent));
        }
    }
}
