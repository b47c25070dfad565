package eigentone.fem.picture;

import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.mesh.geometry.Box;
import java.util.List;

/**
 * A scene with its heading and legend, as a file.
 *
 * @param title the first line
 * @param caption the second line
 * @param scene what is shown
 * @param look how it is shown
 * @param part what of the scene's plane is shown
 */
public record Poster(String title, String caption, Scene scene, Look look, Box part) {
    private static final int WIDTH = 900;
    private static final int HEADER = 66;
    private static final int MARGIN = 20;
    private static final int FRAMES = 30;

    /** The whole scene, as on the mode sheets. */
    public Poster(String title, String caption, Scene scene) {
        this(title, caption, scene, Look.PLAIN, scene.bounds());
    }

    /** One instant, 1800 pixels wide. */
    public byte[] png(double phase) {
        return raster(phase, 2).png();
    }

    /** One period, repeated for ever, 900 pixels wide. */
    public byte[] gif(double periodSeconds, Execution execution) {
        return Gif.of(FRAMES, periodSeconds / FRAMES, frame -> {
            execution.report(Progress.Phase.WRITING, frame, FRAMES);
            return raster(2 * Math.PI * frame / FRAMES, 1);
        });
    }

    private Raster raster(double phase, int density) {
        Palette palette = look.palette();
        List<ColorBar> bars = scene.legend(look);
        int width = WIDTH - MARGIN - (bars.isEmpty() ? MARGIN : ColorBar.WIDTH + 8);
        int height = (int) Math.max(120 + 120 * bars.size(), Math.min(640, width * part.height() / part.width()));
        PngCanvas canvas = new PngCanvas(WIDTH, HEADER + height + MARGIN, density, palette.ground());
        scene.picture(Frame.fitting(part, width, height, density), look, phase)
                .copyInto(canvas.raster(), density * MARGIN, density * HEADER);
        canvas.text(Typeface.SANS.fit(title, 18, WIDTH - 2 * MARGIN), MARGIN, 32, 18, palette.ink());
        canvas.text(Typeface.SANS.fit(caption, 13, WIDTH - 2 * MARGIN), MARGIN, 53, 13, palette.muted());
        ColorBar.draw(bars, canvas, new Box(WIDTH - ColorBar.WIDTH, HEADER, WIDTH, HEADER + height), palette);
        return canvas.raster();
    }
}
