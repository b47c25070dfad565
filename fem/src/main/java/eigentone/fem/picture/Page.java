package eigentone.fem.picture;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Model;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** What all pages share: their width, margins, heading and scale bar. */
final class Page {
    static final int WIDTH = 1800;
    static final int MARGIN = 48;
    static final int INNER_WIDTH = WIDTH - 2 * MARGIN;
    static final int HEADER = 140;
    static final double TEXT = 19;

    private static final double MAX_BAR = 220;
    private static final int ALARM = 0xFFC0262D;

    private Page() {}

    static void heading(Canvas canvas, Model model, String untitled, String caption, int captionColor) {
        String title = model.title().isBlank() ? untitled : model.title();
        canvas.text(Typeface.SANS.fit(title, 32, INNER_WIDTH), MARGIN, 66, 32, Canvas.INK);
        canvas.text(Typeface.SANS.fit(caption, TEXT, INNER_WIDTH), MARGIN, 100, TEXT, captionColor);
        rule(canvas, 120);
    }

    /** The caption of a result that failed is red. */
    static void heading(Canvas canvas, Result result, String untitled, String caption) {
        boolean failed = result.completeness().status() == Completeness.Status.FAILED;
        heading(canvas, result.meshed().model(), untitled, caption, failed ? ALARM : Canvas.MUTED);
    }

    /** The largest number up to a limit that is 1, 2 or 5 times a power of ten. */
    static double roundBelow(double limit) {
        double decade = Math.pow(10, Math.floor(Math.log10(limit)));
        return decade * (limit >= 5 * decade ? 5 : limit >= 2 * decade ? 2 : 1);
    }

    static void rule(Canvas canvas, double y) {
        canvas.stroke(new Line2D.Double(MARGIN, y + 0.5, WIDTH - MARGIN, y + 0.5), Canvas.RULE, 1);
    }

    /** A bar of a round length in the model's units, which ends at the right margin. */
    static void scaleBar(Canvas canvas, Viewport view, LengthUnit units, double y) {
        double length = units.toMetres(roundBelow(units.fromMetres(MAX_BAR / view.scale())));
        double right = WIDTH - MARGIN;
        double left = right - length * view.scale();
        Path2D bar = new Path2D.Double();
        bar.moveTo(left, y - 7);
        bar.lineTo(left, y);
        bar.lineTo(right, y);
        bar.lineTo(right, y - 7);
        canvas.stroke(bar, Canvas.INK, 1.6);
        canvas.alignedText(units.format(length), (left + right) / 2, y - 12, TEXT - 2, Canvas.INK, 0.5);
    }
}
