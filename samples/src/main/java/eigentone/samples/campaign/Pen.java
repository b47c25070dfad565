package eigentone.samples.campaign;

import java.util.ArrayList;
import java.util.List;

/** Writes shapes in a frame with the origin (x, y) and a unit of {@code scale} metres, turned by an angle. */
record Pen(double x, double y, double scale, double angle) {
    /** A frame at a point of this one. */
    Pen at(double u, double v, double size) {
        return new Pen(xOf(u, v), yOf(u, v), scale * size, angle);
    }

    private double xOf(double u, double v) {
        return x + scale * (u * StrictMath.cos(angle) - v * StrictMath.sin(angle));
    }

    private double yOf(double u, double v) {
        return y + scale * (u * StrictMath.sin(angle) + v * StrictMath.cos(angle));
    }

    String point(double u, double v) {
        return "[" + xOf(u, v) + ", " + yOf(u, v) + "]";
    }

    String polygon(double... uv) {
        List<String> corners = new ArrayList<>();
        for (int k = 0; k < uv.length; k += 2) {
            corners.add(point(uv[k], uv[k + 1]));
        }
        return "polygon: " + corners;
    }

    String box(double left, double bottom, double right, double top) {
        return angle == 0
                ? "rectangle: " + List.of(point(left, bottom), point(right, top))
                : polygon(left, bottom, right, bottom, right, top, left, top);
    }

    String circle(double u, double v, double radius) {
        return "circle: {center: " + point(u, v) + ", radius: " + scale * radius + "}";
    }

    /** Its axes do not turn with the frame. */
    String ellipse(double u, double v, double a, double b) {
        return "ellipse: {center: " + point(u, v) + ", semi_axes: " + List.of(scale * a, scale * b) + "}";
    }

    String segment(double u0, double v0, double u1, double v1) {
        return "segment: " + List.of(point(u0, v0), point(u1, v1));
    }
}
