package eigentone.fem.picture;

import eigentone.fem.text.Text;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Turns text into outlines in Liberation Sans, which comes with PDFBox. The JDK's own text drawing is avoided because
 * it fails on a machine without fontconfig, and looks different on every other.
 */
final class Typeface {
    static final Typeface SANS = new Typeface();

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** At a font size of 1, with y downwards. */
    private record Glyph(Path2D outline, double advance) {}

    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Typeface() {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double width(String text, double size) {
        return size * text.codePoints().mapToDouble(c -> glyph(c).advance()).sum();
    }

    /** The text made printable, and cut short with an ellipsis if it is wider than {@code room}. */
    String fit(String text, double size, double room) {
        String line = Text.printable(text).strip();
        if (line.isEmpty() || width(line, size) <= room) {
            return line;
        }
        int end = 0;
        for (double used = width("…", size); ; end = line.offsetByCodePoints(end, 1)) {
            used += size * glyph(line.codePointAt(end)).advance();
            if (used > room) {
                return line.substring(0, end) + "…";
            }
        }
    }

    /** The text with its baseline starting at (x, y). */
    Path2D outline(String text, double x, double y, double size) {
        Path2D line = new Path2D.Double();
        AffineTransform pen = new AffineTransform(size, 0, 0, size, x, y);
        text.codePoints().mapToObj(this::glyph).forEachOrdered(glyph -> {
            line.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        });
        return line;
    }

    private synchronized Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::load);
    }

    private Glyph load(int codePoint) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
            double unit = 1.0 / font.getUnitsPerEm();
            GlyphData data = font.getGlyph().getGlyph(id);
            Path2D outline = data == null
                    ? new Path2D.Double()
                    : new Path2D.Double(data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
            return new Glyph(outline, unit * font.getAdvanceWidth(id));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
