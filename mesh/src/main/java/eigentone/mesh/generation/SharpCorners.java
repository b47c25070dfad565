package eigentone.mesh.generation;

import eigentone.mesh.generation.SharpCorner.Leg;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a layout's sharp corners and chooses the radius of each. */
final class SharpCorners {
    /** From this angle on, a vertex on one border cannot set off an endless exchange of splits with the other. */
    private static final double ACUTE = Math.toRadians(59.9);

    /** A corner reaches out until it is this many times narrower than the size, a little under 1° at one edge. */
    private static final double SLENDEREST = 60;

    private final Layout layout;
    private final Sizes sizes;
    private final List<SharpCorner> all = new ArrayList<>();
    private final @Nullable SharpCorner[] atEnd;
    private final double[] freeEnd;

    SharpCorners(Layout layout, Sizes sizes) {
        this.layout = layout;
        this.sizes = sizes;
        List<Border> borders = layout.borders();
        atEnd = new SharpCorner[2 * borders.size()];
        freeEnd = new double[2 * borders.size()];
        List<List<Leg>> legsAt = new ArrayList<>();
        for (int node = 0; node < layout.nodes().size(); node++) {
            legsAt.add(new ArrayList<>());
        }
        for (int i = 0; i < borders.size(); i++) {
            Border border = borders.get(i);
            legsAt.get(border.from())
                    .add(new Leg(i, border, true, layout.nodes().get(border.from())));
            legsAt.get(border.to()).add(new Leg(i, border, false, layout.nodes().get(border.to())));
            freeEnd[2 * i + 1] = 1;
        }
        for (int node = 0; node < legsAt.size(); node++) {
            for (List<Leg> legs : bundles(legsAt.get(node))) {
                add(corner(node, legs));
            }
        }
    }

    List<SharpCorner> all() {
        return all;
    }

    /** The corner that claims end 0 or 1 of a border. */
    @Nullable
    SharpCorner at(int border, int end) {
        return atEnd[2 * border + end];
    }

    /** The parameter at end 0 or 1 of the part of a border that no corner claims. */
    double freeEnd(int border, int end) {
        return freeEnd[2 * border + end];
    }

    private void add(SharpCorner corner) {
        all.add(corner);
        for (Leg leg : corner.legs()) {
            int end = 2 * leg.index() + (leg.forward() ? 0 : 1);
            atEnd[end] = corner;
            freeEnd[end] = leg.parameterAt(corner.radius());
        }
    }

    /** The runs of two or more legs that follow each other round a node at acute angles. */
    private static List<List<Leg>> bundles(List<Leg> legs) {
        if (legs.size() == 2 && !isAcute(legs.get(0), legs.get(1))) {
            return List.of();
        }
        legs.sort(Comparator.comparingDouble(SharpCorners::heading));
        int widest = 0;
        double widestGap = 0;
        for (int i = 0; i < legs.size(); i++) {
            double gap = heading(legs.get(i))
                    - (i == 0 ? heading(legs.get(legs.size() - 1)) - 2 * Math.PI : heading(legs.get(i - 1)));
            if (gap > widestGap) {
                widestGap = gap;
                widest = i;
            }
        }
        Collections.rotate(legs, -widest);
        List<List<Leg>> bundles = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= legs.size(); i++) {
            if (i == legs.size() || !isAcute(legs.get(i - 1), legs.get(i))) {
                if (i - start > 1) {
                    bundles.add(new ArrayList<>(legs.subList(start, i)));
                }
                start = i;
            }
        }
        return bundles;
    }

    private static double heading(Leg leg) {
        return Math.atan2(leg.direction().y(), leg.direction().x());
    }

    private static boolean isAcute(Leg one, Leg other) {
        return Math.abs(one.direction().angleTo(other.direction())) < ACUTE;
    }

    private SharpCorner corner(int node, List<Leg> legs) {
        Point apex = layout.nodes().get(node);
        double reach = Double.POSITIVE_INFINITY;
        double size = Double.POSITIVE_INFINITY;
        for (Leg leg : legs) {
            reach = Math.min(reach, leg.reach());
            size = Math.min(size, sizes.along(leg.border(), leg.parameter(0)));
        }
        reach = Math.min(reach, clearance(node, 2 * reach) / 2);
        // Two thirds of the reach leave a third of a short border between the corners at its ends.
        size = Math.min(size, 2 * reach / 3);
        SharpCorner corner = new SharpCorner(apex, inOrder(legs, size), size);
        while (corner.radius() < reach && corner.widthAt(corner.radius()) < size / SLENDEREST) {
            double radius = Math.min(reach, 1.25 * corner.radius());
            corner = new SharpCorner(apex, inOrder(legs, radius), radius);
        }
        return corner;
    }

    /** Tangents cannot order the legs of a cusp; their points at a distance can, as borders do not cross. */
    private static List<Leg> inOrder(List<Leg> legs, double distance) {
        List<Leg> ordered = new ArrayList<>(legs);
        for (int i = 1; i < ordered.size(); i++) {
            for (int j = i; j > 0 && isClockwise(ordered.get(j - 1), ordered.get(j), distance); j--) {
                Collections.swap(ordered, j - 1, j);
            }
        }
        return ordered;
    }

    private static boolean isClockwise(Leg one, Leg other, double distance) {
        Point apex = one.apex();
        return isAcute(one, other)
                && one.pointAt(distance)
                                .minus(apex)
                                .cross(other.pointAt(distance).minus(apex))
                        < 0;
    }

    /** The distance from a node to the nearest border that does not end there, if that is below a bound. */
    private double clearance(int node, double bound) {
        Point apex = layout.nodes().get(node);
        double clearance = bound;
        for (int index : layout.bordersNear(apex, bound)) {
            Border border = layout.borders().get(index);
            if (!border.endsAt(node) && border.curve().distanceBound(apex) < clearance) {
                clearance = Math.min(clearance, border.curve().distance(apex));
            }
        }
        return clearance;
    }
}
