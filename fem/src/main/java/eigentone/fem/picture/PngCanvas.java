package eigentone.fem.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An anti-aliased page of pixels. */
final class PngCanvas implements Canvas {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final Typeface typeface;

    PngCanvas(int width, int height, Typeface typeface) {
        this.typeface = typeface;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void fill(Shape shape, int color) {
        graphics.setColor(new Color(color, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int color, double width) {
        graphics.setColor(new Color(color, true));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, double size, int color) {
        Shape outline = typeface.outline(text, x, y, size);
        fill(outline, color);
        // Outlines without hinting look faint; a hairline restores their weight.
        stroke(outline, color, 0.2);
    }

    @Override
    public Typeface typeface() {
        return typeface;
    }

    /** Lays a raster over the page, with its top left corner at (x, y). */
    void paste(Raster raster, int x, int y) {
        BufferedImage layer = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        layer.getRaster().setDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
        graphics.drawImage(layer, x, y, null);
    }

    @Override
    public byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
