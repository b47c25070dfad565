package eigentone.mesh.topology;

import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.ellipse;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.paint;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Point;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private final Mesh mesh = Mesher.mesh(layout(paint(circle(0, 0, 1)), paint(ellipse(0.1, 0, 0.5, 0.2))), 0.3);

    @Test
    void arraysGiveTheSameMeshBack() {
        Mesh copy = MeshArrays.of(mesh).toMesh();
        assertThat(copy.area()).isEqualTo(mesh.area());
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            assertThat(copy.end(edge, 0)).isEqualTo(mesh.end(edge, 0));
            assertThat(copy.right(edge)).isEqualTo(mesh.right(edge));
            assertThat(copy.middle(edge)).isEqualTo(mesh.middle(edge));
            assertThat(copy.normal(edge, 1).distance(mesh.normal(edge, 1))).isLessThan(1e-14);
        }
    }

    @Test
    void overlappingTrianglesAreRefused() {
        double[] coordinates = {0, 0, 1, 0, 0, 1, 1, 1};
        assertThatThrownBy(() -> new MeshBuilder(coordinates, new int[] {0, 1, 2, 0, 1, 3}, new int[2]))
                .isInstanceOf(OverlapException.class);
    }

    @Test
    void locatingInvertsTheMapOfEveryTriangle() {
        Locator locator = new Locator(mesh);
        Random random = new Random(1);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double xi = random.nextDouble();
            double eta = (1 - xi) * random.nextDouble();
            Locator.Site site =
                    locator.find(TriangleMap.of(mesh, triangle).point(xi, eta)).orElseThrow();
            assertThat(site.triangle()).isEqualTo(triangle);
            assertThat(Math.hypot(site.xi() - xi, site.eta() - eta)).isLessThan(1e-12);
        }
    }

    @Test
    void aPointOutsideHasOnlyANearestSite() {
        Locator locator = new Locator(mesh);
        Point outside = new Point(0.9, 1.2);
        assertThat(locator.find(outside)).isEmpty();
        assertThat(locator.nearest(outside, 0.4, layer -> true)).isEmpty();
        Locator.Site site = locator.nearest(outside, 0.6, layer -> true).orElseThrow();
        Point found = TriangleMap.of(mesh, site.triangle()).point(site.xi(), site.eta());
        // A parabola strays from a 15° arc of the unit circle by θ⁴/512.
        assertThat(found.distance(outside)).isBetween(0.5, 0.5 + 1e-5);
    }

    @Test
    void layersSettleTheSideOfAnInterface() {
        Locator locator = new Locator(mesh);
        for (int edge : mesh.edgesOnOutline(1)) {
            for (int side : new int[] {0, 1}) {
                Locator.Site site =
                        locator.find(mesh.middle(edge), layer -> layer == side).orElseThrow();
                assertThat(mesh.layer(site.triangle())).isEqualTo(side);
            }
        }
    }

    @Test
    void aTrackThroughFourPointsIsTheirCubic() {
        Track track = Track.through(IntStream.range(0, 4)
                .mapToObj(i -> new Point(i / 3.0, Math.pow(i / 3.0, 3)))
                .toList());
        assertThat(track.point(0.4).distance(new Point(0.4, 0.064))).isLessThan(1e-15);
        assertThat(track.tangent(0.4).distance(new Point(1, 0.48))).isLessThan(1e-14);
    }
}
