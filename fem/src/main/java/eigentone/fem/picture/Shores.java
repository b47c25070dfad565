package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Lifts free surfaces to their waves. Where one ends, the fluid's outline slides along the wall, however that slants
 * or bends, so that the magnified wave neither leaves the wall nor runs through it.
 */
final class Shores {
    /** A wall ends at a sharper kink. */
    private static final double MAX_KINK = Math.toRadians(35);
    /** On a flatter beach the wave is drawn lower, as it would run too far. */
    private static final double MIN_SLOPE = 0.4;
    /** The shore's shift fades over this many times its length. */
    private static final double FADE = 8;
    /** The share of a wall that a wave may lay bare; from ½ on, points would overtake each other. */
    private static final double MAX_RETREAT = 0.4;

    /** The slots along the wall and along the surface, both from the point where they meet. */
    private record Shore(List<Integer> wall, List<Integer> surface) {}

    private final MeshFigure figure;
    private final Set<Integer> waves;
    private final Map<Integer, Integer> leaving = new HashMap<>();
    private final Map<Integer, Integer> arriving = new HashMap<>();
    private final double[][] moved;

    /** {@code moved} holds, by axis and point, the displacement of the fluid's walls, and takes the result. */
    Shores(MeshFigure figure, int[] waves, double[][] moved) {
        this.figure = figure;
        this.waves = Arrays.stream(waves).boxed().collect(Collectors.toSet());
        this.moved = moved;
        for (int side : figure.fluidOutline().sides()) {
            leaving.put(figure.point(side), side);
            arriving.put(figure.point(MeshFigure.endOf(side)), side);
        }
    }

    /** Raises each slot of the surfaces by its elevation. */
    void lift(IntToDoubleFunction elevation) {
        List<Shore> shores = new ArrayList<>();
        for (int side : waves) {
            for (boolean forward : new boolean[] {true, false}) {
                int wall = next(side, forward);
                if (!waves.contains(wall)) {
                    shores.add(new Shore(walk(wall, forward), walk(side, !forward)));
                }
            }
        }
        List<Point> gaps = new ArrayList<>();
        for (Shore shore : shores) {
            Point wave = new Point(0, elevation.applyAsDouble(shore.surface().get(0)));
            slide(shore.wall(), wave.y());
            gaps.add(shift(shore.wall().get(0)).minus(wave));
        }
        for (int side : waves) {
            for (int slot : new int[] {side, MeshFigure.middleOf(side), MeshFigure.endOf(side)}) {
                move(slot, new Point(0, elevation.applyAsDouble(slot)));
            }
        }
        for (int i = 0; i < shores.size(); i++) {
            stretch(shores.get(i).surface(), gaps.get(i));
        }
    }

    private int next(int side, boolean forward) {
        return forward
                ? leaving.getOrDefault(figure.point(MeshFigure.endOf(side)), side)
                : arriving.getOrDefault(figure.point(side), side);
    }

    /** The slots from a side onwards, as far as the outline is smooth and stays surface, or stays wall. */
    private List<Integer> walk(int first, boolean forward) {
        List<Integer> slots = new ArrayList<>(List.of(forward ? first : MeshFigure.endOf(first)));
        int side = first;
        int previous;
        do {
            slots.add(MeshFigure.middleOf(side));
            slots.add(forward ? MeshFigure.endOf(side) : side);
            previous = side;
            side = next(side, forward);
        } while (slots.size() < 2 * leaving.size()
                && waves.contains(side) == waves.contains(first)
                && Math.abs(chord(previous).angleTo(chord(side))) < MAX_KINK);
        return slots;
    }

    /** Moves a wall's points along the wall as it is drawn, the first of them to about the given height. */
    private void slide(List<Integer> wall, double elevation) {
        List<Point> line =
                wall.stream().map(slot -> rest(slot).plus(shift(slot))).toList();
        double[] arc = arcLengths(line);
        double length = arc[arc.length - 1];
        double slope = (line.get(0).y() - line.get(1).y()) / arc[1];
        double rise = (elevation - shift(wall.get(0)).y()) / Math.copySign(Math.max(MIN_SLOPE, Math.abs(slope)), slope);
        rise = Math.max(rise, -MAX_RETREAT * length);
        for (int i = 0; i < wall.size() && rise != 0; i++) {
            double s = arc[i] - rise * fade(arc[i], Math.abs(rise), length);
            move(wall.get(i), (s < 0 ? beyond(line, -s) : along(line, arc, s)).minus(rest(wall.get(i))));
        }
    }

    /** Carries a surface's end over the gap to its wall. */
    private void stretch(List<Integer> surface, Point gap) {
        double[] arc = arcLengths(surface.stream().map(this::rest).toList());
        for (int i = 0; i < arc.length && gap.length() > 0; i++) {
            int slot = surface.get(i);
            move(slot, shift(slot).plus(gap.times(fade(arc[i], gap.length(), arc[arc.length - 1]))));
        }
    }

    private static double fade(double distance, double shift, double room) {
        return Math.pow(Math.max(0, 1 - distance / Math.min(FADE * shift, room)), 2);
    }

    private static double[] arcLengths(List<Point> line) {
        double[] arc = new double[line.size()];
        for (int i = 1; i < arc.length; i++) {
            arc[i] = arc[i - 1] + line.get(i).distance(line.get(i - 1));
        }
        return arc;
    }

    private static Point along(List<Point> line, double[] arc, double s) {
        int found = Arrays.binarySearch(arc, s);
        int i = Math.min(found >= 0 ? found : -found - 2, arc.length - 2);
        return line.get(i).toward(line.get(i + 1), (s - arc[i]) / (arc[i + 1] - arc[i]));
    }

    /** Above the water line the wall is taken to go on bending as it does there, by a radian at most. */
    private static Point beyond(List<Point> line, double distance) {
        Point last = line.get(0).minus(line.get(1));
        double curvature = line.get(1).minus(line.get(2)).angleTo(last) / last.length();
        double turn = Math.max(-0.5, Math.min(0.5, curvature * (last.length() + distance) / 2));
        Point across = new Point(-last.y(), last.x());
        return line.get(0)
                .plus(last.times(Math.cos(turn))
                        .plus(across.times(Math.sin(turn)))
                        .times(distance / last.length()));
    }

    private Point chord(int side) {
        return rest(MeshFigure.endOf(side)).minus(rest(side));
    }

    private Point rest(int slot) {
        return new Point(figure.x(slot), figure.y(slot));
    }

    private Point shift(int slot) {
        return new Point(moved[0][figure.point(slot)], moved[1][figure.point(slot)]);
    }

    private void move(int slot, Point shift) {
        moved[0][figure.point(slot)] = shift.x();
        moved[1][figure.point(slot)] = shift.y();
    }
}
