package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;

/** A curve as the file gives it. Each kind keeps its kind under an affine map, so that blocks lose nothing. */
sealed interface Trace permits Trace.Straight, Trace.Conic, Spline {
    Point point(double t);

    Trace mapped(Affine map);

    /** The box of a few of its points, which gives its size. */
    default Box roughBounds() {
        int samples = this instanceof Straight ? 1 : 8;
        Box box = Box.of(point(0), point(0));
        for (int i = 1; i <= samples; i++) {
            Point p = point((double) i / samples);
            box = box.union(Box.of(p, p));
        }
        return box;
    }

    /** A straight line. */
    record Straight(Point from, Point to) implements Trace {
        @Override
        public Point point(double t) {
            return t == 1 ? to : from.toward(to, t);
        }

        @Override
        public Trace mapped(Affine map) {
            return new Straight(map.apply(from), map.apply(to));
        }
    }

    /** The image of the unit circle's arc from the angle {@code start} through {@code sweep}. */
    record Conic(Affine frame, double start, double sweep) implements Trace {
        static Conic circular(Point center, double radius, double start, double sweep) {
            return new Conic(Affine.shift(center).after(Affine.scaling(radius, radius)), start, sweep);
        }

        boolean isClosed() {
            return Math.abs(sweep) == Arc.FULL_TURN;
        }

        @Override
        public Point point(double t) {
            double angle = start + t * sweep;
            return frame.apply(new Point(Math.cos(angle), Math.sin(angle)));
        }

        @Override
        public Trace mapped(Affine map) {
            return new Conic(map.after(frame), start, sweep);
        }
    }
}
