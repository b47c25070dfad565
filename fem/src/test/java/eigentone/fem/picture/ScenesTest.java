package eigentone.fem.picture;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.mesh;
import static eigentone.fem.Results.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.Results;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenesTest {
    /** 100 pixels a metre, with the model's origin at the pixel (50, 150). */
    private static final Viewport VIEW = new Viewport(-0.5, 1.5, 100);

    private final MeshedModel pool = mesh(POOL);

    private ModeScene acoustic(ToDoubleFunction<Point> pressure) {
        return new ModeScene(new MeshFigure(pool), mode(pool, ModeKind.ACOUSTIC, 50, 1, pressure, 0));
    }

    @Test
    void theNodalLineOfAQuadraticFieldIsItsCircle() {
        ModeScene scene = acoustic(p -> Math.pow(p.distance(new Point(1, 0.5)), 2) - 0.16);
        ModeFrame frame = new ModeFrame(scene, new Surface(new Raster(1, 1), VIEW, 1, 1), Look.PLAIN, Math.PI / 2);
        double length = 0;
        Point last = new Point(0, 0);
        double[] at = new double[6];
        for (PathIterator path = frame.nodalLines().getPathIterator(null); !path.isDone(); path.next()) {
            boolean joined = path.currentSegment(at) == PathIterator.SEG_LINETO;
            Point point = new Point(at[0], at[1]);
            assertThat(point.distance(new Point(150, 100))).isCloseTo(40, within(0.3));
            length += joined ? point.distance(last) : 0;
            last = point;
        }
        assertThat(length).isCloseTo(80 * Math.PI, within(2.0));
    }

    @Test
    void aNodalLineAlongTheMeshShowsButAnOpenWallIsNone() {
        MeshedModel grid = mesh(POOL, "mesh={grid: [4, 2]}");
        for (double zero : new double[] {0, 1}) {
            Mode mode = mode(grid, ModeKind.ACOUSTIC, 50, 1, p -> p.x() - zero, 0);
            var lines = new ModeFrame(
                            new ModeScene(new MeshFigure(grid), mode),
                            new Surface(new Raster(1, 1), VIEW, 1, 1),
                            Look.PLAIN,
                            0)
                    .nodalLines();
            assertThat(lines.getBounds2D().getHeight()).isCloseTo(100 * zero, within(0.1));
        }
    }

    @Test
    void valuesAreThoseOfAPeakOfOnePascalAtAPointAndAlongALine() {
        ModeScene scene = acoustic(p -> -7 * p.x() * p.x());
        assertThat(scene.legend(Look.PLAIN)).singleElement().satisfies(bar -> {
            assertThat(bar.axis().label()).isEqualTo("Pressure (Pa)");
            assertThat(bar.axis().to()).isEqualTo(1);
        });
        assertThat(scene.describe(new Point(0.6, 0.37), Look.PLAIN, 0)).startsWith("p = 90 mPa");
        assertThat(scene.describe(new Point(2.1, 0.37), Look.PLAIN, 0)).isEmpty();
        Series curve = scene.along(new Point(0, 0.3), new Point(3, 0.3), Quantity.PRESSURE)
                .get(0)
                .series()
                .get(0);
        for (int i = 0; i < curve.size(); i += 7) {
            if (curve.x(i) < 2) {
                assertThat(curve.y(i)).isCloseTo(curve.x(i) * curve.x(i) / 4, within(1e-9));
            } else {
                assertThat(curve.y(i)).isNaN();
            }
        }
    }

    @Test
    void aForcedFieldKeepsItsSizeSignAndPhase() {
        ModeScene scene = ModeScene.forced(
                new MeshFigure(pool), Results.turned(pool, x -> -2000 * x, 0.5).shape(), 50, 0);
        assertThat(scene.describe(new Point(1.5, 0.5), Look.PLAIN, 0)).startsWith("p = 3 kPa at −151°");
    }

    @Test
    void thePointerFindsWhatTheDeformationHasBroughtThere() {
        MeshedModel box = mesh(BOX);
        ModeScene scene = new ModeScene(new MeshFigure(box), mode(box, ModeKind.STRUCTURAL, 50, 0.1, p -> 1, 3));
        // The box is drawn 0.069 m to the right.
        assertThat(scene.describe(new Point(1.17, 0.5), Look.PLAIN, 0)).isEqualTo("ux = 1 mm   uy = 0");
        assertThat(scene.describe(new Point(-0.1, 0.5), Look.PLAIN, 0)).isEmpty();
    }

    @Test
    void aWallThinnerThanAPixelShowsItsColour() {
        MeshedModel can = mesh(BOX, "parameters.wall=0.004");
        Scene scene = new ModeScene(new MeshFigure(can), mode(can, ModeKind.STRUCTURAL, 50, 0, p -> 0, 1));
        int[] pixels = scene.picture(new Frame(200, 200, VIEW, 1, false, 1), Look.PLAIN, 0)
                .pixels();
        assertThat(Arrays.copyOfRange(pixels, 100 * 200 + 50, 100 * 200 + 60)).contains(ColorMap.SEQUENTIAL.color(1));
    }

    @Test
    void anyNumberOfThreadsPaintsTheSamePicture() {
        MeshedModel box = mesh(BOX);
        Scene scene = new ModeScene(new MeshFigure(box), mode(box, ModeKind.COUPLED, 50, 0.5, p -> p.x() - p.y(), 1));
        Look look = new Look(Quantity.OVERVIEW, 1, EnumSet.allOf(Look.Overlay.class), Palette.DARK);
        assertThat(scene.picture(new Frame(200, 200, VIEW, 1, false, 3), look, 1)
                        .pixels())
                .isEqualTo(scene.picture(new Frame(200, 200, VIEW, 1, false, 1), look, 1)
                        .pixels());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void fromAboveARevolvedLidHasItsHarmonicAndItsGap(int n) {
        MeshedModel round = mesh(POOL, "section=axisymmetric");
        var shape = mode(round, ModeKind.ACOUSTIC, 50, 1, p -> p.x() * p.y(), 0).shape();
        Mode mode = new Mode(1, 50, 0, n, Direction.NONE, ModeKind.ACOUSTIC, 1, 0, shape);
        // Undoing the usual turn puts the middle of the gap at the bottom of the picture.
        Scene body = new RevolvedScene(new ModeScene(new MeshFigure(round), mode)).turned(Math.toRadians(14), 2);
        Viewport view = new Viewport(-2.5, 2.5, 40);
        Raster picture = body.picture(
                new Frame(200, 200, view, 1, false, 1), new Look(Quantity.PRESSURE, 1, Set.of(), Palette.LIGHT), 0);
        double sweep = new double[] {270, 180, 270, 240}[n];
        for (int degrees = 5; degrees < 360; degrees += 10) {
            double angle = Math.toRadians(degrees + 90 - sweep / 2);
            int pixel = picture.pixels()[
                    200 * (int) view.pixelY(1.8 * Math.sin(angle)) + (int) view.pixelX(1.8 * Math.cos(angle))];
            int expected = ColorMap.DIVERGING.color(0.5 + 0.45 * Math.cos(n * Math.toRadians(degrees)));
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat(pixel >> shift & 0xFF)
                        .as("at %d°", degrees)
                        .isCloseTo(degrees > sweep ? 0xFF : expected >> shift & 0xFF, within(14));
            }
        }
    }

    @Test
    void aBodyThatMovesSidewaysDoesSoByTheSameDistanceEverywhere() {
        MeshedModel rod = mesh(POOL, "section=axisymmetric", "regions.0.material=steel");
        ModeShape sideways = new ModeShape() {
            @Override
            public double pressure(int triangle, int node) {
                return 0;
            }

            @Override
            public double displacement(int triangle, int node, int component) {
                return component == 0 ? 5 : component == 2 ? -5 : 0;
            }

            @Override
            public double tubeDisplacement(int tube, int component) {
                return 0;
            }
        };
        Mode mode = new Mode(1, 0, 0, 1, Direction.NONE, ModeKind.RIGID_BODY, 0, 0, sideways);
        ModeScene scene = new ModeScene(new MeshFigure(rod), mode);
        assertThat(scene.describe(new Point(1, 0.5), Look.PLAIN, 0)).isEqualTo("ur = 1 mm   uz = 0   uθ = −1 mm");
        assertThat(scene.picture(new Frame(300, 200, VIEW, 1, false, 1), Look.PLAIN, Math.PI / 3)
                        .pixels()[100 * 300 + 150])
                .isEqualTo(ColorMap.SEQUENTIAL.color(0.5));
    }

    @Test
    void theErrorMapIsBrightestWhereTheErrorIs() {
        Scene map = CellScene.ofErrors(
                new MeshFigure(pool), t -> pool.mesh().x(pool.mesh().vertex(t, 0)) > 1 ? 1e-3 : 0);
        assertThat(map.describe(new Point(1.8, 0.5), Look.PLAIN, 0)).isEqualTo("water, adds 0.001 to the error");
        int[] pixels = map.picture(new Frame(300, 200, VIEW, 1, false, 1), Look.PLAIN, 0)
                .pixels();
        assertThat(Arrays.copyOfRange(pixels, 100 * 300 + 200, 100 * 300 + 245)).contains(ColorMap.SEQUENTIAL.color(1));
        assertThat(Arrays.copyOfRange(pixels, 100 * 300 + 55, 100 * 300 + 100)).contains(ColorMap.SEQUENTIAL.color(0));
    }

    @Test
    void aClickInTheComplexPlaneFindsItsMode() {
        Result result = Results.damped(mesh(LINED), new Complex(-30, 400), new Complex(-90, 410), new Complex(-1, 900));
        ModePlot plane = ModePlot.spectrum(result);
        PlotLayout layout = plane.marking(result.modes().get(0)).layout(700, 200);
        assertThat(layout.nearest(layout.pixelX(410 / (2 * Math.PI)), layout.pixelY(-90), 5)
                        .flatMap(plane::modeAt))
                .contains(result.modes().get(1));
    }

    @Test
    void anAnimationLoopsThroughOnePeriodInTrueColours() throws IOException {
        MeshedModel duct = mesh(POOL, "regions.0.rectangle=[[0, 0], [2, 0.5]]");
        Mode uniform = mode(duct, ModeKind.ACOUSTIC, 50, 1, p -> 1, 0);
        byte[] gif = new Poster("", "", new ModeScene(new MeshFigure(duct), uniform)).gif(1.5, Execution.DEFAULT);
        assertThat(new String(gif, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        assertThat(reader.getNumImages(true)).isEqualTo(30);
        for (int frame : new int[] {0, 5, 15}) {
            BufferedImage image = reader.read(frame);
            int expected = ColorMap.DIVERGING.color(0.5 + 0.5 * Math.cos(2 * Math.PI * frame / 30));
            assertThat(image.getRGB(400, 190) >> 8 & 0xFF).isCloseTo(expected >> 8 & 0xFF, within(3));
            assertThat(image.getRGB(2, 2)).isEqualTo(0xFFFFFFFF);
        }
    }
}
