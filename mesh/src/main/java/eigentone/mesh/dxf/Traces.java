package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** The curves of one entity, seen from above in the coordinates of the block or drawing that holds it. */
final class Traces {
    private record Corner(Point point, double bulge) {}

    private static final int SPATIAL = 8;
    /** Marks the vertices of a smoothed polyline's frame, which are not on the curve. */
    private static final int FRAME = 16;

    /** The largest slope of an entity's plane that passes for round-off. */
    private static final double LEVEL = 1e-6;

    /** A smaller bulge lifts the side by less than the distance at which points merge. */
    private static final double FLAT = 1e-6;

    /** Files often give 2π to a few digits only. */
    private static final double ROUNDED_TURN = 1e-4;

    private Traces() {}

    static List<Trace> of(Entity entity) {
        return switch (entity.type()) {
            case "LINE" -> List.of(new Trace.Straight(entity.point(10), entity.point(11)));
            case "CIRCLE" -> arc(entity, 0, 360);
            case "ARC" -> arc(entity, entity.number(50, 0), entity.number(51, 360));
            case "ELLIPSE" -> List.of(ellipse(entity));
            case "LWPOLYLINE" -> polyline(lightCorners(entity), entity.hasFlag(Entity.CLOSED), plane(entity));
            case "POLYLINE" ->
                polyline(
                        corners(entity),
                        entity.hasFlag(Entity.CLOSED),
                        entity.hasFlag(SPATIAL) ? Affine.IDENTITY : plane(entity));
            case "SPLINE" ->
                entity.numbers(10).length > 0
                        ? List.of(Spline.of(entity))
                        : Interpolation.of(entity).<List<Trace>>map(List::of).orElse(List.of());
            default -> throw new IllegalArgumentException(entity.type());
        };
    }

    /**
     * From an entity's own coordinates to its holder's. By the format's "arbitrary axis" rule, an extrusion along −z
     * reverses x. Lines, ellipses and splines do not use such coordinates.
     */
    static Affine plane(Entity entity) {
        double z = entity.number(230, 1);
        if (entity.point(210).length() > LEVEL * Math.abs(z)) {
            throw entity.fault(
                    "does not lie in a plane parallel to xy",
                    "export a flat view from the top, or leave out its layer");
        }
        return z < 0 ? Affine.scaling(-1, 1) : Affine.IDENTITY;
    }

    private static List<Trace> arc(Entity entity, double fromDegrees, double toDegrees) {
        double start = Math.toRadians(fromDegrees);
        double sweep = sweep(start, Math.toRadians(toDegrees));
        return List.of(Trace.Conic.circular(entity.point(10), Math.abs(entity.number(40, 0)), start, sweep)
                .mapped(plane(entity)));
    }

    /** The minor axis is the extrusion's cross product with the major one, times the ratio. */
    private static Trace ellipse(Entity entity) {
        Point major = entity.point(11);
        double ratio = entity.number(40, 1) * plane(entity).x().x();
        Affine frame = new Affine(major, new Point(-major.y(), major.x()).times(ratio), entity.point(10));
        double start = entity.number(41, 0);
        return new Trace.Conic(frame, start, sweep(start, entity.number(42, Arc.FULL_TURN)));
    }

    private static double sweep(double from, double to) {
        double sweep = to - from;
        return Math.abs(Math.abs(sweep) - Arc.FULL_TURN) < ROUNDED_TURN
                ? Arc.FULL_TURN
                : sweep - Arc.FULL_TURN * Math.floor(sweep / Arc.FULL_TURN);
    }

    private static List<Corner> lightCorners(Entity entity) {
        List<Point> points = entity.points(10);
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < entity.size(); i++) {
            int last = corners.size() - 1;
            if (entity.code(i) == 10) {
                corners.add(new Corner(points.get(last + 1), 0));
            } else if (entity.code(i) == 42 && last >= 0) {
                corners.set(last, new Corner(points.get(last), entity.value(i)));
            }
        }
        return corners;
    }

    private static List<Corner> corners(Entity entity) {
        return entity.vertices().stream()
                .filter(vertex -> !vertex.hasFlag(FRAME))
                .map(vertex -> new Corner(vertex.point(10), vertex.number(42, 0)))
                .toList();
    }

    private static List<Trace> polyline(List<Corner> corners, boolean closed, Affine plane) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < corners.size() - (closed ? 0 : 1); i++) {
            Point to = corners.get((i + 1) % corners.size()).point();
            traces.add(side(corners.get(i).point(), to, corners.get(i).bulge()).mapped(plane));
        }
        return traces;
    }

    /** The bulge is the tangent of a quarter of the arc's angle, anticlockwise if positive. */
    private static Trace side(Point from, Point to, double bulge) {
        if (Math.abs(bulge) < FLAT) {
            return new Trace.Straight(from, to);
        }
        Point chord = to.minus(from);
        Point center = from.toward(to, 0.5).plus(new Point(-chord.y(), chord.x()).times((1 / bulge - bulge) / 4));
        Point spoke = from.minus(center);
        return Trace.Conic.circular(center, spoke.length(), Math.atan2(spoke.y(), spoke.x()), 4 * Math.atan(bulge));
    }
}
