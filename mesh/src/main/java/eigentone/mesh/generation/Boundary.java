package eigentone.mesh.generation;

import eigentone.mesh.generation.SharpCorner.Leg;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The borders divided into chords at the graded size. Vertex n of the triangulation is node n of the layout. */
final class Boundary {
    /** The chords between two rungs of a sharp corner, one on each leg. They are split together, if aligned. */
    record Shell(SharpCorner corner, double inner, double outer, int[] chords, boolean aligned) {}

    /** A vertex's or a chord's place on a sharp corner. */
    private record OnLeg(SharpCorner corner, Leg leg) {}

    private final Features features;
    private final SizeField field;
    private final Triangulation mesh;
    private final Budget budget;
    private final List<Chord> chords = new ArrayList<>();
    private final Map<Integer, Shell> shellOfChord = new HashMap<>();
    private final Map<Integer, OnLeg> legOfVertex = new HashMap<>();

    /** The outermost rung's vertex for each end 2 · border + (0 or 1) that a corner claims. */
    private final Map<Integer, Integer> freeEnds = new HashMap<>();

    Boundary(Features features, SizeField field, Triangulation mesh, Budget budget) {
        this.features = features;
        this.field = field;
        this.mesh = mesh;
        this.budget = budget;
        for (Point node : features.layout().nodes()) {
            addVertex(node);
        }
        for (SharpCorner corner : features.corners().all()) {
            addLadder(corner, rungs(corner));
        }
        for (int border = 0; border < features.layout().borders().size(); border++) {
            addFreePart(border);
        }
    }

    List<Chord> chords() {
        return chords;
    }

    @Nullable
    Shell shellOf(int chord) {
        return shellOfChord.get(chord);
    }

    /** Whether a triangle spans a corner whose own angle is below the bound, within that corner's radius. */
    boolean isForced(int triangle) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (mesh.chord(side) != Triangulation.NONE) {
                OnLeg from = legOfVertex.get(mesh.origin(side));
                OnLeg to = legOfVertex.get(mesh.target(side));
                OnLeg along = from != null ? from : to;
                OnLeg across = legOfVertex.get(mesh.apex(side));
                if (along != null
                        && across != null
                        && shellOfChord.containsKey(mesh.chord(side))
                        && along.corner().equals(across.corner())
                        && !along.leg().equals(across.leg())
                        && along.leg().forcesSmallAngle(across.leg())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Shortens a chord to end at a vertex at parameter t, and returns the new chord that takes the rest. */
    int split(int index, double t, int vertex) {
        Chord chord = chords.get(index);
        chords.set(index, new Chord(chord.border(), chord.from(), vertex, chord.start(), t));
        chords.add(new Chord(chord.border(), vertex, chord.to(), t, chord.end()));
        return chords.size() - 1;
    }

    /** Records that chord {@code shell.chords[k]} lies on leg k of the shell's corner. */
    void addShell(Shell shell) {
        for (int k = 0; k < shell.chords().length; k++) {
            Leg leg = shell.corner().legs().get(k);
            Chord chord = chords.get(shell.chords()[k]);
            shellOfChord.put(shell.chords()[k], shell);
            legOfVertex.put(leg.forward() ? chord.to() : chord.from(), new OnLeg(shell.corner(), leg));
        }
    }

    private List<Double> rungs(SharpCorner corner) {
        Spacing spacing = Spacing.of(0, corner.radius(), (from, to) -> to - from, r -> sizeAt(corner, r), budget);
        List<Double> radii = new ArrayList<>();
        for (double radius : withLimitedTurning(spacing.divide(1), (from, to) -> turning(corner, from, to))) {
            if (radius == 0 || radius == corner.radius() || corner.admitsRungAt(radius)) {
                radii.add(radius);
            }
        }
        return radii;
    }

    private double sizeAt(SharpCorner corner, double distance) {
        double size = Double.POSITIVE_INFINITY;
        for (Leg leg : corner.legs()) {
            double t = leg.parameterAt(distance);
            size = Math.min(size, features.sizes().along(leg.border(), t));
            size = corner.isFreeTip() ? size : field.at(leg.curve().point(t), size);
        }
        return size;
    }

    private static double turning(SharpCorner corner, double inner, double outer) {
        double turning = 0;
        for (Leg leg : corner.legs()) {
            turning = Math.max(turning, leg.curve().turning(leg.parameterAt(inner), leg.parameterAt(outer)));
        }
        return turning;
    }

    private void addLadder(SharpCorner corner, List<Double> radii) {
        int[][] shells = new int[radii.size() - 1][corner.legs().size()];
        for (int k = 0; k < corner.legs().size(); k++) {
            Leg leg = corner.legs().get(k);
            int inner = leg.forward() ? leg.border().from() : leg.border().to();
            double innerT = leg.parameter(0);
            for (int i = 0; i < shells.length; i++) {
                double outerT = leg.parameterAt(radii.get(i + 1));
                int outer = addVertex(leg.curve().point(outerT));
                shells[i][k] = chords.size();
                chords.add(
                        leg.forward()
                                ? new Chord(leg.border(), inner, outer, innerT, outerT)
                                : new Chord(leg.border(), outer, inner, outerT, innerT));
                inner = outer;
                innerT = outerT;
            }
            freeEnds.put(2 * leg.index() + (leg.forward() ? 0 : 1), inner);
        }
        for (int i = 0; i < shells.length; i++) {
            addShell(new Shell(corner, radii.get(i), radii.get(i + 1), shells[i], true));
        }
    }

    private void addFreePart(int index) {
        Border border = features.layout().borders().get(index);
        Curve curve = border.curve();
        double start = features.corners().freeEnd(index, 0);
        double end = features.corners().freeEnd(index, 1);
        Spacing spacing = Spacing.of(
                start,
                end,
                curve::length,
                t -> field.at(curve.point(t), features.sizes().along(border, t)),
                budget);
        int fewest = (int) Math.ceil(curve.turning(start, end) / Quality.MAX_TURNING - 1e-9);
        List<Double> parameters = withLimitedTurning(spacing.divide(fewest), curve::turning);
        int from = freeEnds.getOrDefault(2 * index, border.from());
        for (int i = 1; i < parameters.size(); i++) {
            int to = i == parameters.size() - 1
                    ? freeEnds.getOrDefault(2 * index + 1, border.to())
                    : addVertex(curve.point(parameters.get(i)));
            chords.add(new Chord(border, from, to, parameters.get(i - 1), parameters.get(i)));
            from = to;
        }
    }

    /** Halves the intervals that rounding, or an ellipse's changing curvature, has left turning too far. */
    private static List<Double> withLimitedTurning(double[] parameters, DoubleBinaryOperator turning) {
        List<Double> limited = new ArrayList<>(List.of(parameters[0]));
        for (int i = 1; i < parameters.length; i++) {
            extend(limited, parameters[i], turning);
        }
        return limited;
    }

    private static void extend(List<Double> parameters, double to, DoubleBinaryOperator turning) {
        double from = parameters.get(parameters.size() - 1);
        if (turning.applyAsDouble(from, to) > Quality.MAX_TURNING * (1 + 1e-9)) {
            extend(parameters, (from + to) / 2, turning);
            extend(parameters, to, turning);
        } else {
            parameters.add(to);
        }
    }

    private int addVertex(Point p) {
        return mesh.addVertex(p.x(), p.y());
    }
}
