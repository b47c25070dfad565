package eigentone.fem.picture;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.RING;
import static eigentone.fem.Models.mesh;
import static eigentone.fem.Results.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.Results;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModeSceneTest {
    /** 100 pixels a metre, with the model's origin at the pixel (50, 150). */
    private static final Viewport VIEW = new Viewport(-0.5, 1.5, 100);

    private final MeshedModel box = mesh(BOX);

    private final Raster raster = new Raster(200, 200);

    private ModeFrame scene(MeshedModel meshed, Mode mode) {
        return scene(meshed, mode, 0);
    }

    private ModeFrame scene(MeshedModel meshed, Mode mode, double phase) {
        return new ModeFrame(
                new ModeScene(new MeshFigure(meshed), mode), new Surface(raster, VIEW, 1, 2), Look.PLAIN, phase);
    }

    private int[] fluidColors(Mode mode) {
        scene(box, mode).paintFluids();
        return Arrays.stream(raster.pixels())
                .filter(pixel -> pixel != 0)
                .distinct()
                .toArray();
    }

    private double solidShift(Mode mode, double swing) {
        return scene(box, mode, Math.acos(swing)).solidOutline().getBounds2D().getMinX() - VIEW.pixelX(-0.125);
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
        ModeFrame scene = scene(box, mode(box, ModeKind.COUPLED, 50, 0.5, p -> 1, 1));
        scene.paintFluids();
        assertThat(Arrays.stream(raster.pixels()).filter(pixel -> pixel != 0)).hasSize(100 * 100);
        scene.paintSolids();
        assertThat(Arrays.copyOfRange(raster.pixels(), 100 * 200 + 45, 100 * 200 + 169))
                .doesNotContain(0);
    }

    @Test
    void aFreeSurfaceRisesWithThePressure() {
        MeshedModel pool = mesh(POOL, "boundaries=[{type: free-surface, segment: [[0, 1], [2, 1]]}]");
        var outline = scene(pool, mode(pool, ModeKind.SLOSHING, 0.6, 1, p -> Math.cos(Math.PI * p.x() / 2) + 0.01, 0))
                .fluidOutline();
        assertThat(outline.contains(VIEW.pixelX(0.05), VIEW.pixelY(1.05))).isTrue();
        assertThat(outline.contains(VIEW.pixelX(1.95), VIEW.pixelY(0.95))).isFalse();
    }

    @Test
    void aWaveStaysOnACurvedWall() {
        MeshedModel bowl = mesh(
                POOL,
                "regions.pool={material: water, polygon: [[0.2, 0.4], {via: [1, 0]}, [1.8, 0.4]]}",
                "boundaries=[{type: free-surface, segment: [[0, 0.4], [2, 0.4]]}]",
                "mesh.size=0.05");
        Path2D outline = scene(bowl, mode(bowl, ModeKind.SLOSHING, 0.6, 1, p -> p.x() - 0.99, 0))
                .fluidOutline();
        // The bowl is part of the unit circle round (1, 1); the water rises on the right and falls on the left.
        for (double angle = -0.7; angle < 1; angle += 0.01) {
            for (double radius : new double[] {0.997, 1.003}) {
                assertThat(outline.contains(
                                VIEW.pixelX(1 + radius * Math.sin(angle)), VIEW.pixelY(1 - radius * Math.cos(angle))))
                        .as("at %s rad", angle)
                        .isEqualTo(radius < 1);
            }
        }
        assertThat(outline.getBounds2D().getMinX()).isGreaterThan(VIEW.pixelX(0.24));
    }

    @Test
    void aTravellingWaveMovesOnByAQuarterOfItsLength() {
        MeshedModel duct = mesh(LINED, "mesh.size=0.05");
        Mode wave = Results.damped(duct, new Complex(-1, 9)).modes().get(0);
        Phases phases = new Phases(new MeshFigure(duct), wave);
        assertThat(phases.isStanding()).isFalse();
        // The pressure is cos(φ − πx + c) for some c.
        double x = duct.mesh().x(duct.mesh().vertex(0, 0));
        double c =
                Math.atan2(-phases.at(Math.PI / 2).pressure(0, 0), phases.at(0).pressure(0, 0)) + Math.PI * x;
        for (int t = 0; t < duct.mesh().triangleCount(); t++) {
            assertThat(phases.at(1).pressure(t, 0))
                    .isCloseTo(Math.cos(1 - Math.PI * duct.mesh().x(duct.mesh().vertex(t, 0)) + c), within(1e-12));
        }
    }

    @Test
    void aStandingWaveIsShownAtItsPeakWhateverItsPhase() {
        MeshedModel pool = mesh(POOL);
        Mode mode = Results.turned(pool, Math::cos, 1.2);
        Phases phases = new Phases(new MeshFigure(pool), mode);
        assertThat(phases.isStanding()).isTrue();
        assertThat(Math.abs(phases.at(0).pressure(0, 0)))
                .isCloseTo(Math.abs(Math.cos(pool.mesh().x(pool.mesh().vertex(0, 0)))), within(1e-12));
    }

    @Test
    void smoothingKeepsALinearPressure() {
        ModeShape linear =
                mode(box, ModeKind.ACOUSTIC, 50, 1, p -> p.x() - 2 * p.y(), 0).shape();
        MeshFigure figure = new MeshFigure(box);
        double[] smoothed = new double[figure.nodeCount()];
        Smoothing.average(figure, linear::pressure, true, smoothed);
        for (int slot = 0; slot < 6 * box.mesh().triangleCount(); slot++) {
            assertThat(smoothed[figure.node(slot)])
                    .isCloseTo(figure.isSolid(slot / 6) ? 0 : linear.pressure(slot / 6, slot % 6), within(1e-12));
        }
    }

    @Test
    void arrowsShowWhatTheOutlineCannot() {
        MeshedModel ring = mesh(RING);
        assertThat(scene(ring, Results.turning(ring)).arrows().getBounds2D().getWidth())
                .isBetween(150.0, 210.0);
        assertThat(scene(ring, Results.travelling(ring, 2)).arrows().getCurrentPoint())
                .isNull();
    }

    @Test
    void aTubeStaysClearOfTheWall() {
        MeshedModel pool = mesh(POOL, "tubes=[{circle: {center: [1.65, 0.5], radius: 0.3}, mass: 1, stiffness: 1}]");
        ModeFrame scene = scene(pool, mode(pool, ModeKind.COUPLED, 5, 0.5, p -> 1, 1));
        assertThat(scene.tubeOutline(0).getBounds2D().getMaxX()).isBetween(VIEW.pixelX(1.96), VIEW.pixelX(2));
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
