package eigentone.fem.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture in memory.
 *
 * @param width in pixels
 * @param height in pixels
 * @param pixels premultiplied ARGB, row by row from the top
 */
public record Raster(int width, int height, int[] pixels) {
    private static final DirectColorModel PREMULTIPLIED =
            (DirectColorModel) new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();

    /** A transparent picture. */
    public Raster(int width, int height) {
        this(width, height, new int[width * height]);
    }

    /** A PNG file of this picture, which should be opaque. */
    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF)), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The same pixels, not a copy, for Java 2D to draw on. */
    BufferedImage image() {
        return image(PREMULTIPLIED);
    }

    private BufferedImage image(DirectColorModel colors) {
        WritableRaster samples = java.awt.image.Raster.createWritableRaster(
                colors.createCompatibleSampleModel(width, height), new DataBufferInt(pixels, width * height), null);
        return new BufferedImage(colors, samples, colors.isAlphaPremultiplied(), null);
    }

    /** Replaces the pixels of a larger raster, from (x, y) on. */
    void copyInto(Raster target, int x, int y) {
        for (int row = 0; row < height; row++) {
            System.arraycopy(pixels, row * width, target.pixels, (y + row) * target.width + x, width);
        }
    }

    /** A colour with {@code weight} parts in 256 of another. */
    static int mix(int color, int other, int weight) {
        int mask = 0x00FF00FF;
        int low = (color & mask) * (256 - weight) + (other & mask) * weight;
        int high = (color >>> 8 & mask) * (256 - weight) + (other >>> 8 & mask) * weight;
        return (low >>> 8 & mask) | (high & ~mask);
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
