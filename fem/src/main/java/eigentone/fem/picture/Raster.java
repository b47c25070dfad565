package eigentone.fem.picture;

/**
 * A picture in memory.
 *
 * @param width in pixels
 * @param height in pixels
 * @param pixels premultiplied ARGB, row by row from the top
 */
public record Raster(int width, int height, int[] pixels) {
    /** A transparent picture. */
    public Raster(int width, int height) {
        this(width, height, new int[width * height]);
    }

    /** Each block of 2 × 2 pixels averaged into one, which smooths the edges. */
    public Raster halved() {
        Raster half = new Raster(width / 2, height / 2);
        for (int y = 0; y < half.height; y++) {
            for (int x = 0; x < half.width; x++) {
                int i = 2 * (y * width + x);
                half.pixels[y * half.width + x] = meanOfChannels(i, 0) | meanOfChannels(i, 8);
            }
        }
        return half;
    }

    /** Two channels at a time: each has eight free bits above it for the sum. */
    private int meanOfChannels(int i, int shift) {
        int mask = 0x00FF00FF;
        int sum = ((pixels[i] >>> shift) & mask)
                + ((pixels[i + 1] >>> shift) & mask)
                + ((pixels[i + width] >>> shift) & mask)
                + ((pixels[i + width + 1] >>> shift) & mask);
        return ((sum >>> 2) & mask) << shift;
    }
}
