package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;

/**
 * Maps the model's plane, with y upwards, to pixels, with y downwards.
 *
 * @param left the model's x at the picture's left edge
 * @param top the model's y at its top edge
 * @param scale pixels per metre
 */
public record Viewport(double left, double top, double scale) {
    /** Shows a part of the model as large as it fits into a frame of pixels, centred. */
    public static Viewport fitting(Box part, Box frame) {
        double scale = Math.min(frame.width() / part.width(), frame.height() / part.height());
        return new Viewport(
                (part.minX() + part.maxX() - (frame.minX() + frame.maxX()) / scale) / 2,
                (part.minY() + part.maxY() + (frame.minY() + frame.maxY()) / scale) / 2,
                scale);
    }

    public double pixelX(double x) {
        return (x - left) * scale;
    }

    public double pixelY(double y) {
        return (top - y) * scale;
    }

    /** The point of the plane at a pixel. */
    public Point point(double pixelX, double pixelY) {
        return new Point(left + pixelX / scale, top - pixelY / scale);
    }

    /** Moved by so many pixels. */
    public Viewport panned(double dx, double dy) {
        return detail(-dx, -dy, 1);
    }

    /** Enlarged about a pixel, which stays where it is. */
    public Viewport zoomed(double pixelX, double pixelY, double factor) {
        return detail(pixelX, pixelY, factor).panned(pixelX, pixelY);
    }

    /** The same view on a picture that starts at the given pixel and has {@code factor} times the resolution. */
    Viewport detail(double pixelX, double pixelY, double factor) {
        return new Viewport(left + pixelX / scale, top - pixelY / scale, scale * factor);
    }
}
