package eigentone.gui.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class SilhouetteTest {
    /** The lattice has points on both chords. */
    @Test
    void containsWhatItsInequalitiesSay() {
        Shape bitten = new Shape.Polygon(List.of(
                new Shape.Side(new Point(0, 0), null),
                new Shape.Side(new Point(4, 0), new Point(6, 2)),
                new Shape.Side(new Point(4, 4), null),
                new Shape.Side(new Point(3, 4), new Point(2, 3)),
                new Shape.Side(new Point(1, 4), null),
                new Shape.Side(new Point(0, 4), null)));
        Silhouette silhouette =
                new Silhouette(new Shape.Compound(List.of(bitten, new Shape.Ellipse(new Point(2, 1), 1, 0.5)))
                        .curves());
        for (double x = -1; x <= 7; x += 0.125) {
            for (double y = -1; y <= 5; y += 0.125) {
                Point p = new Point(x, y);
                boolean inside = ((x > 0 && x <= 4 && y > 0 && y < 4) || Math.hypot(x - 4, y - 2) < 2)
                        && Math.hypot(x - 2, y - 4) > 1
                        && Math.hypot(x - 2, 2 * (y - 1)) > 1;
                if (!silhouette.passesNear(p, 1e-9)) {
                    assertThat(silhouette.contains(p)).as("%s", p).isEqualTo(inside);
                }
            }
        }
    }
}
