package eigentone.fem.picture;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** A page to draw on, in pixels and ARGB colours, whatever the file format. */
interface Canvas {
    int INK = 0xFF1F2933;
    int MUTED = 0xFF66727F;
    int RULE = 0xFFDDE2E7;

    /** Fills by the even–odd rule. */
    void fill(Shape shape, int color);

    void stroke(Shape shape, int color, double width);

    /** Strokes with a pen that has a pattern of dashes. */
    default void dashed(Shape shape, int color, BasicStroke pen) {
        fill(pen.createStrokedShape(shape), color);
    }

    /** Writes printable text with its baseline starting at (x, y). */
    void text(String text, double x, double y, double size, int color);

    /** Writes text that reads upwards, with the middle of its baseline at (x, y). */
    void uprightText(String text, double x, double y, double size, int color);

    /** Keeps whatever is drawn meanwhile within a rectangle. */
    void clipped(Rectangle2D window, Runnable drawing);

    /** Writes text that has the given share of its width to the left of x: ½ centres it, 1 ends it there. */
    default void alignedText(String text, double x, double y, double size, int color, double share) {
        text(text, x - share * Typeface.SANS.width(text, size), y, size, color);
    }

    /** The file's content. */
    byte[] encode();
}
