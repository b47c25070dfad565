package eigentone.gui.tool;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;

/**
 * Which part of the plane is in view. On the screen y runs down.
 *
 * @param center in the model's unit
 * @param scale pixels for each unit
 */
public record Camera(Point center, double scale, double width, double height) {
    /** The grid's lines are at least this many pixels apart. */
    private static final double FINEST = 10;

    public double x(Point p) {
        return width / 2 + (p.x() - center.x()) * scale;
    }

    public double y(Point p) {
        return height / 2 - (p.y() - center.y()) * scale;
    }

    /** The point under a pixel. */
    public Point at(double x, double y) {
        return new Point(center.x() + (x - width / 2) / scale, center.y() - (y - height / 2) / scale);
    }

    /** The length that so many pixels cover. */
    public double span(double pixels) {
        return pixels / scale;
    }

    public Box view() {
        return Box.of(at(0, 0), at(width, height));
    }

    /** With the picture shifted by so many pixels. */
    public Camera panned(double right, double down) {
        return new Camera(at(width / 2 - right, height / 2 - down), scale, width, height);
    }

    /** At another scale, with the same point under a pixel. */
    Camera zoomed(double newScale, double x, double y) {
        return new Camera(at(x, y).toward(center, scale / newScale), newScale, width, height);
    }

    Camera resized(double newWidth, double newHeight) {
        return new Camera(center, scale, newWidth, newHeight);
    }

    /** Shows all of a box, with a margin of so many pixels where there is room for it. */
    public Camera fitted(Box box, double margin) {
        double across = Math.max(width - 2 * margin, width / 2) / box.width();
        double up = Math.max(height - 2 * margin, height / 2) / box.height();
        double fitting = Math.min(across, up);
        return new Camera(box.center(), fitting > 0 && Double.isFinite(fitting) ? fitting : scale, width, height);
    }

    /** The distance between the grid's lines: 1, 2 or 5 times a power of ten. */
    public double step() {
        return roundUp(span(FINEST));
    }

    /** How many steps lie between the lines that the rulers number. */
    public int stepsPerNumber() {
        double leading = step() / Math.pow(10, Math.floor(Math.log10(step() * 1.001)));
        return Math.round(leading) == 2 ? 5 : 10;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below a positive length. */
    static double roundUp(double length) {
        double decade = Math.pow(10, Math.floor(Math.log10(length)));
        double leading = length / decade;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
