package eigentone.mesh.generation;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import java.util.List;

/**
 * Borders that leave a node at acute angles to each other, in a wedge or a cusp.
 *
 * <p>Up to {@code radius} from the apex, all its legs have their vertices at the same distances, like the rungs of a
 * ladder. So their chords neither cross nor encroach on each other, however thin the wedge. These are the concentric
 * shells of Ruppert, "A Delaunay Refinement Algorithm for Quality 2-Dimensional Mesh Generation".
 *
 * @param legs anticlockwise
 */
record SharpCorner(Point apex, List<Leg> legs, double radius) {
    /** The end of a border, seen from the apex; {@code forward} if the border starts there. */
    record Leg(int index, Border border, boolean forward, Point apex) {
        private static final int BISECTIONS = 60;

        /** Chords only approach the angle between curves, so one just above the bound would need endless splits. */
        private static final double CHORD_ALLOWANCE = Math.toRadians(1);

        Curve curve() {
            return border.curve();
        }

        Point direction() {
            return forward ? curve().velocity(0) : curve().velocity(1).times(-1);
        }

        /** The border's parameter at a fraction of its range from the apex. */
        double parameter(double fraction) {
            return forward ? fraction : 1 - fraction;
        }

        /** The fraction that this end may claim: under a half, and so little that the distance keeps growing. */
        double share() {
            double share = 0.49;
            while (curve().turning(parameter(0), parameter(share)) > Math.PI / 2) {
                share *= 0.8;
            }
            return share;
        }

        double reach() {
            return curve().point(parameter(share())).distance(apex);
        }

        /** The border's parameter at a distance from the apex, up to {@link #reach}. */
        double parameterAt(double distance) {
            if (!(curve() instanceof Arc arc)) {
                return parameter(distance / curve().length(0, 1));
            }
            if (arc.isCircular()) {
                return parameter(2 * Math.asin(distance / (2 * arc.a())) / Math.abs(arc.sweep()));
            }
            double low = 0;
            double high = share();
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (low + high) / 2;
                if (curve().point(parameter(middle)).distance(apex) < distance) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return parameter(high);
        }

        Point pointAt(double distance) {
            return curve().point(parameterAt(distance));
        }

        /** Whether the angle to another leg is below the mesh's bound, so that no triangulation can meet it. */
        boolean forcesSmallAngle(Leg other) {
            double allowance = curve() instanceof Arc || other.curve() instanceof Arc ? CHORD_ALLOWANCE : 0;
            return Math.abs(direction().angleTo(other.direction())) < Quality.MIN_ANGLE + allowance;
        }
    }

    boolean hasLegOn(int border) {
        for (Leg leg : legs) {
            if (leg.index() == border) {
                return true;
            }
        }
        return false;
    }

    /** The least width between neighbouring legs at a distance from the apex; negative if round-off swaps them. */
    double widthAt(double distance) {
        double width = Double.POSITIVE_INFINITY;
        Point last = legs.get(0).pointAt(distance).minus(apex);
        for (Leg leg : legs.subList(1, legs.size())) {
            Point spoke = leg.pointAt(distance).minus(apex);
            width = Math.min(width, distance * last.angleTo(spoke));
            last = spoke;
        }
        return width;
    }

    /** Whether a rung at this distance keeps the legs apart by more than round-off. */
    boolean admitsRungAt(double distance) {
        return widthAt(distance) > 8 * Math.ulp(Math.abs(apex.x()) + Math.abs(apex.y()) + radius);
    }

    /** Whether it is one thin wedge with the void on both sides, so that nothing beside it needs graded edges. */
    boolean isFreeTip() {
        Leg first = legs.get(0);
        Leg last = legs.get(legs.size() - 1);
        return legs.size() == 2
                && first.forcesSmallAngle(last)
                && (first.forward() ? first.border().right() : first.border().left()) == Border.VOID
                && (last.forward() ? last.border().left() : last.border().right()) == Border.VOID;
    }
}
