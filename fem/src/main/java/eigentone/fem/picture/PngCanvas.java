package eigentone.fem.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** An anti-aliased page of pixels. */
final class PngCanvas implements Canvas {
    private final Raster raster;
    private final Graphics2D graphics;

    /** A white page. */
    PngCanvas(int width, int height) {
        this(width, height, 1, Palette.LIGHT.ground());
    }

    /** A page of one colour, with {@code density} pixels for each unit of length. */
    PngCanvas(double width, double height, double density, int ground) {
        this(new Raster(pixels(width * density), pixels(height * density)), density);
        Arrays.fill(raster.pixels(), ground);
    }

    /** Draws over what a raster holds. */
    PngCanvas(Raster raster, double density) {
        this.raster = raster;
        graphics = raster.image().createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.round(length));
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

    /** Unlike the pen's outline, this leaves out the dashes beyond the page, however many there are. */
    @Override
    public void dashed(Shape shape, int color, BasicStroke pen) {
        graphics.setColor(new Color(color, true));
        graphics.setStroke(pen);
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, double size, int color) {
        glyphs(Typeface.SANS.outline(text, x, y, size), color);
    }

    @Override
    public void uprightText(String text, double x, double y, double size, int color) {
        Path2D outline = Typeface.SANS.outline(text, -Typeface.SANS.width(text, size) / 2, 0, size);
        outline.transform(new AffineTransform(0, -1, 1, 0, x, y));
        glyphs(outline, color);
    }

    private void glyphs(Shape outline, int color) {
        fill(outline, color);
        // Outlines without hinting look faint; a hairline restores their weight.
        stroke(outline, color, 0.2);
    }

    @Override
    public void clipped(Rectangle2D window, Runnable drawing) {
        graphics.setClip(window);
        drawing.run();
        graphics.setClip(null);
    }

    Raster raster() {
        return raster;
    }

    @Override
    public byte[] encode() {
        return raster.png();
    }
}
