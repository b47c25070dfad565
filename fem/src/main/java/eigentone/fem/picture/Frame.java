package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;

/**
 * The size and the quality of a scene's picture.
 *
 * @param width in the pixels by which lines and letters are measured
 * @param height likewise
 * @param view from the scene's plane to those pixels
 * @param density the picture's pixels for each of them
 * @param smooth whether to smooth the edges of colours, at up to four times the cost
 * @param threads how many may paint at once
 */
public record Frame(double width, double height, Viewport view, double density, boolean smooth, int threads) {
    /** All of a part of the plane, smooth, on one thread. */
    public static Frame fitting(Box part, double width, double height, double density) {
        return new Frame(width, height, Viewport.fitting(part, new Box(0, 0, width, height)), density, density < 2, 1);
    }

    int pixelWidth() {
        return (int) Math.max(1, Math.round(width * density));
    }

    int pixelHeight() {
        return (int) Math.max(1, Math.round(height * density));
    }
}
