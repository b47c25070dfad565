package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.List;

/** Something to look at, which may move. A scene never changes, so threads may share it. */
public interface Scene {
    /** The part of its plane that it fills, in metres, with room for its usual motion. */
    Box bounds();

    /** Paints the instant at a phase ωt, in radians. */
    void paint(Surface surface, Look look, double phase);

    /** What the colours mean. */
    List<ColorBar> legend(Look look);

    /** The values that the picture shows at a point, in words; empty where there are none. */
    default String describe(Point point, Look look, double phase) {
        return "";
    }

    /** A picture of an instant on the palette's ground. */
    default Raster picture(Frame frame, Look look, double phase) {
        int factor = frame.smooth() ? 2 : 1;
        Raster raster = new Raster(factor * frame.pixelWidth(), factor * frame.pixelHeight());
        Arrays.fill(raster.pixels(), look.palette().ground());
        double density = factor * frame.density();
        paint(new Surface(raster, frame.view().detail(0, 0, density), density, frame.threads()), look, phase);
        return frame.smooth() ? raster.halved() : raster;
    }
}
