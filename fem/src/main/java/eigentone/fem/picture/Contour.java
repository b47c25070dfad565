package eigentone.fem.picture;

import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sides of triangles, joined end to start into loops or open lines, with the triangles to their left. */
final class Contour {
    private final MeshFigure figure;
    private final int[] sides;

    Contour(MeshFigure figure, int[] unordered) {
        this.figure = figure;
        Map<Integer, Deque<Integer>> leaving = new HashMap<>();
        Set<Integer> reached = new HashSet<>();
        for (int side : unordered) {
            leaving.computeIfAbsent(figure.point(side), point -> new ArrayDeque<>())
                    .add(side);
            reached.add(figure.point(MeshFigure.endOf(side)));
        }
        IntStream.Builder ordered = IntStream.builder();
        for (boolean openLines : new boolean[] {true, false}) {
            for (int side : unordered) {
                if (!openLines || !reached.contains(figure.point(side))) {
                    follow(figure.point(side), leaving, ordered);
                }
            }
        }
        sides = ordered.build().toArray();
    }

    private void follow(int start, Map<Integer, Deque<Integer>> leaving, IntStream.Builder ordered) {
        Deque<Integer> ways = leaving.get(start);
        while (ways != null && !ways.isEmpty()) {
            int side = ways.remove();
            ordered.add(side);
            ways = leaving.get(figure.point(MeshFigure.endOf(side)));
        }
    }

    /** In the order in which they are joined; must not be changed. */
    int[] sides() {
        return sides;
    }

    boolean isEmpty() {
        return sides.length == 0;
    }

    /** In pixels, undeformed. */
    Path2D path(Viewport view) {
        return path(slot -> view.pixelX(figure.x(slot)), slot -> view.pixelY(figure.y(slot)));
    }

    /** Through the pixel positions that two functions give for each slot. */
    Path2D path(IntToDoubleFunction x, IntToDoubleFunction y) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        int at = -1;
        for (int side : sides) {
            if (figure.point(side) != at) {
                path.moveTo(x.applyAsDouble(side), y.applyAsDouble(side));
            }
            appendSide(path, side, x, y);
            at = figure.point(MeshFigure.endOf(side));
        }
        return path;
    }

    /** Continues a path along a side. The parabola through a, m and b has the control point 2m − (a + b)/2. */
    static void appendSide(Path2D path, int side, IntToDoubleFunction x, IntToDoubleFunction y) {
        double endX = x.applyAsDouble(MeshFigure.endOf(side));
        double endY = y.applyAsDouble(MeshFigure.endOf(side));
        double chordX = (x.applyAsDouble(side) + endX) / 2;
        double chordY = (y.applyAsDouble(side) + endY) / 2;
        double bendX = x.applyAsDouble(MeshFigure.middleOf(side)) - chordX;
        double bendY = y.applyAsDouble(MeshFigure.middleOf(side)) - chordY;
        if (Math.abs(bendX) + Math.abs(bendY) < 1e-3) {
            path.lineTo(endX, endY);
        } else {
            path.quadTo(chordX + 2 * bendX, chordY + 2 * bendY, endX, endY);
        }
    }
}
