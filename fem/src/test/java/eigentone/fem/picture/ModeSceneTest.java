package eigentone.fem.picture;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.mesh;
import static eigentone.fem.Results.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModeSceneTest {
    /** 100 pixels a metre, with the model's origin at the pixel (50, 150). */
    private static final Viewport VIEW = new Viewport(-0.5, 1.5, 100);

    private final MeshedModel box = mesh(BOX);

    private static ModeScene scene(MeshedModel meshed, Mode mode) {
        return new ModeScene(new MeshFigure(meshed), mode);
    }

    private int[] fluidColors(Mode mode) {
        Raster raster = new Raster(200, 200);
        scene(box, mode).paintFluids(raster, VIEW, 1);
        return Arrays.stream(raster.pixels())
                .filter(pixel -> pixel != 0)
                .distinct()
                .toArray();
    }

    private double solidShift(Mode mode, double swing) {
        return scene(box, mode).solidOutline(VIEW, swing).getBounds2D().getMinX() - VIEW.pixelX(-0.125);
    }

    @Test
    void uniformPressureLooksUniform() {
        assertThat(fluidColors(mode(box, ModeKind.CONSTANT_PRESSURE, 0, 1, p -> -7 + 1e-12 * p.x(), 0)))
                .containsExactly(ColorMap.DIVERGING.color(1));
    }

    @Test
    void roundOffIsNotMagnified() {
        assertThat(fluidColors(mode(box, ModeKind.STRUCTURAL, 50, 1e-20, p -> 1e-9 * Math.sin(9 * p.x()), 1)))
                .containsExactly(ColorMap.DIVERGING.color(0.5));
        assertThat(solidShift(mode(box, ModeKind.ACOUSTIC, 50, 1 - 1e-8, p -> 1, 1e-12), 1))
                .isCloseTo(0, within(0.01));
    }

    @Test
    void motionIsScaledToTheModelAndFollowsThePhase() {
        Mode mode = mode(box, ModeKind.COUPLED, 50, 0.5, p -> 1, 1e-9);
        assertThat(solidShift(mode, 1)).isCloseTo(125 * ModeScale.REACH, within(1e-3));
        assertThat(solidShift(mode, -0.5)).isCloseTo(-62.5 * ModeScale.REACH, within(1e-3));
    }

    @Test
    void theFluidFollowsItsWalls() {
        ModeScene scene = scene(box, mode(box, ModeKind.COUPLED, 50, 0.5, p -> 1, 1));
        Raster raster = new Raster(200, 200);
        scene.paintFluids(raster, VIEW, 1);
        assertThat(Arrays.stream(raster.pixels()).filter(pixel -> pixel != 0)).hasSize(100 * 100);
        scene.paintSolids(raster, VIEW, 1);
        assertThat(Arrays.copyOfRange(raster.pixels(), 100 * 200 + 45, 100 * 200 + 169))
                .doesNotContain(0);
    }

    @Test
    void aFreeSurfaceRisesWithThePressure() {
        MeshedModel pool = mesh(POOL, "boundaries=[{type: free-surface, segment: [[0, 1], [2, 1]]}]");
        var outline = scene(pool, mode(pool, ModeKind.SLOSHING, 0.6, 1, p -> Math.cos(Math.PI * p.x() / 2) + 0.01, 0))
                .fluidOutline(VIEW, 1);
        assertThat(outline.contains(VIEW.pixelX(0.05), VIEW.pixelY(1.05))).isTrue();
        assertThat(outline.contains(VIEW.pixelX(1.95), VIEW.pixelY(0.95))).isFalse();
    }

    @Test
    void aTubeStaysClearOfTheWall() {
        MeshedModel pool = mesh(POOL, "tubes=[{circle: {center: [1.65, 0.5], radius: 0.3}, mass: 1, stiffness: 1}]");
        ModeScene scene = scene(pool, mode(pool, ModeKind.COUPLED, 5, 0.5, p -> 1, 1));
        assertThat(scene.tubeOutline(0, VIEW, 1).getBounds2D().getMaxX()).isBetween(VIEW.pixelX(1.96), VIEW.pixelX(2));
    }

    @Test
    void magnitudesGetSteadilyLighter() {
        double previous = 0;
        for (int step = 0; step <= 20; step++) {
            int color = ColorMap.SEQUENTIAL.color(step / 20.0);
            double luma = 0.21 * (color >> 16 & 0xFF) + 0.72 * (color >> 8 & 0xFF) + 0.07 * (color & 0xFF);
            assertThat(luma).isGreaterThan(previous);
            previous = luma;
        }
    }
}
