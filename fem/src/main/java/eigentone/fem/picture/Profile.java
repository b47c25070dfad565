package eigentone.fem.picture;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A smooth piece of a section's outline, which sweeps one face of a body of revolution.
 *
 * @param nodes along it, with the body to their left
 * @param solid whether that is a solid
 */
record Profile(int[] nodes, boolean solid) {
    private static final double MAX_KINK = Math.toRadians(35);
    /** Between points, as a share of the section's extent and as the turn of the outline. */
    private static final double STEP = 0.012;

    private static final double TURN = Math.toRadians(6);

    /** All faces that can be seen: none on the axis, and no fluid's where it wets a solid. */
    static List<Profile> of(MeshFigure figure) {
        List<Profile> profiles = new ArrayList<>();
        for (Contour outline : List.of(figure.fluidOutline(), figure.solidOutline())) {
            List<Integer> run = new ArrayList<>();
            for (int side : outline.sides()) {
                boolean hidden = figure.isOnAxis(side)
                        || (!figure.isSolid(side / 6) && figure.mesh().neighbor(side / 6, side % 6) != Mesh.NONE);
                if (!run.isEmpty() && (hidden || !continues(figure, run.get(run.size() - 1), side))) {
                    profiles.add(thinned(figure, run));
                    run.clear();
                }
                if (!hidden) {
                    run.add(side);
                }
            }
            if (!run.isEmpty()) {
                profiles.add(thinned(figure, run));
            }
        }
        return profiles;
    }

    private static boolean continues(MeshFigure figure, int before, int side) {
        Point arriving = chord(figure, MeshFigure.middleOf(before), side);
        return figure.node(MeshFigure.endOf(before)) == figure.node(side)
                && Math.abs(arriving.angleTo(chord(figure, side, MeshFigure.middleOf(side)))) < MAX_KINK;
    }

    private static Profile thinned(MeshFigure figure, List<Integer> sides) {
        int[] slots = IntStream.concat(
                        sides.stream().flatMapToInt(side -> IntStream.of(side, MeshFigure.middleOf(side))),
                        IntStream.of(MeshFigure.endOf(sides.get(sides.size() - 1))))
                .toArray();
        IntStream.Builder nodes = IntStream.builder().add(figure.node(slots[0]));
        int kept = 0;
        for (int i = 1; i < slots.length; i++) {
            if (i == slots.length - 1 || isTooFar(figure, slots, kept, i + 1)) {
                nodes.add(figure.node(slots[i]));
                kept = i;
            }
        }
        return new Profile(nodes.build().toArray(), figure.isSolid(slots[0] / 6));
    }

    private static boolean isTooFar(MeshFigure figure, int[] slots, int from, int to) {
        double turn = chord(figure, slots[from], slots[from + 1]).angleTo(chord(figure, slots[to - 1], slots[to]));
        return Math.abs(turn) > TURN
                || chord(figure, slots[from], slots[to]).length()
                        > STEP * figure.bounds().extent();
    }

    private static Point chord(MeshFigure figure, int from, int to) {
        return new Point(figure.x(to) - figure.x(from), figure.y(to) - figure.y(from));
    }
}
