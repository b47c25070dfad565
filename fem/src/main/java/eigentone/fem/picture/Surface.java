package eigentone.fem.picture;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Where a scene is painted.
 *
 * @param raster takes the picture, over what it holds
 * @param view from the scene's plane to the raster's pixels
 * @param density the raster's pixels for each pixel by which lines and letters are measured
 * @param threads how many may paint at once
 */
public record Surface(Raster raster, Viewport view, double density, int threads) {
    /** Has each thread paint one band of rows, by its number from 0. */
    void inBands(IntConsumer painter) {
        IntStream bands = IntStream.range(0, threads);
        (threads > 1 ? bands.parallel() : bands).forEach(painter);
    }

    /** The first row of a band. */
    int top(int band) {
        return raster.height() * band / threads;
    }

    /** In the raster's own pixels. */
    PngCanvas canvas() {
        return new PngCanvas(raster, 1);
    }
}
